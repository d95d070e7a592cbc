using System.Text;
using Supa.Cli;
using Supa.Data;

CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await CommandLine.RunAsync(args, new Terminal(Console.Out, Console.Error, DataFolder.Default, !Console.IsErrorRedirected));

using System.Text;
using Supa.Cli;
using Supa.Data;
using Supa.Simulation;

if (args is [BuildStamp.Question, var checkout])
{
    return BuildStamp.IsCurrent(checkout) ? CommandLine.Done : CommandLine.Failed;
}

KernelProcess.Prepare(args);
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

// A notebook runs in its own folder, so it and any program that it starts must be given the data folder in full.
var data = DataFolder.Default;
Environment.SetEnvironmentVariable("SUPA_DATA", data.Location);

var terminal = new Terminal(Console.Out, Console.Error, data, IsInteractive: !Console.IsErrorRedirected);
if (FusedArithmetic.SpeedWarning is { } warning)
{
    terminal.Warn(warning);
}

return await CommandLine.RunAsync(args, terminal);

// Writes the files in "recorded" from whichever kit lies beside this program. Only record.sh runs it.
using System.Diagnostics;
using Supa.ReleasedClient;

const string recorded = "tests/Supa.ReleasedClient/recorded";
var commandLine = Path.Combine(AppContext.BaseDirectory, "Supa.Cli.dll");

File.WriteAllLines($"{recorded}/results.txt", Pin.All("tests/Supa.Tests/Data/Saved").Select(ResultsLine));
File.WriteAllLines($"{recorded}/json-keys.txt", JsonKeys.Commands.Select(KeysLine));

static string ResultsLine(Pin pin)
{
    var values = pin.Compute().Select(value => value.ToString("R", CultureInfo.InvariantCulture));
    return $"{pin.Name} = {string.Join(' ', values)}";
}

string KeysLine(string command)
{
    string[] arguments = [commandLine, .. command.Split(' '), "--format", "json"];
    using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
    var keys = JsonKeys.In(process.StandardOutput.ReadToEnd());
    return $"{command} = {string.Join(' ', keys)}";
}

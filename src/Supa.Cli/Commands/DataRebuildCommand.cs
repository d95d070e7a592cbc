using System.CommandLine;
using Supa.Data;

namespace Supa.Cli;

internal sealed class DataRebuildCommand : ICommand
{
    public string Group => "data";

    public Command Define(Terminal terminal)
    {
        var folder = new Option<string>("--out") { Description = "Where to write them: the repository's data folder.", DefaultValueFactory = _ => "data" };
        var command = new Command("rebuild", "Refit every bundled calibration to the real data, and redraw the synthetic samples.") { folder };
        command.SetAction(arguments =>
        {
            // Everything is fitted before anything is written, so a missing data file leaves the old set whole.
            foreach (var (file, text) in Bundled.Rebuild(terminal.Data).ToArray())
            {
                var path = Path.Combine(arguments.GetRequiredValue(folder), file);
                AtomicFile.Write(path, text);
                terminal.Tell($"Wrote {path}");
            }
        });
        return command;
    }
}

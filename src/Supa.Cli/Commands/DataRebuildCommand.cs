using System.CommandLine;
using Supa.Data;
using Supa.Papers;

namespace Supa.Cli;

internal sealed class DataRebuildCommand : ICommand
{
    private const string Description =
        "From the real data, refit the bundled calibrations, redraw the samples and record the results.";

    private readonly Option<string> folder = new("--out")
    {
        Description = "Where to write them: the repository's data folder.",
        DefaultValueFactory = _ => "data",
    };

    public string Group => "data";

    public Command Define(Terminal terminal)
    {
        var command = new Command("rebuild", Description) { folder };
        command.SetAction(arguments => Run(arguments, terminal));
        return command;
    }

    private void Run(ParseResult arguments, Terminal terminal)
    {
        // Everything is fitted before anything is written, so a missing data file leaves the old set whole.
        var data = terminal.Data;
        (string File, string Text)[] rebuilt =
        [
            .. Bundled.Rebuild(data),
            .. RecordedFiles.Results(data),
            .. RecordedFiles.Ledgers(data),
        ];
        foreach (var (file, text) in rebuilt)
        {
            var path = Path.Combine(arguments.GetRequiredValue(folder), file);
            AtomicFile.Write(path, text);
            terminal.Tell($"Wrote {path}");
        }

        terminal.Warn(SupaTodayCalibration.Omission(data));
    }
}

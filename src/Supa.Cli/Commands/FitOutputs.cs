using System.CommandLine;
using Supa.Review;

namespace Supa.Cli;

/// <summary>The <c>--save</c> and <c>--out</c> options that every fit command has.</summary>
internal sealed class FitOutputs(string saveDescription)
{
    public Option<string?> Save { get; } = new("--save") { Description = saveDescription };

    public Option<string?> Report { get; } =
        new("--out") { Description = "Write a calibration report to this folder, with each table as CSV." };

    /// <summary>Saves the calibration and writes its report, each only if it was asked for.</summary>
    public void Write(ParseResult arguments, Terminal terminal, Action<string> save, Func<CalibrationReport> report)
    {
        if (arguments.GetValue(Save) is { } path)
        {
            save(path);
            terminal.Tell($"Saved {path}");
        }

        if (arguments.GetValue(Report) is { } folder)
        {
            var page = new ReportFolder(folder, terminal.Data, hasIndex: false).WriteCalibration(report());
            terminal.Tell($"Wrote {page}");
        }
    }
}

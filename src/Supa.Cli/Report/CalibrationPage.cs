using System.CommandLine;
using System.Reflection;
using Microsoft.DotNet.Interactive.Formatting;
using Supa.Review;

namespace Supa.Cli;

/// <summary>The <c>--out</c> option of the fit commands.</summary>
internal sealed class CalibrationPage
{
    public Option<string?> Option { get; } = new("--out") { Description = "Write a calibration report to this folder, with each table as CSV." };

    public void Write(ParseResult arguments, Terminal terminal, Func<CalibrationReport> build)
    {
        if (arguments.GetValue(Option) is not { } folder)
        {
            return;
        }

        // The notebook library is loaded by name, as a kernel would load it, so the page is the very one that a notebook shows.
        var kit = Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, "kit", "Supa.Notebooks.dll")).GetType("Supa.Notebooks.Kit", throwOnError: true)!;
        var assets = (string)kit.GetMethod("Start")!.Invoke(null, null)!;
        var report = build();
        terminal.Tell($"Wrote {new ReportFolder(folder, hasIndex: false).WriteCalibration(report, assets, report.ToDisplayString(HtmlFormatter.MimeType))}");
    }
}

using System.CommandLine;
using Supa.Data;
using Supa.Mortality;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class DataUpdateCommand : ICommand
{
    private const string Description = "Refit today's economy, today's mortality or both to newer files.";

    private readonly FolderArgument folder = new()
    {
        Description = "The newer files, under the names that 'data list' shows. The data folder supplies the rest.",
    };
    private readonly Option<string> output = new("--out")
    {
        Description = "The folder to save the calibrations in.",
        DefaultValueFactory = _ => "updated",
    };
    private readonly Option<Years?> mortalityYears = TypedOptions.Years(
        "--mortality-years",
        $"The years of mortality to fit. By default {MortalityTodayCalibration.Window}, which ends before the pandemic."
    );

    public string Group => "data";

    public Command Define(Terminal terminal)
    {
        var command = new Command("update", Description) { folder, output, mortalityYears, terminal.FormatOption };
        command.SetAction(arguments => Run(arguments, terminal));
        return command;
    }

    private static Refit Economy(DataFolder data, Terminal terminal)
    {
        var built = new PublicHistory(data);
        var last = built.History.Years.Last;
        var shortest = built.Reaches.Where(reach => reach.LastYear == last).Select(reach => reach.File).ToArray();
        if (shortest.Length < built.Reaches.Count || last <= Calibrations.SupaToday.Fit.Window.Last)
        {
            var files = string.Join(", ", shortest);
            terminal.Warn(Invariant($"The history ends in June {last}. To add a year, give newer copies of {files}."));
        }

        var model = SupaTodayCalibration.Fit(built.History);
        return new(SupaTodayCalibration.File, model.Fit.Window, model.Fit.Sources, model.Warnings, model.Save);
    }

    private static Refit Mortality(DataFolder data, Sex sex, Years? chosen)
    {
        var surface = MortalitySurfaces.Australia(data, sex);
        var window = chosen ?? MortalityTodayCalibration.Window;
        var forecast = MortalityTodayCalibration.Fit(surface, window);

        var leftOut = Invariant(
            $"The mortality files reach {surface.Years.Last}, but the fit ends in {window.Last}, before the pandemic. "
                + $"Use --mortality-years to fit later years."
        );
        var leavesYearsOut = chosen is null && surface.Years.Last > window.Last;
        string[] warnings = leavesYearsOut ? [.. forecast.Warnings, leftOut] : [.. forecast.Warnings];
        return new(MortalityTodayCalibration.File(sex), window, forecast.Sources, warnings, forecast.Save);
    }

    // A download that has kept its publisher's name would otherwise be passed over for the older file.
    private static IEnumerable<string> Unrecognised(string location)
    {
        var files = Directory.GetFiles(location).Select(Path.GetFileName).Order(StringComparer.Ordinal);
        var others = files.Except(CatalogueEntry.All.Select(entry => entry.File));
        return others.Select(file => $"{file} was not used. If it is a newer file, give it its name in 'data list'.");
    }

    private void Run(ParseResult arguments, Terminal terminal)
    {
        // Everything is fitted before anything is written, so a faulty file leaves an earlier update whole.
        var refits = Refits(folder.FullPath(arguments), arguments.GetValue(mortalityYears), terminal);

        string PathOf(Refit refit) => Path.Combine(arguments.GetRequiredValue(output), Path.GetFileName(refit.File));
        refits.ForEach(refit => refit.Save(PathOf(refit)));

        var table = Table
            .Of("Updated calibrations", refits)
            .Column("File", PathOf)
            .Column("Years fitted", refit => refit.Years)
            .WithNotes("A scenario file takes each as its calibration, under [economy] or [mortality].")
            .WithWarnings(refits.SelectMany(refit => refit.Warnings).Distinct());
        var saved = refits.Select(refit => new
        {
            File = PathOf(refit),
            refit.Years,
            refit.Sources,
            refit.Warnings,
        });
        terminal.Print(arguments, new { Calibrations = saved }, table);
    }

    private static List<Refit> Refits(string location, Years? mortalityWindow, Terminal terminal)
    {
        Guard.Require(Directory.Exists(location), $"{location} is not a folder. Give the one with the newer files.");
        terminal.Warn(Unrecognised(location));

        var newer = new DataFolder(location);
        bool HasAny(IEnumerable<CatalogueEntry> entries) => entries.Any(entry => newer.Has(entry.File));
        var data = newer with { Behind = terminal.Data };

        List<Refit> refits = HasAny(PublicHistory.Files) ? [Economy(data, terminal)] : [];
        if (mortalityWindow is not null || HasAny(CatalogueEntry.InSet("mortality")))
        {
            refits.AddRange(Enum.GetValues<Sex>().Select(sex => Mortality(data, sex, mortalityWindow)));
        }

        Guard.Require(
            refits.Count > 0,
            $"{location} has none of the files behind today's calibrations. "
                + $"Save newer copies there, under the names in docs/data.md."
        );
        return refits;
    }

    private sealed record Refit(
        string File,
        Years Years,
        IReadOnlyList<DataSource> Sources,
        IReadOnlyList<string> Warnings,
        Action<string> Save
    );
}

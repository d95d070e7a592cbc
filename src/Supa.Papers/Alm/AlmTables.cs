using Supa.Insurance;
using Supa.Tables;

namespace Supa.Papers;

internal static class AlmTables
{
    public static Table SharePercentiles(AlmStudy study, IReadOnlyList<AssetModelReturns> others)
    {
        AssetModelReturns[] models = [.. study.Models, .. others];
        return Table
            .Of("Paragraph 3.31. A year's return on shares", models)
            .Column("Model", model => model.Name)
            .WithRange(model => model.Shares, Formats.Percent1)
            .WithNotes(
                $"RSVAR has no dividends unless they are named. {study.Options}; ± is one Monte Carlo standard error."
            )
            .WithWarnings(models.SelectMany(model => model.Warnings));
    }

    public static Table LifeRanges(AlmStudy study)
    {
        (string Name, InsurerOutcome Outcome)[] runs =
        [
            ("All vary", study.Life),
            ("Claims fixed", study.LifeWithFixedClaims),
            ("Lapses fixed", study.LifeWithFixedLapses),
            ("Investments fixed", study.LifeWithFixedInvestments),
        ];
        ProfitSource?[] partsAndWhole = [.. study.Life.Sources, null];

        return Table
            .Of("Width of the range of profit in four years out of five, $m", partsAndWhole)
            .Column("Source", source => source?.Label() ?? "Whole company")
            .ColumnForEach(runs, run => run.Name, (source, run) => Width(run.Outcome, source), InsurerOutcome.Millions)
            .WithNotes($"The 90th percentile less the 10th, on shared scenarios. {study.Options}.")
            .WithWarnings(study.Life.Warnings)
            .WithWarnings(AlmOverrides.OfVariation(study.Assumptions));
    }

    private static double Width(InsurerOutcome outcome, ProfitSource? source) =>
        source is { } part ? outcome.ProfitOf(part).Width() : outcome.Profit.Width();
}

using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Lays out tests of residuals, crossovers and back-tests.</summary>
internal static class MortalityDiagnosticTables
{
    private const int YearsToARow = 5;

    public static Table Of(AgeYearAnova anova) =>
        Table
            .Of(
                $"{anova.Source.Name}: regressions on year and age",
                [anova.YearTrend, anova.AgeTrend, anova.YearLevels, anova.AgeLevels]
            )
            .Column("Variable", test => test.Name)
            .Column("Degrees of freedom", test => test.DegreesOfFreedom)
            .Column("F", test => test.Statistic, "0.000")
            .Column("p-value", test => test.PValue, "0.0000")
            .WithWarnings(anova.Source.Warnings);

    public static Table Of(Crossovers crossovers) =>
        Table
            .OfValues(
                "Crossovers of neighbouring ages",
                ("Pairs compared", crossovers.Pairs, Formats.Count),
                ("Crossed", crossovers.Count, Formats.Count),
                ("Share crossed", crossovers.Share, Formats.Percent1),
                ("Longest spell (years)", crossovers.LongestRun, Formats.Count)
            )
            .WithWarnings(crossovers.Map.Warnings);

    public static Table Of(ShockPool pool) =>
        pool.Series().ToTable().WithTitle($"Shocks from {pool.Name}").WithWarnings(pool.Warnings);

    public static Table Of(MortalityBacktest backtest)
    {
        var run = new RunOptions(backtest.Record.Paths, backtest.Record.Seed);
        return Table
            .Of($"Back-test of {backtest.Name}", Rows(backtest))
            .Column("Years", row => row.Years.ToString())
            .Column("Cells", row => row.Cells.Count)
            .Column(Invariant($"Within the {backtest.Level:0.#%} interval"), row => row.Coverage, Formats.Percent1)
            .Column("Within it, allowing for Poisson noise", row => row.CoverageWithNoise, Formats.Percent1)
            .Column("Mean error", row => row.Bias, Formats.Percent1)
            .Column("Mean absolute error", row => row.MeanAbsoluteError, Formats.Percent1)
            .WithNotes(
                "A positive error means that mortality fell faster than forecast. "
                    + $"Cells share one trend, so they are far from independent. {run}."
            )
            .WithWarnings(backtest.Warnings);
    }

    private static BacktestScores[] Rows(MortalityBacktest backtest)
    {
        var all = backtest.Scores;
        var firstYear = all.Years.First;
        var spans = all.Cells.GroupBy(cell => (cell.Year - firstYear) / YearsToARow).OrderBy(span => span.Key);
        BacktestScores[] rows = [.. spans.Select(span => new BacktestScores([.. span]))];
        return rows.Length > 1 ? [.. rows, all] : rows;
    }
}

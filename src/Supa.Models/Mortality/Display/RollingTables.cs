using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Lays out rolling back-tests and combined forecasts.</summary>
internal static class RollingTables
{
    private const string ScoreFormat = "0.000";

    public static Table Of(RollingBacktest backtest)
    {
        var options = backtest.Options;
        var rows = backtest.Scores.Zip(backtest.Weights, (score, weight) => (Score: score, Weight: weight));
        var run = new RunOptions(backtest.Record.Paths, backtest.Record.Seed);
        return Table
            .Of(
                $"Rolling back-test of {backtest.Population}",
                rows.Append((Score: backtest.Combined, Weight: double.NaN))
            )
            .Column("Method", row => row.Score.Name)
            .Column("Windows", row => row.Score.Windows)
            .Column("Mean error", row => row.Score.Bias, Formats.Percent1)
            .Column("Root mean square error", row => row.Score.RootMeanSquareError, Formats.Percent1)
            .Column(Invariant($"Within the {options.Level:0.#%} interval"), row => row.Score.Coverage, Formats.Percent1)
            .Column("Interval score", row => row.Score.IntervalScore, ScoreFormat)
            .Column("Weight", row => row.Weight, Formats.Percent1)
            .WithNotes(
                Invariant(
                    $"Fitted to {string.Join(", ", backtest.Windows)}, "
                        + $"and scored on the {options.Horizon} years after each. {run}."
                ),
                "Errors are in log death probabilities, and positive where mortality fell faster than forecast. "
                    + "A lower interval score is better. Cells share their trends, so small differences mean little.",
                "The combination is scored with the weights that were known at the end of each fit."
            )
            .WithWarnings(backtest.Warnings);
    }

    public static Table ByHorizon(RollingBacktest backtest)
    {
        var horizon = backtest.Options.Horizon;
        var shown = Enumerable.Range(1, horizon).Where(ahead => ahead == 1 || ahead == horizon || ahead % 5 == 0);
        return Table
            .Of($"Interval scores for {backtest.Population}, by years ahead", backtest.Scores.Append(backtest.Combined))
            .Column("Method", score => score.Name)
            .ColumnForEach(
                shown,
                ahead => Invariant($"{ahead} ahead"),
                (score, ahead) => score.Ahead(ahead).IntervalScore,
                ScoreFormat
            )
            .WithNotes("Lower is better.")
            .WithWarnings(backtest.Warnings);
    }

    public static Table Of(CombinedMortality combined) =>
        Table
            .Of("Combined mortality", Enumerable.Range(0, combined.Members.Count))
            .Column("Forecast", member => combined.Members[member].Name)
            .Column("Weight", member => combined.Weights[member], Formats.Percent1)
            .WithNotes($"Ages {combined.CoveredAges}. Each path follows one forecast throughout, drawn by weight.")
            .WithWarnings(combined.Warnings);
}

using Supa.Economy;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Review;

internal static class ReviewTables
{
    // A moving-average coefficient this large has stopped at its bound of 1.
    private const double AtBound = 0.999;

    public static Table Of(EconomyBacktest backtest)
    {
        var title = Invariant($"Back-test of {backtest.EconomyName}, fitted to {backtest.LastFitted}");
        var inside = Invariant($"Inside the {backtest.Level:0.#%} interval");
        var scored = new RunOptions(Math.Min(backtest.Record.Paths, Fan.PathLimit), backtest.Record.Seed);
        return Table
            .Of(title, backtest.Forecasts.GroupBy(forecast => forecast.Series))
            .Column("Series", years => years.Key.Label())
            .Column("Years", years => years.Count())
            .Column(inside, years => years.Average(year => year.Covered ? 1.0 : 0), "0%")
            .Column(
                "Mean outcome less median",
                years => years.Average(year => year.Observed - year.Median),
                Formats.Percent2
            )
            .Column("CRPS", years => years.Average(year => year.Score), Formats.Percent2)
            .Column("CRPS of no change", years => years.Average(year => year.NoChangeScore), Formats.Percent2)
            .WithNotes(
                "The continuous ranked probability score is a proper score in the series' own units; lower is better. "
                    + $"All years come from one history, so they are not independent trials. {scored}."
            )
            .WithWarnings(backtest.Warnings);
    }

    public static Table Of(FittedEconomies economies) =>
        Table
            .Of($"Five economies fitted to {economies.Window}", economies.All)
            .Column("Economy", economy => economy.Name)
            .Column("Series supplied", economy => economy.Supplies.Count)
            .Column("Warnings", economy => economy.Warnings.Count)
            .WithWarnings(economies.All.SelectMany(economy => economy.Warnings));

    public static Table Of(EconomyScores scores)
    {
        var fits = string.Join(", ", scores.Windows);
        var inside = Invariant($"Inside the {EconomyScores.Level:0%} interval");
        return Table
            .Of("Back-test of five economies", scores.Scores)
            .Column("Series", score => score.Series.Label())
            .Column("Economy", score => score.Economy)
            .Column(inside, score => Invariant($"{score.Covered} of {score.Years}"))
            .Column("CRPS", score => score.Score, Formats.Percent2)
            .Column("Behind the best", score => score.BehindBest, Formats.Percent2)
            .WithNotes(
                Invariant($"Fitted to {fits}, and each time scored on up to {scores.Horizon} later years. ")
                    + "The continuous ranked probability score is in the series' own units; lower is better. "
                    + "± is the standard error of the yearly gaps, which takes the years as independent. "
                    + $"{new RunOptions(scores.Paths, scores.Seed)}."
            )
            .WithWarnings(scores.Warnings);
    }

    public static Table Of(RegimeRecovery recovery)
    {
        var refused = Invariant($"{recovery.Refused} of {recovery.Record.Paths:N0} histories could not be fitted");
        return Table
            .Of(Invariant($"RSVAR refitted to {recovery.Quarters} of its own quarters"), recovery.Parameters)
            .Column("Parameter", parameter => parameter.Symbol)
            .Column("True value", parameter => parameter.Truth, "0.000")
            .Column("5th percentile", parameter => parameter.Estimates.Quantile(0.05).Value, "0.000")
            .Column("Median", parameter => parameter.Estimates.Median.Value, "0.000")
            .Column("95th percentile", parameter => parameter.Estimates.Quantile(0.95).Value, "0.000")
            .Column("90% intervals that hold it", parameter => parameter.Coverage, "0%")
            .WithNotes(
                Invariant($"Seed {recovery.Record.Seed}. {refused}, and are left out. ")
                    + "An interval is the estimate ± 1.645 of its own standard errors. 1 is calm and 2 turbulent."
            )
            .WithWarnings(recovery.Warnings);
    }

    public static Table Of(SupaBootstrap bootstrap)
    {
        var model = bootstrap.Model;
        var drawn = bootstrap
            .Draws.SelectMany(draw => Setting.Properties(draw.Parameters))
            .ToLookup(parameter => parameter.Name, parameter => (double)parameter.Value!);
        var rows = Setting
            .Properties(model.Parameters)
            .Select(parameter =>
                (parameter.Name, parameter.Value, Draws: Distribution.Of(parameter.Name, drawn[parameter.Name]))
            );
        return Table
            .Of($"Bootstrap of SUPA, {model.Fit.Window}", rows)
            .Column("Parameter", row => row.Name)
            .Column("Estimate", row => row.Value, "0.000")
            .Column("5th percentile", row => row.Draws.Quantile(0.05).Value, "0.000")
            .Column("Median", row => row.Draws.Median.Value, "0.000")
            .Column("95th percentile", row => row.Draws.Quantile(0.95).Value, "0.000")
            .WithNotes(Notes(bootstrap))
            .WithWarnings(model.Warnings);
    }

    public static Table Of(Sweep sweep)
    {
        var second = sweep.Second is null ? "" : $" and {InSentence(sweep.Second.Name)}";
        return Table
            .Of($"{sweep.Result.Name}, by {InSentence(sweep.First.Name)}{second}", sweep.FirstValues)
            .Column(sweep.First.Name, value => value, sweep.First.Format)
            .ColumnForEach(
                sweep.SecondValues,
                sweep.Label,
                (row, column) => sweep.At(row, column),
                sweep.Result.Format
            );
    }

    /// <summary>The heading of one of a sweep's columns, or the name of its line on a chart.</summary>
    public static string Label(Sweep sweep, double secondValue) =>
        sweep.Second is { } second ? $"{second.Name} {Formats.Apply(secondValue, second.Format)}" : sweep.Result.Name;

    public static Table Of(Tornado tornado) =>
        Table
            .Of($"{tornado.Result.Name}: one assumption at a time", tornado.Bars)
            .Column("Assumption", bar => bar.Name)
            .Column("At its low value", bar => bar.Low, tornado.Result.Format)
            .Column("At its high value", bar => bar.High, tornado.Result.Format)
            .WithNotes($"With nothing moved it is {tornado.Baseline.ToString(tornado.Result.Format)}.");

    private static string[] Notes(SupaBootstrap bootstrap)
    {
        var record = bootstrap.Record;
        var atBound = bootstrap.Draws.Count(draw => Math.Abs(draw.Parameters.DividendOnLastShock) > AtBound);
        return
        [
            Invariant(
                $"{record.Paths:N0} draws, seed {record.Seed}: {bootstrap.Draws.Count:N0} kept, "
                    + $"{bootstrap.NonStationary} rejected as non-stationary, "
                    + $"and {bootstrap.Failed} that could not be fitted."
            ),
            Invariant($"{atBound:N0} of those kept have theta_d at its bound of ±1, as is common in short series."),
            "A median can lie away from its estimate for two reasons: least squares is biased in small samples, "
                + "and the histories are drawn with correlated shocks, which each equation's own fit ignores.",
        ];
    }

    // A name with another capital, such as "Age Pension" or "CPI", keeps its first.
    private static string InSentence(string name) => name.Skip(1).Any(char.IsUpper) ? name : name.ToLowerInvariant();
}

using Supa.Economy;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Review;

/// <summary>An economy's forecasts from one year, scored against what happened after it.</summary>
public sealed class EconomyBacktest : ITabular
{
    private readonly string title;
    private readonly RunOptions options;
    private readonly IReadOnlyList<string> warnings;

    private EconomyBacktest(IEconomy economy, SeriesHistory history, int lastFitted, double level, RunOptions options)
    {
        Guard.Require(history.Years.Contains(lastFitted) && history.Years.Last > lastFitted, $"{history.Name} covers {history.Years}, so it has no years to score after {lastFitted}. Calibrate to an earlier year.");
        (Level, this.options, title) = (Guard.Rate(level, 0.01, 0.999, "The interval's level"), options, Invariant($"Back-test of {economy.Name}, fitted to {lastFitted}"));
        warnings = [.. economy.Warnings, .. DataSource.SyntheticWarnings(history.Sources)];
        IsSynthetic = history.Sources.Concat(economy.Sources).Any(source => source.IsSynthetic);
        var scenarios = economy.Simulate(history.Years.Last - lastFitted, options);
        Forecasts =
        [
            .. economy.Supplies.Intersect(history.Observed).SelectMany(series =>
            {
                var fan = scenarios.Fan(series);
                return fan.Steps.Where(step => double.IsFinite(history.Value(series, lastFitted + step)))
                    .Select(step => Score(series, lastFitted + step, fan.At(step), history.Value(series, lastFitted + step), history.Value(series, lastFitted)));
            }),
        ];
        Guard.Require(Forecasts.Count > 0, $"{history.Name} has none of the {economy.Name} economy's series after {lastFitted}. Give a history that does.");
    }

    /// <summary>The chance that each interval is meant to hold.</summary>
    public double Level { get; }

    /// <summary>One forecast for each series and later year.</summary>
    public IReadOnlyList<ScoredForecast> Forecasts { get; }

    internal bool IsSynthetic { get; }

    /// <summary>Scores an economy that was calibrated to, and starts from, <paramref name="lastFitted"/>.</summary>
    public static EconomyBacktest Of(IEconomy economy, SeriesHistory history, int lastFitted, double level = 0.9, int paths = 10_000, int seed = 1) =>
        new(economy, history, lastFitted, level, new(paths, seed));

    /// <summary>Calibrates SUPA to a window, and scores the rest of the history.</summary>
    public static EconomyBacktest Of(EconomicHistory history, Years window, double level = 0.9, int paths = 10_000, int seed = 1) =>
        Of(SupaModel.Calibrate(history, window), history, window.Last, level, paths, seed);

    /// <summary>Coverage, bias and the score of each series.</summary>
    public Table ToTable() => Table.Of(title, Forecasts.GroupBy(forecast => forecast.Series))
        .Column("Series", group => group.Key.Label())
        .Column("Years", group => group.Count())
        .Column(Invariant($"Inside the {Level:0.#%} interval"), group => group.Average(forecast => forecast.Covered ? 1.0 : 0), "0%")
        .Column("Mean outcome less median", group => group.Average(forecast => forecast.Observed - forecast.Median), Formats.Percent2)
        .Column("CRPS", group => group.Average(forecast => forecast.Score), Formats.Percent2)
        .Column("CRPS of no change", group => group.Average(forecast => forecast.NoChangeScore), Formats.Percent2)
        .WithNotes($"The continuous ranked probability score is a proper score in the series' own units; lower is better. All years come from one history, so they are not independent trials. {options}.")
        .WithWarnings(warnings);

    /// <summary>E|X − y| − E|X − X′| / 2, with the second mean taken from the order statistics.</summary>
    internal static double ContinuousRankedProbabilityScore(IReadOnlyList<double> draws, double observed)
    {
        double n = draws.Count;
        return draws.Average(draw => Math.Abs(draw - observed)) - (draws.Order().Select((draw, i) => ((2 * i) + 1 - n) * draw).Sum() / (n * n));
    }

    private ScoredForecast Score(Series series, int year, Distribution paths, double observed, double last) => new(
        series, year, observed, paths.Quantile((1 - Level) / 2).Value, paths.Median.Value, paths.Quantile((1 + Level) / 2).Value, ContinuousRankedProbabilityScore(paths.Values, observed), Math.Abs(observed - last));
}

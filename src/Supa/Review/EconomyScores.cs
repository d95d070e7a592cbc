using Supa.Economy;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Review;

/// <summary>
/// A back-test of the five <see cref="FittedEconomies"/>. They are fitted to a window and scored on the next few years;
/// then the window takes those years in, and so on to the history's end. No year is scored twice.
/// </summary>
/// <remarks>If a later window does not show two regimes, that model keeps its last estimates, with a warning.</remarks>
public sealed record EconomyScores : ITabular
{
    internal const double Level = 0.9;

    private static readonly Series[] Scored =
    [
        Series.AustralianShares,
        Series.AustralianBonds,
        Series.Cash,
        Series.PriceInflation,
    ];

    /// <summary>The windows fitted, in turn.</summary>
    public required IReadOnlyList<Years> Windows
    {
        get;
        init => field = Frozen.List(value);
    }

    /// <summary>The most years scored after each.</summary>
    public required int Horizon { get; init; }

    /// <summary>The paths behind each forecast.</summary>
    public required int Paths { get; init; }

    /// <summary>Their seed.</summary>
    public required int Seed { get; init; }

    /// <summary>One for each economy and each of shares, bonds, cash and inflation.</summary>
    public required IReadOnlyList<EconomyScore> Scores
    {
        get;
        init => field = Frozen.List(value);
    }

    /// <summary>The histories' warnings, and how many fits had doubts of their own.</summary>
    public required IReadOnlyList<string> Warnings
    {
        get;
        init => field = Frozen.List(value);
    }

    /// <summary>Runs the back-test.</summary>
    /// <param name="history">The yearly observations.</param>
    /// <param name="quarters">The same years' quarters, for the regime-switching model.</param>
    /// <param name="firstWindow">The first years to fit: at least 15, which give the 60 quarters needed.</param>
    /// <param name="horizon">The years to score before fitting again.</param>
    /// <param name="paths">The paths behind each forecast, up to 100,000.</param>
    /// <param name="seed">Their seed.</param>
    /// <exception cref="InputException">
    /// No year follows the first window, or an economy cannot be fitted to one of the windows.
    /// </exception>
    public static EconomyScores Of(
        EconomicHistory history,
        QuarterlyHistory quarters,
        Years firstWindow,
        int horizon = 4,
        int paths = 4_000,
        int seed = 1
    )
    {
        Guard.NotNull(history);
        Guard.NotNull(quarters);
        Guard.InRange(horizon, 1, RunOptions.YearLimit, "The number of years to score after each fit");
        Guard.InRange(paths, 1, Fan.PathLimit, "The number of paths");
        Guard.Require(
            firstWindow.Last < history.Years.Last,
            $"{history.Name} covers {history.Years}, so it has no years to score after {firstWindow}. "
                + $"End the first window sooner."
        );

        List<FittedEconomies> fits = [];
        List<string> carriedOn = [];
        for (var last = firstWindow.Last; last < history.Years.Last; last += horizon)
        {
            var window = Years.From(firstWindow.First, last);
            var regimes = Regimes(quarters.InJuneYears(window), fits.LastOrDefault()?.RegimeSwitching, carriedOn);
            fits.Add(FittedEconomies.Around(regimes, history, window));
        }

        var forecasts = (
            from fit in fits
            let observed = UpTo(history, fit.Window.Last + horizon)
            from economy in fit.All
            from forecast in EconomyBacktest.Of(economy, observed, fit.Window.Last, Level, paths, seed).Forecasts
            select (economy.Name, Forecast: forecast)
        ).ToArray();

        ILookup<string, ScoredForecast> ByEconomy(Series series) =>
            forecasts.Where(one => one.Forecast.Series == series).ToLookup(one => one.Name, one => one.Forecast);
        string[] ofSources = [.. DataSource.WarningsOf(history.Sources.Union(quarters.Sources))];
        return new()
        {
            Windows = [.. fits.Select(fit => fit.Window)],
            Horizon = horizon,
            Paths = paths,
            Seed = seed,
            Scores = [.. Scored.SelectMany(series => Compare(series, ByEconomy(series)))],
            Warnings = [.. ofSources, .. carriedOn, .. OwnWarnings(fits, ofSources)],
        };
    }

    /// <summary>Each economy's coverage and score, series by series.</summary>
    public Table ToTable() => ReviewTables.Of(this);

    private static RegimeSwitchingModel Regimes(
        QuarterlyHistory quarters,
        RegimeSwitchingModel? last,
        List<string> warnings
    )
    {
        try
        {
            var fit = RegimeFit.Of(quarters);
            if (!fit.Evidence.Converged)
            {
                warnings.Add($"RSVAR's fit to {quarters.Years} did not converge, and is scored as it stood.");
            }

            return fit.Model;
        }
        catch (InputException error) when (last is not null)
        {
            warnings.Add($"On {quarters.Years}, RSVAR keeps its estimates for {last.Fit!.Window}. {error.Message}");
            return last with { StartingState = quarters.EndState(last.Filter(quarters).Filtered[^1]) };
        }
    }

    private static SeriesHistory UpTo(EconomicHistory history, int lastYear)
    {
        var years = history.Years.Where(year => year <= lastYear);
        double[] Values(Series series) => [.. years.Select(year => history.Value(series, year))];
        return new(history.Years.First, Scored.ToDictionary(series => series, Values), history.Sources);
    }

    private static IEnumerable<EconomyScore> Compare(Series series, ILookup<string, ScoredForecast> byEconomy)
    {
        static double MeanScore(IEnumerable<ScoredForecast> years) => years.Average(year => year.Score);
        var best = byEconomy.MinBy(MeanScore)!;
        foreach (var years in byEconomy)
        {
            var gaps = Distribution.Of("Gap", years.Zip(best, (ours, theirs) => ours.Score - theirs.Score));
            yield return new(
                years.Key,
                series,
                gaps.Count,
                years.Count(year => year.Covered),
                MeanScore(years),
                gaps.Mean
            );
        }
    }

    private static IEnumerable<string> OwnWarnings(List<FittedEconomies> fits, string[] ofSources)
    {
        var warned = fits.SelectMany(fit => fit.All).Count(economy => economy.Warnings.Except(ofSources).Any());
        var warning = Invariant(
            $"{warned} of the {fits.Sum(fit => fit.All.Count)} fits have warnings of their own, such as IAA92's fixed "
                + $"inflation. FittedEconomies.Calibrate shows them for any window."
        );
        return warned > 0 ? [warning] : [];
    }
}

using MathNet.Numerics;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// Several methods, each fitted to a run of windows and scored on the years after each, and the forecast that combines
/// them by those scores.
/// </summary>
/// <example><code>RollingBacktest.Run(surface).Forecast()</code></example>
public sealed class RollingBacktest : ITabular
{
    private readonly MortalitySurface surface;
    private readonly IReadOnlyList<ForecastMethod> methods;
    private readonly RunOptions run;

    // By method, and then by window.
    private readonly Trial[][] trials;

    private RollingBacktest(
        MortalitySurface surface,
        IReadOnlyList<ForecastMethod> methods,
        RollingOptions options,
        RunOptions run
    )
    {
        Guard.Require(methods.Count > 0, $"There is no method to back-test. Give one, or ForecastMethod.All().");
        Guard.InRange(run.Paths, 100, Fan.PathLimit, "The number of paths");
        run.Validate();
        this.surface = surface;
        this.methods = methods;
        this.run = run.ForReplay();
        Options = options;
        Windows = Frozen.List(options.Windows(surface));

        // A bad option is the user's mistake, and not a method's failure.
        foreach (var method in methods)
        {
            method.Options?.Validate(surface.Ages, Windows[0]);
        }

        var entries = methods.SelectMany(_ => Windows, (method, window) => (Method: method, Window: window)).ToArray();
        var tried = Workers.Map(entries, entry => Try(entry.Method, entry.Window, isScored: true), run);
        trials = [.. tried.Chunk(Windows.Count)];
        Scores = Frozen.List(methods.Select((method, i) => Score(method.Name, trials[i])));
        Weights = Frozen.List(WeightsKnownIn(surface.Years.Last, Windows.Count));

        string[] failures = [.. trials.Select(Failure).OfType<string>()];
        Guard.Require(
            Weights.Any(weight => weight > 0),
            $"No method could forecast {surface.Name} in every window. {failures.FirstOrDefault()}"
        );

        var combined = Workers.Map([.. Enumerable.Range(0, Windows.Count)], TryCombined, run with { Progress = null });
        Combined = Score("Combined", combined);
        Warnings = [.. failures, .. Unfitted(), .. combined.SelectMany(trial => trial.DataWarnings).Distinct()];
        Setting[] settings =
        [
            new("Methods", string.Join(", ", methods)),
            .. Setting.Of("Options", options),
            .. MortalitySettings.Named("Data", surface.Name, surface),
        ];
        Record = new(run, settings, surface.Sources);
    }

    /// <summary>The windows and the weighting.</summary>
    public RollingOptions Options { get; }

    /// <summary>The years of each fit.</summary>
    public IReadOnlyList<Years> Windows { get; }

    /// <summary>Each method's scores, in the order given.</summary>
    public IReadOnlyList<MethodScore> Scores { get; }

    /// <summary>Each method's weight. One that failed in any window has none.</summary>
    public IReadOnlyList<double> Weights { get; }

    /// <summary>
    /// The combination's own scores. In each window its weights come only from outcomes known by the end of the fit,
    /// and so are equal in the first.
    /// </summary>
    public MethodScore Combined { get; }

    /// <summary>Methods that failed, and the data's warnings.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What is needed to repeat the back-test. It gives each method by its name alone.</summary>
    public RunRecord Record { get; }

    internal string Population => surface.Name;

    /// <summary>Fits and scores every method in every window, in parallel and on shared random numbers.</summary>
    /// <param name="surface">The data.</param>
    /// <param name="methods">By default, <see cref="ForecastMethod.All"/>.</param>
    /// <param name="options">The windows and the weighting.</param>
    /// <param name="paths">The paths for each forecast, from 100 to 100,000.</param>
    /// <param name="seed">The random seed.</param>
    /// <exception cref="InputException">
    /// An option is out of range, the data are too short for one window, or no method succeeds in them all.
    /// </exception>
    public static RollingBacktest Run(
        MortalitySurface surface,
        IEnumerable<ForecastMethod>? methods = null,
        RollingOptions? options = null,
        int paths = 1000,
        int seed = 1
    ) => Run(Guard.NotNull(surface), methods, options, new RunOptions(paths, seed));

    /// <summary>The same, with threads, progress and cancellation.</summary>
    /// <exception cref="InputException">
    /// An option is out of range, the data are too short for one window, or no method succeeds in them all.
    /// </exception>
    public static RollingBacktest Run(
        MortalitySurface surface,
        IEnumerable<ForecastMethod>? methods,
        RollingOptions? options,
        RunOptions run
    ) =>
        new(Guard.NotNull(surface), Frozen.List(methods ?? ForecastMethod.All()), options ?? new(), Guard.NotNull(run));

    /// <summary>
    /// Refits each method that has weight to the window that ends with the data, and combines them. One that fails
    /// there is left out, with a warning.
    /// </summary>
    /// <exception cref="InputException">They all fail there.</exception>
    public CombinedMortality Forecast()
    {
        var window = Options.EndingIn(surface.Years.Last, surface.Years);
        int[] weighted = [.. Enumerable.Range(0, methods.Count).Where(method => Weights[method] > 0)];
        var latest = Workers.Map(weighted, method => Try(methods[method], window, isScored: false), run);

        string[] failures = [.. latest.Select(trial => Failure([trial])).OfType<string>()];
        Guard.Require(
            failures.Length < latest.Length,
            $"No method could forecast from {window}. {failures.FirstOrDefault()}"
        );
        return Combine(latest, weighted.Select(method => Weights[method]), [.. Warnings, .. failures]);
    }

    /// <summary>Each method's interval score, by how far ahead it forecast.</summary>
    public Table ByHorizon() => RollingTables.ByHorizon(this);

    /// <summary>Each method's scores and weight, and the combination's scores.</summary>
    public Table ToTable() => RollingTables.Of(this);

    private static MethodScore Score(string name, IReadOnlyList<Trial> trials) =>
        new(name, trials.Count(trial => trial.Forecast is not null), trials.SelectMany(trial => trial.Cells));

    private static string? Failure(Trial[] ofOneMethod)
    {
        var failed = Array.FindAll(ofOneMethod, trial => trial.Forecast is null);
        var windows = string.Join(", ", failed.Select(trial => trial.Window));
        return failed is [var first, ..]
            ? $"{first.Method} gave no forecast from {windows}, and has no weight. {first.Error}"
            : null;
    }

    private static CombinedMortality Combine(IEnumerable<Trial> trials, IEnumerable<double> weights, string[] warnings)
    {
        var members = trials.Zip(weights, (trial, weight) => (trial.Forecast, Weight: weight));
        var kept = members.Where(member => member is { Forecast: not null, Weight: > 0 }).ToArray();
        var total = kept.Sum(member => member.Weight);
        return new(kept.Select(member => member.Forecast!), kept.Select(member => member.Weight / total), warnings);
    }

    private string[] Unfitted()
    {
        var years = Years.From(Windows[0].First, surface.Years.Last);
        var cells = surface.Slice(surface.Ages, years).CellsWithoutRate();
        return cells > 0 ? [Invariant($"Cells in {years} with no crude rate, which no fit can use: {cells}.")] : [];
    }

    // From the first so many windows, and the outcomes up to a year.
    private double[] WeightsKnownIn(int year, int windows)
    {
        double Loss(Trial[] ofOneMethod)
        {
            var past = ofOneMethod[..windows];
            var known = new MethodScore(
                "",
                windows,
                past.SelectMany(trial => trial.Cells).Where(cell => cell.Year <= year)
            );
            return past.Any(trial => trial.Forecast is null) ? double.PositiveInfinity
                : known.Cells.Length == 0 || Options.Weighting == Weighting.Equal ? 1
                : Options.Weighting == Weighting.Points ? known.RootMeanSquareError
                : known.IntervalScore;
        }

        // Taken against the least loss, so that a perfect score does not divide by zero.
        var losses = Array.ConvertAll(trials, Loss);
        var least = losses.Min();
        var merits = Array.ConvertAll(losses, loss => loss == least ? 1 : Math.Pow(least / loss, 2));
        var total = merits.Sum();
        return Array.ConvertAll(merits, merit => double.IsFinite(least) ? merit / total : 0);
    }

    private Trial TryCombined(int window)
    {
        var weights = WeightsKnownIn(Windows[window].Last, window + 1);
        if (weights.Count(weight => weight > 0) == 1)
        {
            return trials[Array.FindIndex(weights, weight => weight > 0)][window];
        }

        var combined = Combine(trials.Select(ofOneMethod => ofOneMethod[window]), weights, warnings: []);
        return Scored(new("Combined", Windows[window], combined));
    }

    private Trial Try(ForecastMethod method, Years window, bool isScored)
    {
        try
        {
            var forecast = method.Forecast(surface.Slice(surface.Ages, window)) ?? throw Guard.Missing("Its forecast");
            var trial = new Trial(method.Name, window, forecast);
            return isScored ? Scored(trial) : trial;
        }
        catch (Exception error) when (error is InputException or NonConvergenceException)
        {
            return new(method.Name, window, Forecast: null) { Error = error.Message };
        }
    }

    private Trial Scored(Trial trial)
    {
        var lastFitted = trial.Window.Last;
        var outcome = surface.Slice(surface.Ages, Years.From(lastFitted + 1, lastFitted + Options.Horizon));
        var backtest = MortalityBacktest.Of(trial.Forecast!, outcome, Options.Level, run.Paths, run.Seed);
        return trial with { Cells = ScoredCell.Of(backtest, outcome), DataWarnings = backtest.DataWarnings };
    }

    /// <summary>One method in one window: its forecast and scores, or why it has none.</summary>
    private sealed record Trial(string Method, Years Window, IMortalityForecast? Forecast)
    {
        public ScoredCell[] Cells { get; init; } = [];

        public IReadOnlyList<string> DataWarnings { get; init; } = [];

        public string? Error { get; init; }
    }
}

using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A forecast scored against the years that followed it.</summary>
public sealed class MortalityBacktest : ITabular
{
    private MortalityBacktest(
        IMortality forecast,
        MortalitySurface outcome,
        double level,
        RunOptions options,
        IEnumerable<Setting> fitSettings
    )
    {
        Name = forecast.Name;
        Level = Guard.Rate(level, 0.01, 0.999, "The level of the intervals");

        var rates = new SimulatedRates(forecast, outcome.Ages, outcome.Years, options);
        var crude = outcome.DeathProbabilities();
        Cells = Score(rates, crude, outcome);
        Guard.Require(
            Cells.Count > 0,
            $"{outcome.Name} has no exposure at ages {outcome.Ages} in {outcome.Years}, so there is nothing to score. "
                + $"Choose other ages or years."
        );

        var unscored = (ScoredAges(outcome).Count * outcome.Years.Count) - Cells.Count;
        string[] gaps =
            unscored > 0
                ? [Invariant($"Cells in {outcome.Years} with no crude rate, which are not scored: {unscored}.")]
                : [];
        string[] grouping = outcome.Bands is { } bands
            ?
            [
                $"{outcome.Name} has the ages {bands}. A band is scored against the forecast at its middle age, "
                    + $"and an open group not at all.",
            ]
            : [];
        DataWarnings = [.. crude.Warnings, .. gaps, .. grouping];
        Warnings = [.. forecast.Warnings.Union(crude.Warnings), .. gaps, .. grouping, .. rates.Warnings];

        Setting[] settings =
        [
            new(nameof(Level), level),
            .. MortalitySettings.Named("Outcome", outcome.Name, outcome),
            .. fitSettings,
            .. forecast.Settings(),
        ];
        Record = new(rates.Options, settings, [.. forecast.Sources, .. outcome.Sources]);
    }

    /// <summary>The forecast's name.</summary>
    public string Name { get; }

    /// <summary>The chance that each interval is meant to hold.</summary>
    public double Level { get; }

    /// <summary>Every cell scored.</summary>
    public IReadOnlyList<BacktestCell> Cells { get; }

    /// <summary>The share of crude rates within the intervals for the underlying rates.</summary>
    public double Coverage => Scores.Coverage;

    /// <summary>
    /// The share within the intervals that allow for Poisson noise. This is the one that should equal
    /// <see cref="Level"/>.
    /// </summary>
    public double CoverageWithNoise => Scores.CoverageWithNoise;

    /// <summary>The mean of the cells' errors, each a share of the forecast's median.</summary>
    public double Bias => Scores.Bias;

    /// <summary>The mean size of the cells' errors.</summary>
    public double MeanAbsoluteError => Scores.MeanAbsoluteError;

    /// <summary>The forecast's and the data's warnings.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What is needed to repeat the back-test.</summary>
    public RunRecord Record { get; }

    /// <summary>The warnings that any forecast of this outcome would have.</summary>
    internal IReadOnlyList<string> DataWarnings { get; }

    internal BacktestScores Scores => new(Cells);

    /// <summary>
    /// Scores any mortality against every cell of a surface that it has not seen, on at most 100,000 paths.
    /// </summary>
    /// <exception cref="InputException">
    /// The level is not from 0.01 to 0.999, the mortality does not cover the surface, no cell has exposure, or the
    /// paths are out of range.
    /// </exception>
    public static MortalityBacktest Of(
        IMortality forecast,
        MortalitySurface outcome,
        double level = 0.9,
        int paths = 2000,
        int seed = 1
    ) => new(Guard.NotNull(forecast), Guard.NotNull(outcome), level, new(paths, seed), fitSettings: []);

    /// <summary>
    /// Fits a model to a surface up to <paramref name="lastFitted"/>, and scores the rest. By default the drift is
    /// uncertain.
    /// </summary>
    /// <exception cref="InputException">
    /// Under three years are fitted or none is left to score, or the fit, forecast or scoring refuses its input.
    /// </exception>
    public static MortalityBacktest Of(
        MortalityModel model,
        MortalitySurface surface,
        int lastFitted,
        ForecastOptions? options = null,
        double level = 0.9,
        int paths = 2000,
        int seed = 1
    )
    {
        Guard.NotNull(model);
        Guard.NotNull(surface);
        var years = surface.Years;
        Guard.InRange(
            lastFitted,
            years.First + CellSelection.FewestAgesOrYears - 1,
            years.Last - 1,
            "The last year fitted"
        );
        var past = surface.Slice(surface.Ages, Years.From(years.First, lastFitted));
        var outcome = surface.Slice(surface.Ages, Years.From(lastFitted + 1, years.Last));

        options ??= new() { DriftUncertainty = true };
        var fit = model.Fit(past);
        Setting[] fitSettings = [.. fit.Settings, .. Setting.Of("Forecast", options)];
        return new(fit.Forecast(options), outcome, level, new(paths, seed), fitSettings);
    }

    /// <summary>The scores for each five years ahead, and for all.</summary>
    public Table ToTable() => MortalityDiagnosticTables.Of(this);

    private static HashSet<int> ScoredAges(MortalitySurface outcome)
    {
        var bands = outcome.Rows;
        var closed = Enumerable.Range(0, bands.IsOpenEarly ? bands.Count - 1 : bands.Count);
        return [.. closed.Select(band => (int)bands.Middle(band))];
    }

    // Cells are scored one at a time, so one set of draws serves as the noise of them all.
    private static double[] DrawNoise(RunOptions options)
    {
        var noise = options.NewResults();
        BlockRunner.Run(options, DrawBlock);
        return noise;

        void DrawBlock(PathBlock block)
        {
            var draws = block.NewValues();
            block.Random("sampling noise").NextNormal(draws);
            block.Store(draws, noise);
        }
    }

    private IReadOnlyList<BacktestCell> Score(SimulatedRates rates, AgeYearValues crude, MortalitySurface outcome)
    {
        var noise = DrawNoise(rates.Options);
        var ages = ScoredAges(outcome);
        var scored = crude.Cells.Where(cell => ages.Contains(cell.Age));
        return Frozen.List(scored.Select(cell => ScoreCell(cell.Age, cell.Year, observed: cell.Value)));

        BacktestCell ScoreCell(int age, int year, double observed)
        {
            var cell = new CellForecast(rates.At(age, year), noise, outcome.Exposure(age, year));
            return new(
                age,
                year,
                observed,
                cell.Quantile(0.5),
                Interval(cell.Quantile),
                Interval(cell.QuantileWithNoise)
            );
        }

        (double Lower, double Upper) Interval(Func<double, double> quantile) =>
            (quantile((1 - Level) / 2), quantile((1 + Level) / 2));
    }
}

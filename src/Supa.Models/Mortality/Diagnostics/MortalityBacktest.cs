using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A forecast scored against the years that followed it.</summary>
public sealed class MortalityBacktest : ITabular
{
    private const int YearsToARow = 5;

    private readonly RunOptions options;

    private MortalityBacktest(IMortality forecast, MortalitySurface outcome, double level, RunOptions options)
    {
        (Name, Level, this.options) = (forecast.Name, Guard.Rate(level, 0.01, 0.999, "The level of the intervals"), options);
        var (ages, years, crude) = (outcome.Ages, outcome.Years, outcome.DeathProbabilities());
        var rates = RateSimulation.Simulate(forecast, ages, years, options);

        // Cells are scored one at a time, so one set of draws serves as the noise of them all.
        var noise = new double[rates[0].Length];
        BlockRunner.Run(options with { Paths = noise.Length, Progress = null }, block =>
        {
            var draws = block.NewValues();
            block.Random("sampling noise").NextNormal(draws);
            block.Store(draws, noise);
        });

        (double, double) Interval(Distribution q) => (q.Quantile((1 - level) / 2).Value, q.Quantile((1 + level) / 2).Value);
        BacktestCell Score((int Age, int Year, double Value) cell)
        {
            var (paths, exposure) = (rates[RateSimulation.Place(ages, years, cell.Age, cell.Year)], outcome.Exposure(cell.Age, cell.Year));

            // The square root of a Poisson count is close to normal, with a standard deviation of 1/2.
            double Noisy(double q, double draw) => Hazards.ToProbability(Math.Pow(Math.Max(0, Math.Sqrt(-Math.Log(1 - q)) + (draw / (2 * Math.Sqrt(exposure)))), 2));
            var underlying = new Distribution("A death probability", paths);
            return new(cell.Age, cell.Year, cell.Value, underlying.Median.Value, Interval(underlying), Interval(Distribution.Of("A crude death probability", paths.Zip(noise, Noisy))));
        }

        Cells = [.. crude.Cells.Select(Score)];
        Guard.Require(Cells.Count > 0, $"{outcome.Name} has no exposure at ages {ages} in {years}, so there is nothing to score. Choose other ages or years.");
        var unscored = (ages.Count * years.Count) - Cells.Count;
        Warnings = [.. forecast.Warnings.Union(crude.Warnings), .. unscored > 0 ? [Invariant($"{unscored} cells have no crude rate and are not scored.")] : Array.Empty<string>()];
    }

    /// <summary>The forecast's name.</summary>
    public string Name { get; }

    /// <summary>The chance that each interval is meant to hold.</summary>
    public double Level { get; }

    /// <summary>Every cell scored.</summary>
    public IReadOnlyList<BacktestCell> Cells { get; }

    /// <summary>The share of crude rates within the intervals for the underlying rates.</summary>
    public double Coverage => Share(Cells, cell => cell.Covered);

    /// <summary>The share within the intervals that allow for Poisson noise. This is the one that should equal <see cref="Level"/>.</summary>
    public double CoverageWithNoise => Share(Cells, cell => cell.CoveredWithNoise);

    /// <summary>The mean of the cells' errors.</summary>
    public double Bias => Cells.Average(cell => cell.Error);

    /// <summary>The mean size of the cells' errors.</summary>
    public double MeanAbsoluteError => Cells.Average(cell => Math.Abs(cell.Error));

    /// <summary>The forecast's and the data's warnings.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Scores any mortality against every cell of a surface that it has not seen.</summary>
    public static MortalityBacktest Of(IMortality forecast, MortalitySurface outcome, double level = 0.9, int paths = 2000, int seed = 1) => new(forecast, outcome, level, new(paths, seed));

    /// <summary>Fits a model to a surface up to <paramref name="lastFitted"/>, and scores the rest. By default the drift is uncertain.</summary>
    public static MortalityBacktest Of(MortalityModel model, MortalitySurface surface, int lastFitted, ForecastOptions? options = null, double level = 0.9, int paths = 2000, int seed = 1)
    {
        var (ages, years) = (surface.Ages, surface.Years);
        Guard.InRange(lastFitted, years.First + 2, years.Last - 1, "The last year fitted");
        var forecast = model.Fit(surface.Slice(ages, Years.From(years.First, lastFitted))).Forecast(options ?? new() { DriftUncertainty = true });
        return Of(forecast, surface.Slice(ages, Years.From(lastFitted + 1, years.Last)), level, paths, seed);
    }

    /// <summary>The scores for each five years ahead, and for all.</summary>
    public Table ToTable()
    {
        var first = Cells.Min(cell => cell.Year);
        var spans = Cells.GroupBy(cell => (cell.Year - first) / YearsToARow).OrderBy(group => group.Key).Select(IReadOnlyList<BacktestCell> (group) => [.. group]).ToList();
        return Table.Of($"Back-test of {Name}", spans.Count > 1 ? spans.Append(Cells) : spans)
            .Column("Years", cells => Years.From(cells.Min(cell => cell.Year), cells.Max(cell => cell.Year)).ToString())
            .Column("Cells", cells => cells.Count)
            .Column(Invariant($"Within the {Level:0.#%} interval"), cells => Share(cells, cell => cell.Covered), Formats.Percent1)
            .Column("Within it, allowing for Poisson noise", cells => Share(cells, cell => cell.CoveredWithNoise), Formats.Percent1)
            .Column("Mean error", cells => cells.Average(cell => cell.Error), Formats.Percent1)
            .Column("Mean absolute error", cells => cells.Average(cell => Math.Abs(cell.Error)), Formats.Percent1)
            .WithNotes($"A positive error means that mortality fell faster than forecast. Cells share one trend, so they are far from independent. {options}.")
            .WithWarnings(Warnings);
    }

    private static double Share(IReadOnlyList<BacktestCell> cells, Func<BacktestCell, bool> condition) => (double)cells.Count(condition) / cells.Count;
}

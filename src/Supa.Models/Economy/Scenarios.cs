using System.Runtime.CompilerServices;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>
/// An economy's paths over some years. They are the very paths that a projection with the same seed meets.
/// </summary>
public sealed class Scenarios : ITabular
{
    private readonly ScenarioRunner runner;
    private Dictionary<Series, SeriesMoments>? moments;
    private object? momentsGate;

    internal Scenarios(IEconomy economy, int years, RunOptions options)
    {
        options.Validate();
        Economy = economy;
        Horizon = Guard.InRange(years, 1, RunOptions.YearLimit, "The number of years");
        Options = options;
        runner = new(economy, Horizon, options);
    }

    /// <summary>The economy simulated.</summary>
    public IEconomy Economy { get; }

    /// <summary>The number of years.</summary>
    public int Horizon { get; }

    /// <summary>The paths and seed.</summary>
    /// <remarks>
    /// Each fan, and the moments, is simulated when it is asked for, with this progress and cancellation. Once one has
    /// finished, a token stops only a simulation that is under way when it is cancelled.
    /// </remarks>
    public RunOptions Options { get; }

    /// <summary>How to repeat these scenarios.</summary>
    public RunRecord Record => field ??= runner.NewRecord();

    /// <summary>A series in each year, from year 1, on at most the first 100,000 paths.</summary>
    /// <exception cref="InputException">
    /// The economy does not supply the series, or is your own and has changed since it was first simulated here.
    /// </exception>
    public Fan Fan(Series series)
    {
        Economy.Require("This fan", series);
        var (kept, values) = Simulation.Fan.Prepare(Options, Horizon);
        runner.Run(kept.Paths, KeepSeries);
        var origin = new Origin(runner.NewRecord(new Setting("Series", series.Key())), Economy.Warnings);
        return new($"{series.Label()}, a year", "Year", first: 1, values, Formats.Percent2, origin);

        void KeepSeries(PathBlock block) =>
            runner.Simulate(block, (paths, year) => block.Store(paths[series], values[year]));
    }

    /// <summary>A series' mean and standard deviation, pooled over all years and paths.</summary>
    /// <remarks>Years within a path are dependent, so the standard errors come from each path's averages.</remarks>
    /// <exception cref="InputException">
    /// The economy does not supply the series, or is your own and has changed since it was first simulated here.
    /// </exception>
    public SeriesMoments Moments(Series series)
    {
        Economy.Require("This statistic", series);

        // Not a Lazy, which would keep a cancellation for ever.
        return LazyInitializer.EnsureInitialized(ref moments, ref momentsGate, PoolMoments)[series];
    }

    /// <inheritdoc/>
    public Table ToTable() => HistoryTables.Of(this);

    /// <summary>Runs every block, and hands each year's paths to its observer, from the start in year 0.</summary>
    internal void Observe(Func<PathBlock, Action<EconomyPaths, int>> observerOf) =>
        runner.Run(Options.Paths, block => ObserveBlock(block, observerOf(block)));

    private void ObserveBlock(PathBlock block, Action<EconomyPaths, int> observe) =>
        runner.Simulate(block, (paths, year) => observe(paths, year + 1), useStart: paths => observe(paths, 0));

    [MethodImpl(Simd.Hot)]
    private static void Accumulate(PathValues values, PathValues sums, PathValues squares)
    {
        var x = values.Lanes;
        var sum = sums.Lanes;
        var square = squares.Lanes;
        for (var i = 0; i < x.Length; i++)
        {
            sum[i] += x[i];
            square[i] += x[i] * x[i];
        }
    }

    private Dictionary<Series, SeriesMoments> PoolMoments()
    {
        Totals[] totals =
        [
            .. Economy.Supplies.Select(series => new Totals(series, Options.NewResults(), Options.NewResults())),
        ];
        runner.Run(Options.Paths, block => AddUp(block, totals));
        return totals.ToDictionary(total => total.Series, MomentsFrom);
    }

    private void AddUp(PathBlock block, Totals[] totals)
    {
        var sums = Array.ConvertAll(totals, _ => block.NewValues());
        var squares = Array.ConvertAll(totals, _ => block.NewValues());
        runner.Simulate(block, AddYear);
        for (var i = 0; i < totals.Length; i++)
        {
            block.Store(sums[i], totals[i].Sums);
            block.Store(squares[i], totals[i].Squares);
        }

        void AddYear(EconomyPaths paths, int year)
        {
            for (var i = 0; i < totals.Length; i++)
            {
                Accumulate(paths[totals[i].Series], sums[i], squares[i]);
            }
        }
    }

    private SeriesMoments MomentsFrom(Totals totals)
    {
        var name = totals.Series.Label();
        var sums = new Distribution(name, totals.Sums);
        var squares = new Distribution(name, totals.Squares);
        var mean = sums.Mean * (1.0 / Horizon);
        var m = mean.Value;

        // One path's mean of (x − m)².
        double MeanSquareGap(double square, double sum) => ((square - (2 * m * sum)) / Horizon) + (m * m);

        var variance = squares.Combine(sums, name, MeanSquareGap).Mean;
        var deviation = Math.Sqrt(Math.Max(0, variance.Value));
        var deviationError = deviation > 0 ? variance.StandardError / (2 * deviation) : 0;
        return new(mean, new(deviation, deviationError));
    }

    /// <summary>Each path's sum of a series over the years, and of its squares.</summary>
    private sealed record Totals(Series Series, double[] Sums, double[] Squares);
}

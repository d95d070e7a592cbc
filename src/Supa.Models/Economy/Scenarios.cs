using Supa.Simulation;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>An economy's paths over some years. They are the very paths that a projection with the same seed meets.</summary>
public sealed class Scenarios : ITabular
{
    private readonly Lazy<Dictionary<Series, SeriesMoments>> moments;

    internal Scenarios(IEconomy economy, int years, RunOptions options)
    {
        options.Validate();
        (Economy, Horizon, Options) = (economy, Guard.InRange(years, 1, RunOptions.YearLimit, "The number of years"), options);
        moments = new(PoolMoments);
    }

    /// <summary>The economy simulated.</summary>
    public IEconomy Economy { get; }

    /// <summary>The number of years.</summary>
    public int Horizon { get; }

    /// <summary>The paths and seed.</summary>
    public RunOptions Options { get; }

    /// <summary>A series in each year, from year 1.</summary>
    public Fan Fan(Series series)
    {
        Economy.Require("This fan", series);
        var (kept, values) = Simulation.Fan.Prepare(Options, Horizon);
        BlockRunner.Run(kept, block =>
        {
            var paths = Economy.Start(block);
            foreach (var year in values)
            {
                paths.Advance();
                block.Store(paths[series], year);
            }
        });
        return new($"{series.Label()}, a year", "Year", 1, values, Formats.Percent2);
    }

    /// <summary>A series' mean and standard deviation, pooled over all years and paths.</summary>
    public SeriesMoments Moments(Series series)
    {
        Economy.Require("This statistic", series);
        return moments.Value[series];
    }

    /// <inheritdoc/>
    public Table ToTable() => Table.Of(Invariant($"{Economy.Name} economy over {Horizon} years"), Economy.Supplies)
        .Column("Series", series => series.Label())
        .Column("Mean, a year", series => Moments(series).Mean, Formats.Percent2)
        .Column("Standard deviation", series => Moments(series).StandardDeviation, Formats.Percent2)
        .WithNotes($"Growth rates and returns are logarithmic. {Options}; ± is one Monte Carlo standard error.")
        .WithWarnings(Economy.Warnings);

    // Years within a path are dependent, so standard errors come from each path's averages.
    private Dictionary<Series, SeriesMoments> PoolMoments()
    {
        var totals = Economy.Supplies.Select(series => (Series: series, Sums: Options.NewResults(), Squares: Options.NewResults())).ToArray();
        BlockRunner.Run(Options, block =>
        {
            var paths = Economy.Start(block);
            var running = Array.ConvertAll(totals, _ => (Sum: block.NewValues(), Square: block.NewValues()));
            for (var year = 0; year < Horizon; year++)
            {
                paths.Advance();
                for (var i = 0; i < totals.Length; i++)
                {
                    Accumulate(paths[totals[i].Series], running[i].Sum, running[i].Square);
                }
            }

            for (var i = 0; i < totals.Length; i++)
            {
                block.Store(running[i].Sum, totals[i].Sums);
                block.Store(running[i].Square, totals[i].Squares);
            }
        });

        return totals.ToDictionary(total => total.Series, total =>
        {
            var name = total.Series.Label();
            var sums = new Distribution(name, total.Sums);
            var mean = sums.Mean * (1.0 / Horizon);
            var variance = new Distribution(name, total.Squares)
                .Combine(sums, name, (square, sum) => ((square - (2 * mean.Value * sum)) / Horizon) + (mean.Value * mean.Value)).Mean;
            var deviation = Math.Sqrt(Math.Max(0, variance.Value));
            return new SeriesMoments(mean, new(deviation, deviation > 0 ? variance.StandardError / (2 * deviation) : 0));
        });
    }

    [System.Runtime.CompilerServices.MethodImpl(Simd.Hot)]
    private static void Accumulate(PathValues values, PathValues sums, PathValues squares)
    {
        Span<Lanes> x = values.Lanes, sum = sums.Lanes, square = squares.Lanes;
        for (var i = 0; i < x.Length; i++)
        {
            sum[i] += x[i];
            square[i] += x[i] * x[i];
        }
    }
}

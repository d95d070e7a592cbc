using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>One series summarised within each 61-year run, as Tables A and B do.</summary>
/// <param name="Real">Each run's geometric mean growth above inflation.</param>
/// <param name="Nominal">Each run's geometric mean growth.</param>
/// <param name="Deviation">Each run's standard deviation of yearly nominal growth.</param>
internal sealed record RunAverages(Distribution Real, Distribution Nominal, Distribution Deviation)
{
    public const int Years = 61;

    public static Dictionary<string, RunAverages> Simulate(IEconomy economy, double growthShare, RunOptions options)
    {
        (string Name, Action<EconomyPaths, PathValues> Growth)[] series =
        [
            ("inflation", (paths, result) => Simple(paths[Series.PriceInflation], result)),
            ("wages", (paths, result) => Simple(paths[Series.WageInflation], result)),
            ("defensive", AssetMix.TreasuryDefensive.Returns),
            ("growth", AssetMix.TreasuryGrowth.Returns),
            ("portfolio", TreasuryStudy.Mix(growthShare).Returns),
        ];
        var totals = Array.ConvertAll(series, _ => new[] { options.NewResults(), options.NewResults(), options.NewResults() });
        BlockRunner.Run(options, block =>
        {
            var (paths, rate) = (economy.Start(block), block.NewValues());
            var running = Array.ConvertAll(series, _ => new[] { block.NewValues(1), block.NewValues(), block.NewValues() });
            for (var year = 0; year < Years; year++)
            {
                paths.Advance();
                for (var i = 0; i < series.Length; i++)
                {
                    series[i].Growth(paths, rate);
                    Accumulate(rate, running[i]);
                }
            }

            foreach (var (values, wholeRun) in running.SelectMany(values => values).Zip(totals.SelectMany(values => values)))
            {
                block.Store(values, wholeRun);
            }
        });

        var prices = new Distribution("Prices", totals[0][0]);
        return series.Zip(totals).ToDictionary(pair => pair.First.Name, pair =>
        {
            var (name, product) = (pair.First.Name, new Distribution(pair.First.Name, pair.Second[0], Formats.Percent2));
            return new RunAverages(
                product.Combine(prices, name, (growth, level) => Math.Pow(growth / level, 1.0 / Years) - 1),
                product.Select(name, growth => Math.Pow(growth, 1.0 / Years) - 1),
                new Distribution(name, pair.Second[1]).Combine(new(name, pair.Second[2]), name, (sum, squares) => Math.Sqrt((squares - (sum * sum / Years)) / (Years - 1))));
        });
    }

    [MethodImpl(Simd.Hot)]
    private static void Simple(PathValues logGrowth, PathValues result)
    {
        Simd.Exp(logGrowth, result);
        System.Numerics.Tensors.TensorPrimitives.Subtract(result.Span, 1, result.Span);
    }

    [MethodImpl(Simd.Hot)]
    private static void Accumulate(PathValues rates, PathValues[] running)
    {
        for (var i = 0; i < rates.Lanes.Length; i++)
        {
            var rate = rates.Lanes[i];
            running[0].Lanes[i] *= Simd.Max(Simd.All(1) + rate, Simd.All(0));
            running[1].Lanes[i] += rate;
            running[2].Lanes[i] += rate * rate;
        }
    }
}

using Supa.Economy;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>The mean and standard deviation of a mix's real log return, pooled over years and paths.</summary>
internal sealed record MixSummary(double LogMean, double LogSd)
{
    public static MixSummary Of(AssetMix mix, Scenarios scenarios)
    {
        var classes = mix.Holdings.Select(holding => holding.Asset);
        scenarios.Economy.Require("A summary of real returns", classes.Append(Series.PriceInflation));

        var sums = scenarios.Options.NewResults();
        var squares = scenarios.Options.NewResults();
        scenarios.Observe(block => AddUp(mix, block, sums, squares));

        var count = (double)sums.Length * scenarios.Horizon;
        var mean = sums.Sum() / count;
        var variance = (squares.Sum() / count) - (mean * mean);
        Guard.Require(
            double.IsFinite(variance),
            $"The mix ({mix}) loses everything in some year of the {scenarios.Economy.Name} economy, so it has no "
                + $"log return. Use another mix or a lower fee."
        );

        // What is left of a constant's variance is rounding.
        return new(mean, variance > 1e-14 ? Math.Sqrt(variance) : 0);
    }

    private static Action<EconomyPaths, int> AddUp(AssetMix mix, PathBlock block, double[] sums, double[] squares)
    {
        var returns = block.NewValues();
        var sum = block.NewValues();
        var square = block.NewValues();
        return (economy, year) =>
        {
            if (year == 0)
            {
                return;
            }

            mix.Returns(economy, returns);
            var inflation = economy[Series.PriceInflation].Lanes;
            for (var i = 0; i < inflation.Length; i++)
            {
                var growth = Lanes.One + returns.Lanes[i];
                var nominal = Simd.Choose(Simd.Above(growth, Lanes.Zero), Simd.Log(growth), Simd.All(double.NaN));
                var real = nominal - inflation[i];
                sum.Lanes[i] += real;
                square.Lanes[i] += real * real;
            }

            block.Store(sum, sums);
            block.Store(square, squares);
        };
    }
}

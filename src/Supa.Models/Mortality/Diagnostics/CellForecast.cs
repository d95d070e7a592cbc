using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>The quantiles of one cell's simulated death probability, with and without a crude rate's noise.</summary>
internal sealed class CellForecast
{
    private readonly int paths;
    private readonly OrderStatistics underlying;

    // The square roots of the crude rates. They rank as the crude probabilities do, so only a few need converting.
    private readonly OrderStatistics crudeRoots;

    /// <param name="probabilities">The cell on each path. The array is reordered.</param>
    /// <param name="noise">A standard normal draw for each path.</param>
    /// <param name="exposure">The cell's exposure.</param>
    public CellForecast(double[] probabilities, double[] noise, double exposure)
    {
        paths = probabilities.Length;
        crudeRoots = new(RootsWithNoise(probabilities, noise, exposure));
        underlying = new(probabilities);
    }

    public double Quantile(double probability) => Interpolate(probability, rank => underlying[rank]);

    public double QuantileWithNoise(double probability) =>
        Interpolate(probability, rank => Hazards.ToProbability(Math.Pow(crudeRoots[rank], 2)));

    // The square root of a Poisson count is close to normal, with a standard deviation of 1/2.
    [MethodImpl(Simd.Hot)]
    private static double[] RootsWithNoise(double[] probabilities, double[] noise, double exposure)
    {
        var roots = new double[probabilities.Length];
        var drawsToUnit = 2 * Math.Sqrt(exposure);
        for (var path = 0; path < roots.Length; path++)
        {
            var rootOfRate = Math.Sqrt(Hazards.FromProbability(probabilities[path]));
            roots[path] = Math.Max(0, rootOfRate + (noise[path] / drawsToUnit));
        }

        Guard.Require(
            !roots.AsSpan().Contains(double.NaN),
            $"A death probability is not from 0 to 1 on some path. "
                + $"The model explodes over this horizon: check its parameters."
        );
        return roots;
    }

    // As a Distribution's quantile is, without its standard error.
    private double Interpolate(double probability, Func<int, double> atRank)
    {
        var position = ((paths - 1) * probability) + 1;
        var whole = (int)position;
        var lower = atRank(whole - 1);
        return whole == paths ? lower : lower + ((position - whole) * (atRank(whole) - lower));
    }
}

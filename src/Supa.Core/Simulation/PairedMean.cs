using System.Runtime.CompilerServices;

namespace Supa.Simulation;

/// <summary>The mean of a quantity over two runs whose paths depend on each other in pairs, and on no others.</summary>
internal static class PairedMean
{
    /// <summary>
    /// The quantity may exist on only some paths, or on none of one run. The mean is then a ratio, and its error is the
    /// delta method's.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static Estimate Of(Distribution? first, Distribution? second)
    {
        Distribution[] halves = [.. new[] { first, second }.OfType<Distribution>()];
        if (halves.Length == 0)
        {
            return double.NaN;
        }

        var count = halves.Sum(half => (double)half.Count);
        var mean = halves.Sum(half => half.Mean.Value * half.Count) / count;

        var pairs = halves.Max(half => half.RunPaths);
        var gapOfPair = new double[pairs];
        foreach (var half in halves)
        {
            var paths = half.Subset?.Indexes;
            for (var place = 0; place < half.Count; place++)
            {
                gapOfPair[paths?[place] ?? place] += half[place] - mean;
            }
        }

        var sumOfSquares = gapOfPair.Sum(gap => gap * gap);
        return new(mean, Math.Sqrt(sumOfSquares * pairs / (pairs - 1)) / count);
    }
}

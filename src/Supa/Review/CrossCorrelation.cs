using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Supa.Review;

/// <summary>Pearson's correlation of two equations' residuals, with the p-value of its t test.</summary>
internal readonly record struct CrossCorrelation(double Value, double PValue)
{
    /// <summary>Over the years that both cover. They end in the same year.</summary>
    public static CrossCorrelation Of(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        var shared = Math.Min(first.Count, second.Count);
        var r = Correlation.Pearson(first.TakeLast(shared), second.TakeLast(shared));
        var freedom = shared - 2;
        var t = Math.Abs(r) * Math.Sqrt(freedom / (1 - (r * r)));
        return new(r, Math.Abs(r) < 1 ? 2 * StudentT.CDF(0, 1, freedom, -t) : 0);
    }
}

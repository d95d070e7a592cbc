using Supa.Simulation;

namespace Supa.ReleasedClient;

/// <summary>A few numbers that stand for a whole result.</summary>
internal static class Figures
{
    public static double[] Of(Estimate estimate) => [estimate.Value, estimate.StandardError];

    public static double[] Of(Distribution paths) => [.. Of(paths.Mean), paths.Quantile(0.1).Value, paths.Values[^1]];

    public static double[] Of(Fan fan) => [fan.Means().Sum(), fan.Quantiles(0.9).Sum()];
}

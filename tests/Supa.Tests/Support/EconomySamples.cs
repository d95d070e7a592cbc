using Supa.Economy;
using Supa.Simulation;

namespace Supa.Tests;

internal static class EconomySamples
{
    /// <summary>A series in one year, as the economy supplies it.</summary>
    public static Distribution In(this IEconomy economy, Series series, int year = 1, int paths = 50_000) =>
        economy.Simulate(year, paths).Fan(series).At(year);

    /// <summary>A log return or growth rate as an effective one.</summary>
    public static Distribution Effective(this Distribution logs) => logs.Select(logs.Name, log => Math.Exp(log) - 1);

    public static void HasMoments(this Distribution values, double mean, double deviation)
    {
        Expect.WithinError(mean, values.Mean);
        Expect.WithinError(deviation, values.StandardDeviation);
    }

    public static Estimate CovarianceWith(this Distribution x, Distribution y)
    {
        var xMean = x.Mean.Value;
        var yMean = y.Mean.Value;
        return x.Combine(y, "Covariance", (a, b) => (a - xMean) * (b - yMean)).Mean;
    }
}

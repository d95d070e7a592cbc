using MathNet.Numerics.Distributions;

namespace Supa.Economy;

/// <summary>
/// One series of a <see cref="RandomWalkModel"/>: an effective yearly return or growth rate that is normally
/// distributed.
/// </summary>
/// <param name="Series">What it is the return on.</param>
/// <param name="Mean">Its mean, as a decimal.</param>
/// <param name="Volatility">Its standard deviation.</param>
public sealed record NormalReturn(Series Series, double Mean, double Volatility)
{
    /// <summary>
    /// The worst return simulated. A normal return can lose more than everything, and then has no logarithm.
    /// </summary>
    public const double Floor = -0.99;

    internal double FloorProbability => Volatility > 0 ? Normal.CDF(Mean, Volatility, Floor) : 0;

    internal NormalReturn Checked()
    {
        Guard.Require(
            !Series.IsYield(),
            $"A random walk draws returns and growth rates, and {Series.Key()} is a yield. "
                + $"Leave it out, or use a model of yields such as IAA92."
        );
        Guard.Rate(Mean, -0.5, 1, $"The mean of {Series.Key()}");
        Guard.Rate(Volatility, 0, 1, $"The standard deviation of {Series.Key()}");
        return this;
    }
}

using MathNet.Numerics.Distributions;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// The share of policies that lapse or are surrendered in a year: normal, as in Lang (1998), paragraph 5.3, and held
/// between 0 and 1.
/// </summary>
/// <param name="Mean">The expected rate, which new business replaces: from 0 to 1.</param>
/// <param name="Volatility">Its standard deviation: from 0 to 1.</param>
public sealed record LapseRate(double Mean, double Volatility)
{
    private const double NotableProbability = 1e-5;

    private double ChanceOutOfRange =>
        Volatility > 0 ? Normal.CDF(Mean, Volatility, 0) + 1 - Normal.CDF(Mean, Volatility, 1) : 0;

    internal LapseRate Checked()
    {
        Guard.Fraction(Mean, "The mean lapse rate");
        Guard.Fraction(Volatility, "The standard deviation of the lapse rate");
        return this;
    }

    internal IEnumerable<string> Warnings(ProfitSource product)
    {
        if (ChanceOutOfRange > NotableProbability)
        {
            var chance = Formats.Apply(ChanceOutOfRange, "0.###%");
            yield return $"{product.Label()}: the normal lapse rate falls outside 0 to 1 in {chance} of years, "
                + "and is held at the limit.";
        }
    }
}

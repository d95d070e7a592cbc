using MathNet.Numerics.Distributions;
using static Supa.Papers.Exercise;

namespace Supa.Papers;

/// <summary>The answers for lesson 5, on portfolios and utility.</summary>
internal static class InvestmentAnswers
{
    public static Exercise LeastRisk()
    {
        const double firstVariance = 0.06 * 0.06;
        const double secondVariance = 0.18 * 0.18;
        const double covariance = 0.2 * 0.06 * 0.18;
        const double weight = (secondVariance - covariance) / (firstVariance + secondVariance - (2 * covariance));
        return Ask(
            weight,
            "Read the first of the holdings of MinimumVariance().",
            (0.9, "That ignores the correlation.")
        );
    }

    public static Exercise Leverage()
    {
        const double meanBeforeInterest = 2 * 0.08;
        static double ChanceOfLosingAQuarter(double mean) => Normal.CDF(mean, stddev: 2 * 0.15, -0.25);
        return Ask(
            ChanceOfLosingAQuarter(meanBeforeInterest - 0.06),
            "Borrowing as much again doubles the standard deviation.",
            (ChanceOfLosingAQuarter(meanBeforeInterest), "The loan's interest must be paid.")
        );
    }

    public static Exercise Doubling()
    {
        var growthIfAllBad = Math.Pow(0.95, 10);
        var goodYearsNeeded = Math.Log(2 / growthIfAllBad) / Math.Log(1.12 / 0.95);
        return Ask(1 - Binomial.CDF(0.7, 10, Math.Floor(goodYearsNeeded)), "How many good years does it take?");
    }

    // Under logarithmic utility the certainty equivalent is the geometric mean, and a fire leaves a fifth of her
    // wealth.
    public static Exercise FireInsurance() =>
        Ask(
            500_000 * (1 - Math.Pow(0.2, 0.01)),
            "Wealth less the certainty equivalent of going uninsured.",
            (4_000, "That is the expected loss. She would pay more.")
        );
}

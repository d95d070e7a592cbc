using MathNet.Numerics.Distributions;
using static Supa.Papers.Exercise;

namespace Supa.Papers;

/// <summary>The answers for lessons 6 and 7, on life and general insurers.</summary>
internal static class InsurerAnswers
{
    // Lesson 6's insurer.
    private const int Policies = 500;
    private const double SumInsured = 200_000;
    private const double DeathProbability = 0.01;
    private const double Premiums = Policies * 2_400;

    private const double LossesPerPolicy = 0.2;

    // Lesson 7's sizes of loss.
    private static readonly (double Size, double Probability)[] Losses =
    [
        (400, 0.5),
        (2_000, 0.3),
        (10_000, 0.15),
        (50_000, 0.05),
    ];

    private static IEnumerable<int> PossibleDeaths => Enumerable.Range(0, Policies + 1);

    // The premiums meet six claims, and with the capital, eight.
    public static Exercise Ruin() =>
        Ask(
            1 - ChanceOfAtMost(8),
            "How many claims can capital and premiums meet?",
            (1 - ChanceOfAtMost(6), "The capital is there to pay claims too.")
        );

    public static Exercise Capital()
    {
        var claims = PossibleDeaths.First(deaths => ChanceOfAtMost(deaths) >= 0.995);
        return Ask((SumInsured * claims) - Premiums, "Find the claims to provide for, and take off the premiums.");
    }

    public static Exercise StopLoss()
    {
        static double NetClaims(int deaths) => Math.Min(SumInsured * deaths, 1_600_000);
        var expectedClaims = PossibleDeaths.Sum(deaths =>
            NetClaims(deaths) * Binomial.PMF(DeathProbability, Policies, deaths)
        );
        return Ask(
            Premiums - 60_000 - expectedClaims,
            "Add a StopLoss.",
            (140_000, "The reinsurer pays some of the claims.")
        );
    }

    public static Exercise BestPremium()
    {
        const double sellsNone = 1_200 / 0.25;
        const double breaksEven = SumInsured * DeathProbability;
        return Ask((sellsNone + breaksEven) / 2, "Profit is zero at two premiums, and highest midway between them.");
    }

    public static Exercise RiskPremium()
    {
        const double deductible = 500;
        const double limit = 20_000;
        var premium = LossesPerPolicy * Expected(loss => Math.Clamp(loss - deductible, 0, limit));
        var limitOnLoss = LossesPerPolicy * Expected(loss => Math.Clamp(loss - deductible, 0, limit - deductible));
        return Ask(
            premium,
            "Work out what the policy pays on each size of loss.",
            (limitOnLoss, "The limit is on the payment, after the deductible.")
        );
    }

    public static Exercise ExcessOfLoss()
    {
        const double retention = 8_000;
        var ceded = 1_000 * LossesPerPolicy * Expected(loss => Math.Max(0, loss - retention));
        return Ask(ceded, "The reinsurer pays only the part of each claim above the retention.");
    }

    public static Exercise GrossPremium()
    {
        const double costs = (575 * 1.08) + 60;
        const double commissionAndProfit = 0.12 + 0.05;
        return Ask(
            costs / (1 - commissionAndProfit),
            "Commission and profit are shares of the answer itself.",
            (costs * (1 + commissionAndProfit), "That takes commission and profit as shares of the costs.")
        );
    }

    // Half of the fleet's 1.5 losses are of $400. There must be at most two of those, and none larger.
    public static Exercise SmallTotal()
    {
        const double small = 0.75;
        var chance = Math.Exp(-1.5) * (1 + small + (small * small / 2));
        return Ask(chance, "There can be no claim, one small claim or two.");
    }

    private static double ChanceOfAtMost(int deaths) => Binomial.CDF(DeathProbability, Policies, deaths);

    private static double Expected(Func<double, double> payment) =>
        Losses.Sum(loss => loss.Probability * payment(loss.Size));
}

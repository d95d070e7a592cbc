using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;
using static Supa.Papers.Exercise;

namespace Supa.Papers;

/// <summary>The answers for the tour and lessons 1 and 2, on saving and spending.</summary>
internal static class SavingsAnswers
{
    // The exercises ask for this many paths, with any seed.
    private const int StudentPaths = 20_000;
    private const int KeyPaths = 100_000;

    public static Exercise PresentValue()
    {
        var growth = Math.Pow(1.05, 20);
        return Ask(
            10_000 / growth,
            "A rate has a Discount method.",
            (10_000 * growth, "That accumulates the money. Discount it.")
        );
    }

    public static Exercise HigherContributions()
    {
        var outcome = Project(Member.Graduate with { ContributionRate = 0.15 });
        return Ask(WithStudentsError(outcome.RealRetirementBalance.Mean), "Use 'with' to change ContributionRate.");
    }

    public static Exercise LevelPayments()
    {
        var balance = 6_000 * Accumulated(0.065, 35);
        return Ask(
            balance,
            "Level payments, valued at year 35.",
            (balance * 1.065, "That is for payments at the start of each year.")
        );
    }

    public static Exercise GrowingSalary()
    {
        const double keptAfterTax = 0.85;
        const double firstContribution = 70_000 * 0.12 * keptAfterTax;
        var nominal = firstContribution * (Math.Pow(1.06, 40) - Math.Pow(1.035, 40)) / (0.06 - 0.035);
        var real = nominal / Math.Pow(1.025, 40);
        return Ask(
            real,
            "Accumulate growing payments, then deflate.",
            (nominal, "That is in the dollars of year 40."),
            (real / keptAfterTax, "Contributions are taxed.")
        );
    }

    public static Exercise HigherFee()
    {
        // 7% less tax of 15% is 5.95%, from which come fees of 1.5% and 0.5%.
        var dear = Accumulated(0.0445, 40);
        var cheap = Accumulated(0.0545, 40);
        return Ask(
            1 - (dear / cheap),
            "The size of the contribution cancels, so use 1.",
            ((cheap / dear) - 1, "Measure the loss against the larger balance.")
        );
    }

    public static Exercise GrowingIncome()
    {
        // The payments grow as fast as they are discounted.
        const double value = 25 * 45_000;
        return Ask(
            value,
            "What is each payment worth today?",
            (value / 1.03, "That is for payments at the end of each year.")
        );
    }

    public static Exercise MissedPayments()
    {
        var atYearTen = 10_000 * Accumulated(0.06, 5);
        return Ask(
            atYearTen * Math.Pow(1.06, 20),
            "Accumulate only the five missed payments.",
            (50_000, "The missed payments would have earned returns too.")
        );
    }

    // The second and third withdrawals forgo the last year's return, of 25% or -20%. The second forgoes 5% before that.
    public static Exercise OrderOfReturns() =>
        Ask(
            40_000 * (1.25 - 0.8) * (1 + 1.05),
            "Work year by year: withdraw, then earn the return.",
            (0, "The order does not matter to a lump sum, but it does once money is drawn.")
        );

    public static Exercise LaterRetirement()
    {
        var outcome = Project(Member.Graduate with { RetirementAge = 67 });
        return Ask(WithStudentsError(outcome.RuinProbability), "Change RetirementAge, and read RuinProbability.");
    }

    /// <summary>The accumulated value of 1 a year in arrears.</summary>
    private static double Accumulated(double rate, int years) => (Math.Pow(1 + rate, years) - 1) / rate;

    private static Outcome Project(Member member) =>
        Projection.Run(member, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), KeyPaths, seed: 2020);

    /// <summary>The error of the gap between the key's run and a student's.</summary>
    private static Estimate WithStudentsError(Estimate key) =>
        new(key.Value, key.StandardError * Math.Sqrt(1 + ((double)KeyPaths / StudentPaths)));
}

using static Supa.Papers.Exercise;

namespace Supa.Papers;

/// <summary>The answers for lesson 8, on spending in retirement.</summary>
internal static class DrawdownAnswers
{
    // Next year's spending is this year's times (β p R)^(1/γ), and the two must cost the balance.
    public static Exercise TwoYears()
    {
        static double Spending(double lives) => 100_000 / (1 + (Math.Sqrt(0.97 * lives * 1.02) / 1.02));

        return Ask(
            Spending(lives: 0.6),
            "Next year's spending is this year's times (β p R)^(1/γ).",
            (Spending(lives: 1), "She may not live to spend the rest.")
        );
    }

    // With logarithmic utility, spending is the balance over the discounted years to come, whatever the returns.
    public static Exercise LogarithmicSpending()
    {
        static double Spending(double yearlyWeight) => 400_000 * (1 - yearlyWeight) / (1 - Math.Pow(yearlyWeight, 20));

        return Ask(
            Spending(0.97 * 0.95),
            "Divide the balance by N, the discounted number of years alive.",
            (Spending(0.97), "Each later year is also weighted by the chance of reaching it.")
        );
    }

    public static Exercise TaperedPension()
    {
        static double Pension(double balance) => 32_180.2 - (0.078 * (balance - 333_000));

        const double nextBalance = 10_000 * 1.01;
        return Ask(
            1 - ((nextBalance + Pension(500_000 + nextBalance) - Pension(500_000)) / 10_000),
            "Each dollar of next year's balance costs 7.8 cents of that year's pension.",
            (0.078 - 0.01, "The interest is assessed as well.")
        );
    }

    // At a risk aversion of 2 the certainty equivalent is the harmonic mean.
    public static Exercise CostOfUnevenSpending() =>
        Ask(
            60_000 - (2 / ((1 / 80_000.0) + (1 / 40_000.0))),
            "Average the two years' utilities, and find the level spending that has that utility.",
            (
                2 / ((1 / 80_000.0) + (1 / 40_000.0)),
                "That is the certainty equivalent. The cost is how far it falls short."
            )
        );
}

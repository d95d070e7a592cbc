using Supa.Finance;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// Benefits that depend on a life. Every policy is valued the same way: amount × probability × discount, summed.
/// </summary>
public abstract record LifePolicy
{
    /// <summary>The years from birth to the end of the oldest age.</summary>
    internal const int LongestTerm = Ages.Limit + 1;

    /// <summary>The years after which no benefit can be paid, or null if that depends on the life.</summary>
    internal virtual int? CoverYears => null;

    /// <summary>Whether its cash flows are the points of an integral over time.</summary>
    internal virtual bool IsContinuous => false;

    /// <summary>Each benefit that could be paid, with its chance.</summary>
    /// <remarks>
    /// A continuous benefit is given at the points of a Gauss-Legendre rule, eight or more to a year.
    /// </remarks>
    public abstract CashFlows Benefits(Life life);

    /// <summary>The expected present value of the benefits, which is the single premium before expenses.</summary>
    public double Value(Life life, IDiscount discount)
    {
        Guard.NotNull(life);
        Guard.NotNull(discount);
        return Benefits(life).PresentValue(discount);
    }

    /// <summary>The valuation, benefit by benefit.</summary>
    public Table Working(Life life, IDiscount discount) =>
        PricingTables.Working(this, Guard.NotNull(life), Guard.NotNull(discount));

    /// <summary>
    /// The level premium a year, paid in advance while the life lasts, whose expected present value meets benefits and
    /// expenses.
    /// </summary>
    /// <remarks>It is <see cref="LifeContract.Premium"/>, and a contract also gives policy values.</remarks>
    /// <param name="life">The life insured.</param>
    /// <param name="discount">A flat rate or a curve.</param>
    /// <param name="years">
    /// The most years for which premiums are paid: 1 for a single premium, null for as long as the cover lasts.
    /// </param>
    /// <param name="paymentsPerYear">The number of instalments a year.</param>
    /// <param name="expenses">The insurer's expenses. Without them this is the net premium.</param>
    /// <exception cref="InputException">
    /// Premiums would be paid for less than a year, or would outlast the cover.
    /// </exception>
    public double Premium(
        Life life,
        IDiscount discount,
        int? years,
        int paymentsPerYear = 1,
        PolicyExpenses? expenses = null
    )
    {
        var contract = new LifeContract(this)
        {
            PremiumYears = years,
            PaysThroughout = true,
            PremiumsPerYear = paymentsPerYear,
            Expenses = expenses ?? new(),
        };
        return contract.Premium(life, discount);
    }

    /// <summary>
    /// The benefits' present value on simulated lifetimes, whose mean is <see cref="Value"/>. Runs on one life and seed
    /// share their lifetimes.
    /// </summary>
    /// <exception cref="InputException">
    /// There are not 1 to 50 million paths, or the policy is of your own kind.
    /// </exception>
    public Distribution Simulate(Life life, IDiscount discount, int paths = 10_000, int seed = 1)
    {
        Guard.NotNull(life);
        Guard.NotNull(discount);
        Setting[] settings = [new("Policy", GetType().Name), .. Setting.Of("Policy", this)];
        var simulation = new LifeSimulation(life, new(paths, seed)) { Discount = discount, Settings = settings };
        return simulation.Of(
            "Present value of the benefits",
            Formats.Cents,
            PresentValueOnExit(life, discount, perClaim: 0)
        );
    }

    /// <summary>The benefits, each with the cost of paying it.</summary>
    internal virtual CashFlows BenefitsWithExpense(Life life, double perClaim)
    {
        CashFlow WithExpense(CashFlow benefit) =>
            benefit.Amount > 0 ? benefit with { Amount = benefit.Amount + perClaim } : benefit;
        return CashFlows.Of(Benefits(life).Select(WithExpense));
    }

    /// <summary>The present value of what is paid, with the cost of paying it, once the life's end is known.</summary>
    internal virtual Func<Exit, double> PresentValueOnExit(Life life, IDiscount discount, double perClaim) =>
        throw Guard.Error(
            $"{GetType().Name} gives the chance of each benefit, but not which are paid together. "
                + $"Simulate a LifeAnnuity or a LifeInsurance, or value it on the lifetimes of Life.Simulate."
        );

    private protected static int CheckedYears(int years, string name) =>
        Guard.InRange(years, 0, LongestTerm, $"{name}, in years,");
}

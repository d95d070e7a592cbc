using Supa.Finance;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>Benefits that depend on a life. Every policy is valued the same way: amount × probability × discount, summed.</summary>
public abstract record LifePolicy
{
    /// <summary>The years after which no benefit can be paid, or null if that depends on the life.</summary>
    private protected virtual int? CoverYears => null;

    /// <summary>Each benefit that could be paid, with its chance.</summary>
    public abstract CashFlows Benefits(Life life);

    /// <summary>The expected present value of the benefits, which is the single premium before expenses.</summary>
    public double Value(Life life, IDiscount discount) => Benefits(life).PresentValue(discount);

    /// <summary>The valuation, benefit by benefit.</summary>
    public Table Working(Life life, IDiscount discount) => Benefits(life).Working(discount).WithNotes($"Probabilities are for {life}.");

    /// <summary>The level premium a year, paid in advance while the life lasts, whose expected present value meets benefits and expenses.</summary>
    /// <param name="life">The life insured.</param>
    /// <param name="discount">A flat rate or a curve.</param>
    /// <param name="years">The most years for which premiums are paid: 1 for a single premium, null for as long as the cover lasts.</param>
    /// <param name="paymentsPerYear">The number of instalments a year.</param>
    /// <param name="expenses">The insurer's expenses. Without them this is the net premium.</param>
    public double Premium(Life life, IDiscount discount, int? years, int paymentsPerYear = 1, PolicyExpenses? expenses = null)
    {
        Guard.InRange(years ?? 1, 1, Ages.Limit + 1, "The number of years of premiums");
        Guard.Require(!(years > CoverYears), $"Premiums for {years} years would outlast the policy's {CoverYears}. Pay them for {CoverYears} years or fewer.");
        var premiums = new LifeAnnuity { Timing = Timing.Advance, Years = years ?? CoverYears, PaymentsPerYear = paymentsPerYear }.Value(life, discount);
        var costs = expenses ?? new();
        return (Value(life, discount) + costs.Initial + (costs.PerYear * premiums)) / (premiums * (1 - costs.ShareOfPremium));
    }
}

using Supa.Finance;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>
/// Benefits that depend on a life. Every policy is valued the same way: amount × probability × discount, summed.
/// </summary>
public abstract record LifePolicy
{
    /// <summary>The years from birth to the end of the oldest age.</summary>
    private protected const int LongestTerm = Ages.Limit + 1;

    /// <summary>The years after which no benefit can be paid, or null if that depends on the life.</summary>
    private protected virtual int? CoverYears => null;

    /// <summary>Each benefit that could be paid, with its chance.</summary>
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
    /// <remarks>
    /// (benefits + initial expense + yearly expense × ä) / (ä × (1 − share of premium)), where ä is the value of 1 a
    /// year paid as the premiums are.
    /// </remarks>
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
        var premiumYears = years ?? CoverYears;
        Guard.InRange(premiumYears ?? 1, 1, LongestTerm, "The number of years of premiums");
        var outlastsCover = years > CoverYears;
        Guard.Require(
            !outlastsCover,
            $"Premiums for {years} years would outlast the policy's {CoverYears}. "
                + $"Pay them for {CoverYears} years or fewer."
        );
        expenses ??= new();

        var oneAYear = new LifeAnnuity
        {
            Timing = Timing.Advance,
            Years = premiumYears,
            PaymentsPerYear = paymentsPerYear,
        };
        var annuityDue = oneAYear.Value(life, discount);
        var renewalExpenses = expenses.PerYear * annuityDue;
        var outgo = Value(life, discount) + expenses.Initial + renewalExpenses;
        return outgo / (annuityDue * (1 - expenses.ShareOfPremium));
    }
}

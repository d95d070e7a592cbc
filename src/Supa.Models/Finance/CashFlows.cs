using System.Collections;
using Supa.Numerics;
using Supa.Tables;

namespace Supa.Finance;

/// <summary>
/// Payments in order of time, certain or contingent, that can be valued at a flat rate or on a curve.
/// </summary>
/// <example><code>CashFlows.Level(1_000, years: 10).PresentValue(InterestRate.Effective(0.05))</code></example>
public sealed class CashFlows : IEnumerable<CashFlow>, ITabular
{
    private const double DaysInYear = 365;

    private static readonly Bracket Yields = new(-0.5, 1);

    private readonly CashFlow[] flows;

    private CashFlows(CashFlow[] flows, IReadOnlyList<string> warnings)
    {
        this.flows = flows;
        Warnings = warnings;
    }

    /// <summary>What a reader must know about where the payments or their probabilities came from.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Any payments, in any order.</summary>
    /// <exception cref="InputException">
    /// A term is negative, an amount is not finite, or a probability is not from 0 to 1.
    /// </exception>
    public static CashFlows Of(params IEnumerable<CashFlow> flows)
    {
        Guard.NotNull(flows);
        return new([.. flows.Select(Checked).OrderBy(flow => flow.Term)], warnings: []);
    }

    /// <summary>One amount for each year in turn.</summary>
    /// <exception cref="InputException">An amount is not finite.</exception>
    public static CashFlows Yearly(IEnumerable<double> amounts, Timing timing = Timing.Arrears)
    {
        Guard.NotNull(amounts);
        return Of(amounts.Select((amount, year) => new CashFlow(PeriodsUntilDue(year, timing), amount)));
    }

    /// <summary>The same amount a year, in equal instalments.</summary>
    /// <exception cref="InputException">
    /// The amount is not finite, or there are not 0 to 1,000 years and 1 to 366 payments a year.
    /// </exception>
    public static CashFlows Level(
        double amountPerYear,
        int years,
        Timing timing = Timing.Arrears,
        int paymentsPerYear = 1
    ) => Growing(amountPerYear, growth: 0, years, timing, paymentsPerYear);

    /// <summary>
    /// An amount a year, in equal instalments, that rises by <paramref name="growth"/> at the start of each year after
    /// the first.
    /// </summary>
    /// <exception cref="InputException">
    /// The amount is not finite, the growth is not from −100% to 100%, or there are not 0 to 1,000 years and 1 to 366
    /// payments a year.
    /// </exception>
    public static CashFlows Growing(
        double firstYear,
        double growth,
        int years,
        Timing timing = Timing.Arrears,
        int paymentsPerYear = 1
    )
    {
        Guard.Finite(firstYear, "The first year's amount");
        Guard.Rate(growth, -1, 1, "The growth rate");
        Guard.InRange(years, 0, 1000, "The number of years");
        Guard.InRange(paymentsPerYear, 1, 366, "The number of payments a year");
        return Of(Enumerable.Range(0, years * paymentsPerYear).Select(Instalment));

        CashFlow Instalment(int period)
        {
            var wholeYears = period / paymentsPerYear;
            var yearlyAmount = firstYear * Math.Pow(1 + growth, wholeYears);
            return new(PeriodsUntilDue(period, timing) / paymentsPerYear, yearlyAmount / paymentsPerYear);
        }
    }

    /// <summary>Payments on calendar dates, seen from <paramref name="valuationDate"/>. A year is 365 days.</summary>
    /// <exception cref="InputException">
    /// A payment is before the valuation date, or its amount is not finite.
    /// </exception>
    public static CashFlows Dated(DateOnly valuationDate, params IEnumerable<(DateOnly Date, double Amount)> payments)
    {
        Guard.NotNull(payments);
        return Of(payments.Select(payment => new CashFlow(YearsUntil(payment.Date), payment.Amount)));

        double YearsUntil(DateOnly date)
        {
            Guard.Require(
                date >= valuationDate,
                $"The payment on {date:yyyy-MM-dd} is before the valuation date, {valuationDate:yyyy-MM-dd}. "
                    + $"Value from the first payment's date, then use ValueAt."
            );
            return (date.DayNumber - valuationDate.DayNumber) / DaysInYear;
        }
    }

    /// <summary>Both sets of payments.</summary>
    public static CashFlows operator +(CashFlows left, CashFlows right)
    {
        Guard.NotNull(left);
        Guard.NotNull(right);
        return Of([.. left, .. right]).WithWarnings([.. left.Warnings, .. right.Warnings]);
    }

    /// <summary>The first set received and the second paid.</summary>
    public static CashFlows operator -(CashFlows left, CashFlows right)
    {
        Guard.NotNull(left);
        Guard.NotNull(right);
        return left + (right * -1);
    }

    /// <summary>Every amount scaled.</summary>
    /// <exception cref="InputException">An amount would not be finite.</exception>
    public static CashFlows operator *(CashFlows flows, double factor)
    {
        Guard.NotNull(flows);
        return flows.WithEach(flow => flow with { Amount = flow.Amount * factor });
    }

    /// <summary>The same payments, each a number of years later.</summary>
    /// <exception cref="InputException">A payment would fall before now.</exception>
    public CashFlows DeferredBy(double years) => WithEach(flow => flow with { Term = flow.Term + years });

    /// <summary>The payments with more for their readers to be told.</summary>
    public CashFlows WithWarnings(params IEnumerable<string> warnings)
    {
        var added = Frozen.List(warnings);
        return new(flows, [.. Warnings.Union(added)]);
    }

    /// <summary>The expected present value: the sum of amount × probability × discount factor.</summary>
    public double PresentValue(IDiscount discount)
    {
        Guard.NotNull(discount);
        return flows.Sum(flow => flow.PresentValue(discount));
    }

    /// <summary>
    /// The value after <paramref name="term"/> years, with earlier payments accumulated and later ones discounted.
    /// </summary>
    /// <exception cref="InputException">The term is negative.</exception>
    public double ValueAt(double term, IDiscount discount)
    {
        Guard.NotNegative(term, "The term");
        return PresentValue(discount) / discount.Discount(term);
    }

    /// <summary>
    /// The mean term in years, weighted by present value (Macaulay's duration, or Fisher and Weil's on a curve).
    /// </summary>
    /// <exception cref="InputException">The payments are worth 0.</exception>
    public double Duration(IDiscount discount)
    {
        var value = PresentValue(discount);
        Guard.Require(
            value != 0,
            $"These payments are worth 0, so they have no duration. "
                + $"Take the durations of receipts and outgoings separately."
        );
        return flows.Sum(flow => flow.Term * flow.PresentValue(discount)) / value;
    }

    /// <summary>The effective rate a year at which the payments are worth 0.</summary>
    /// <exception cref="InputException">
    /// The payments do not change sign exactly once, which is what makes the rate unique, or it is not from −50% to
    /// 100%.
    /// </exception>
    public InterestRate Yield()
    {
        var changes = SignChanges();
        Guard.Require(
            changes == 1,
            $"These payments change sign {changes} times, so they may have no yield or several. "
                + $"Give outlays and then receipts, or compare present values."
        );

        var root = Root.Narrow(rate => PresentValue(InterestRate.Effective(rate)), Yields)
            ?? throw Guard.Error(
                $"The yield of these payments is not between -50% and 100% a year. Check their amounts and terms."
            );
        return InterestRate.Effective(root.Middle);
    }

    /// <summary>The valuation, payment by payment.</summary>
    public Table Working(IDiscount discount) => FinanceTables.Working(this, Guard.NotNull(discount));

    /// <inheritdoc/>
    public Table ToTable() => FinanceTables.Of(this);

    /// <inheritdoc/>
    public IEnumerator<CashFlow> GetEnumerator() => flows.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static double PeriodsUntilDue(int period, Timing timing) => timing == Timing.Arrears ? period + 1 : period;

    private static CashFlow Checked(CashFlow flow)
    {
        Guard.NotNegative(flow.Term, "A payment's term");
        Guard.Finite(flow.Amount, "A payment's amount");
        Guard.Fraction(flow.Probability, "A payment's probability");
        return flow;
    }

    private CashFlows WithEach(Func<CashFlow, CashFlow> change) => Of(flows.Select(change)).WithWarnings(Warnings);

    private int SignChanges()
    {
        var netByTerm = flows.GroupBy(flow => flow.Term).Select(due => due.Sum(flow => flow.ExpectedAmount));
        var signs = netByTerm.Where(net => net != 0).Select(Math.Sign).ToArray();
        return signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second);
    }
}

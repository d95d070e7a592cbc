using System.Collections;
using Supa.Numerics;
using Supa.Tables;

namespace Supa.Finance;

/// <summary>Payments in order of time, certain or contingent, that can be valued at a flat rate or on a curve.</summary>
/// <example><code>CashFlows.Level(1_000, years: 10).PresentValue(InterestRate.Effective(0.05))</code></example>
public sealed class CashFlows : IEnumerable<CashFlow>, ITabular
{
    private const double DaysInYear = 365;
    private readonly CashFlow[] flows;

    private CashFlows(CashFlow[] flows, IReadOnlyList<string> warnings) => (this.flows, Warnings) = (flows, warnings);

    /// <summary>What a reader must know about where the payments or their probabilities came from.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Any payments, in any order.</summary>
    public static CashFlows Of(params IEnumerable<CashFlow> flows) => new([.. flows.Select(Checked).OrderBy(flow => flow.Term)], []);

    /// <summary>One amount for each year in turn.</summary>
    public static CashFlows Yearly(IEnumerable<double> amounts, Timing timing = Timing.Arrears) =>
        Of(amounts.Select((amount, year) => new CashFlow(timing == Timing.Arrears ? year + 1 : year, amount)));

    /// <summary>The same amount a year, in equal instalments.</summary>
    public static CashFlows Level(double amountPerYear, int years, Timing timing = Timing.Arrears, int paymentsPerYear = 1) =>
        Growing(amountPerYear, 0, years, timing, paymentsPerYear);

    /// <summary>An amount a year, in equal instalments, that rises by <paramref name="growth"/> at the start of each year after the first.</summary>
    public static CashFlows Growing(double firstYear, double growth, int years, Timing timing = Timing.Arrears, int paymentsPerYear = 1)
    {
        Guard.Finite(firstYear, "The first year's amount");
        Guard.Rate(growth, -1, 1, "The growth rate");
        Guard.InRange(years, 0, 1000, "The number of years");
        Guard.InRange(paymentsPerYear, 1, 366, "The number of payments a year");
        return Of(Enumerable.Range(0, years * paymentsPerYear).Select(k => new CashFlow(
            (timing == Timing.Arrears ? k + 1.0 : k) / paymentsPerYear, firstYear * Math.Pow(1 + growth, k / paymentsPerYear) / paymentsPerYear)));
    }

    /// <summary>Payments on calendar dates, seen from <paramref name="valuationDate"/>. A year is 365 days.</summary>
    public static CashFlows Dated(DateOnly valuationDate, params IEnumerable<(DateOnly Date, double Amount)> payments) =>
        Of(payments.Select(payment => payment.Date >= valuationDate
            ? new CashFlow((payment.Date.DayNumber - valuationDate.DayNumber) / DaysInYear, payment.Amount)
            : throw Guard.Error($"The payment on {payment.Date:yyyy-MM-dd} is before the valuation date, {valuationDate:yyyy-MM-dd}. Value from the first payment's date, then use ValueAt.")));

    /// <summary>Both sets of payments.</summary>
    public static CashFlows operator +(CashFlows left, CashFlows right) => Of([.. left, .. right]).WithWarnings([.. left.Warnings, .. right.Warnings]);

    /// <summary>The first set received and the second paid.</summary>
    public static CashFlows operator -(CashFlows left, CashFlows right) => left + (right * -1);

    /// <summary>Every amount scaled.</summary>
    public static CashFlows operator *(CashFlows flows, double factor) => Of(flows.Select(flow => flow with { Amount = flow.Amount * factor })).WithWarnings(flows.Warnings);

    /// <summary>The same payments, each a number of years later.</summary>
    public CashFlows DeferredBy(double years) => Of(flows.Select(flow => flow with { Term = flow.Term + years })).WithWarnings(Warnings);

    /// <summary>The payments with more for their readers to be told.</summary>
    public CashFlows WithWarnings(params IEnumerable<string> warnings) => new(flows, [.. Warnings.Union(warnings)]);

    /// <summary>The expected present value: the sum of amount × probability × discount factor.</summary>
    public double PresentValue(IDiscount discount) => flows.Sum(flow => flow.PresentValue(discount));

    /// <summary>The value at a later time, with earlier payments accumulated and later ones discounted.</summary>
    public double ValueAt(double term, IDiscount discount) => PresentValue(discount) / discount.Discount(Guard.NotNegative(term, "The term"));

    /// <summary>The mean term in years, weighted by present value (Macaulay's duration, or Fisher and Weil's on a curve).</summary>
    public double Duration(IDiscount discount)
    {
        var value = PresentValue(discount);
        Guard.Require(value != 0, $"These payments are worth 0, so they have no duration. Take the durations of receipts and outgoings separately.");
        return flows.Sum(flow => flow.Term * flow.PresentValue(discount)) / value;
    }

    /// <summary>The effective rate at which the payments are worth 0. They must change sign exactly once, which makes it unique.</summary>
    public InterestRate Yield()
    {
        var signs = flows.GroupBy(flow => flow.Term).Select(due => Math.Sign(due.Sum(flow => flow.Amount * flow.Probability))).Where(sign => sign != 0).ToArray();
        var changes = signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second);
        Guard.Require(changes == 1, $"These payments change sign {changes} times, so they may have no yield or several. Give outlays and then receipts, or compare present values.");
        return InterestRate.Effective(Root.Narrow(rate => PresentValue(InterestRate.Effective(rate)), new(-0.5, 1))?.Middle
            ?? throw Guard.Error($"The yield of these payments is not between -50% and 100% a year. Check their amounts and terms."));
    }

    /// <summary>The valuation, payment by payment.</summary>
    public Table Working(IDiscount discount) => Rows("Amount × probability × discount")
        .Column("Discount factor", flow => discount.Discount(flow.Term), "0.000000")
        .Column("Present value", flow => flow.PresentValue(discount), AmountFormat)
        .WithNotes($"The present values sum to {Formats.Apply(PresentValue(discount), AmountFormat)}.")
        .WithWarnings(Warnings.Union(discount.Warnings));

    /// <inheritdoc/>
    public Table ToTable() => Rows("Cash flows").WithWarnings(Warnings);

    /// <inheritdoc/>
    public IEnumerator<CashFlow> GetEnumerator() => flows.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // Annuities of 1 a year need more places than dollar amounts do.
    private string AmountFormat => flows.Any(flow => Math.Abs(flow.Amount) >= 10) ? "#,##0.00" : "0.000000";

    private Table<CashFlow> Rows(string title) => Table.Of(title, flows)
        .Column("Time (years)", flow => flow.Term, "0.###")
        .Column("Amount", flow => flow.Amount, AmountFormat)
        .Column("Probability", flow => flow.Probability, "0.000000");

    private static CashFlow Checked(CashFlow flow) => new(
        Guard.NotNegative(flow.Term, "A payment's term"), Guard.Finite(flow.Amount, "A payment's amount"), Guard.Fraction(flow.Probability, "A payment's probability"));
}

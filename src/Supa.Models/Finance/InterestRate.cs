using Supa.Simulation;
using Supa.Tables;

namespace Supa.Finance;

/// <summary>A flat rate of interest that knows how often it compounds. Rates are decimals.</summary>
/// <example><code>InterestRate.Nominal(0.06, timesPerYear: 12).Discount(10)</code></example>
public sealed record InterestRate : IDiscount, ITabular, IHasSettings
{
    private InterestRate(double value, int? timesPerYear)
    {
        Value = value;
        TimesPerYear = timesPerYear;
    }

    /// <summary>No interest.</summary>
    public static InterestRate Zero { get; } = Effective(0);

    /// <summary>The rate a year as quoted, at its own compounding.</summary>
    public double Value { get; }

    /// <summary>How often interest compounds each year, m, or null if it does so continuously.</summary>
    public int? TimesPerYear { get; }

    /// <summary>The force of interest, δ = m ln(1 + rate / m): the equivalent continuously compounded rate.</summary>
    public double Force => TimesPerYear is { } times ? times * Math.Log(1 + (Value / times)) : Value;

    /// <summary>The effective rate a year, i = exp(δ) − 1.</summary>
    public double AnnualEffective => TimesPerYear == 1 ? Value : Math.Exp(Force) - 1;

    /// <summary>The effective rate of discount, d = i / (1 + i): a year's interest paid in advance.</summary>
    public double AnnualDiscountRate => AnnualEffective / (1 + AnnualEffective);

    IEnumerable<Setting> IHasSettings.Settings =>
        [new(nameof(Value), Value), new(nameof(TimesPerYear), (object?)TimesPerYear ?? "continuous")];

    /// <summary>A rate that compounds once a year.</summary>
    /// <exception cref="InputException">It is not from −99% to 100%.</exception>
    public static InterestRate Effective(double rate) => Nominal(rate, 1);

    /// <summary>
    /// A rate a year of which an equal part is credited <paramref name="timesPerYear"/> times, such as 6% compounding
    /// monthly.
    /// </summary>
    /// <exception cref="InputException">
    /// It is not from −99% to 100%, or does not compound 1 to 366 times a year.
    /// </exception>
    public static InterestRate Nominal(double rate, int timesPerYear) => new(CheckRate(rate), CheckTimes(timesPerYear));

    /// <summary>A continuously compounded rate.</summary>
    /// <exception cref="InputException">It is not from −99% to 100%.</exception>
    public static InterestRate Continuous(double force) => new(CheckRate(force), timesPerYear: null);

    /// <summary>The equivalent rate that compounds m times a year: m(exp(δ / m) − 1).</summary>
    /// <exception cref="InputException">It would not compound 1 to 366 times a year.</exception>
    public InterestRate Compounded(int timesPerYear)
    {
        CheckTimes(timesPerYear);
        var eachPeriod = Math.Exp(Force / timesPerYear) - 1;
        return new(timesPerYear * eachPeriod, timesPerYear);
    }

    /// <summary>The value now of 1 paid after <paramref name="term"/> years: exp(−δt).</summary>
    /// <exception cref="InputException">The term is not finite.</exception>
    public double Discount(double term)
    {
        Guard.Finite(term, "The term");
        return Math.Exp(-Force * term);
    }

    /// <summary>What 1 grows to in <paramref name="term"/> years: exp(δt).</summary>
    /// <exception cref="InputException">The term is not finite.</exception>
    public double Accumulate(double term) => Discount(-term);

    /// <summary>The effective rate net of yearly inflation: (1 + i) / (1 + inflation) − 1.</summary>
    /// <exception cref="InputException">Inflation is not from −99% to 100%.</exception>
    public InterestRate Real(double inflation)
    {
        Guard.Rate(inflation, -0.99, 1, "Inflation");
        var realGrowth = (1 + AnnualEffective) / (1 + inflation);
        return new(realGrowth - 1, timesPerYear: 1);
    }

    /// <summary>
    /// The effective rate left after tax on the earnings and a yearly fee on the opening balance: i (1 − tax) − fee.
    /// Losses are not taxed.
    /// </summary>
    /// <exception cref="InputException">
    /// The fee is not from 0 to 20%, the tax is not from 0 to 100%, or the rate left is not from −99% to 100%.
    /// </exception>
    public InterestRate After(double fee = 0, double tax = 0)
    {
        Guard.Fraction(tax, "The tax rate");
        Guard.Rate(fee, 0, 0.2, "The fee");
        var taxPaid = Math.Max(0, AnnualEffective) * tax;
        return Effective(AnnualEffective - taxPaid - fee);
    }

    /// <summary>The rate and its equivalents.</summary>
    public Table ToTable() => FinanceTables.Of(this);

    /// <summary>Text such as "6% a year, compounding 12 times a year".</summary>
    public override string ToString()
    {
        var compounding = TimesPerYear switch
        {
            null => ", compounding continuously",
            1 => "",
            var times => Invariant($", compounding {times} times a year"),
        };
        return Invariant($"{Value:0.####%} a year{compounding}");
    }

    private static double CheckRate(double rate) => Guard.Rate(rate, -0.99, 1, "The interest rate");

    private static int CheckTimes(int timesPerYear) =>
        Guard.InRange(timesPerYear, 1, 366, "The number of times that interest compounds each year");
}

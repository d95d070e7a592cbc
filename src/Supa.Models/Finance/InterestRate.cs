using Supa.Simulation;
using Supa.Tables;

namespace Supa.Finance;

/// <summary>A flat rate of interest that knows how often it compounds.</summary>
/// <example><code>InterestRate.Nominal(0.06, timesPerYear: 12).Discount(10)</code></example>
public sealed record InterestRate : IDiscount, ITabular, IHasSettings
{
    private InterestRate(double value, int? timesPerYear) => (Value, TimesPerYear) = (value, timesPerYear);

    /// <summary>No interest.</summary>
    public static InterestRate Zero { get; } = Effective(0);

    /// <summary>The rate a year as quoted, at its own compounding.</summary>
    public double Value { get; }

    /// <summary>How often interest compounds each year, or null if it does so continuously.</summary>
    public int? TimesPerYear { get; }

    /// <summary>The force of interest, δ: the equivalent continuously compounded rate.</summary>
    public double Force => TimesPerYear is { } times ? times * Math.Log(1 + (Value / times)) : Value;

    /// <summary>The effective rate a year, i.</summary>
    public double AnnualEffective => TimesPerYear == 1 ? Value : Math.Exp(Force) - 1;

    /// <summary>The effective rate of discount, d = i / (1 + i): a year's interest paid in advance.</summary>
    public double AnnualDiscountRate => AnnualEffective / (1 + AnnualEffective);

    IEnumerable<Setting> IHasSettings.Settings =>
        [new(nameof(Value), Value), new(nameof(TimesPerYear), (object?)TimesPerYear ?? "continuous")];

    /// <summary>A rate that compounds once a year.</summary>
    public static InterestRate Effective(double rate) => Nominal(rate, 1);

    /// <summary>A rate a year of which an equal part is credited <paramref name="timesPerYear"/> times, such as 6% compounding monthly.</summary>
    public static InterestRate Nominal(double rate, int timesPerYear) => new(Checked(rate), CheckedTimes(timesPerYear));

    /// <summary>A continuously compounded rate.</summary>
    public static InterestRate Continuous(double force) => new(Checked(force), null);

    /// <summary>The equivalent rate at another compounding.</summary>
    public InterestRate Compounded(int timesPerYear) => new(CheckedTimes(timesPerYear) * (Math.Exp(Force / timesPerYear) - 1), timesPerYear);

    /// <inheritdoc/>
    public double Discount(double term) => Math.Exp(-Force * Guard.Finite(term, "The term"));

    /// <summary>What 1 grows to in <paramref name="term"/> years.</summary>
    public double Accumulate(double term) => Discount(-term);

    /// <summary>The effective rate net of inflation: (1 + i) / (1 + inflation) - 1.</summary>
    public InterestRate Real(double inflation) => new(((1 + AnnualEffective) / (1 + Guard.Rate(inflation, -0.99, 1, "Inflation"))) - 1, 1);

    /// <summary>The effective rate left after tax on the earnings and a yearly fee on the opening balance: i (1 - tax) - fee. Losses are not taxed.</summary>
    public InterestRate After(double fee = 0, double tax = 0) =>
        Effective(AnnualEffective - (Math.Max(0, AnnualEffective) * Guard.Fraction(tax, "The tax rate")) - Guard.Rate(fee, 0, 0.2, "The fee"));

    /// <summary>The rate and its equivalents.</summary>
    public Table ToTable() => Table.OfValues(
        $"Interest at {this}",
        ("Effective rate a year, i", AnnualEffective, "0.0000%"),
        ("Compounding monthly", Compounded(12).Value, "0.0000%"),
        ("Force of interest, δ", Force, "0.0000%"),
        ("Rate of discount, d", AnnualDiscountRate, "0.0000%"),
        ("Value now of 1 in a year, v", Discount(1), "0.000000"));

    /// <summary>Text such as "6% a year, compounding 12 times a year".</summary>
    public override string ToString() => Invariant($"{Value:0.####%} a year") + TimesPerYear switch
    {
        null => ", compounding continuously",
        1 => "",
        var times => Invariant($", compounding {times} times a year"),
    };

    private static double Checked(double rate) => Guard.Rate(rate, -0.99, 1, "The interest rate");

    private static int CheckedTimes(int timesPerYear) => Guard.InRange(timesPerYear, 1, 366, "The number of times that interest compounds each year");
}

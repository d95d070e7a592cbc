using Supa.Finance;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Curves;

/// <summary>
/// A term structure of interest rates. Terms are in years and rates are decimals. <see cref="Forward"/> and <see cref="Zero"/>
/// are continuously compounded; <see cref="AnnualForward"/> and <see cref="AnnualSpot"/> are annual effective.
/// </summary>
public abstract class YieldCurve : IDiscount, ITabular, IHasSettings, ISourcedDiscount
{
    /// <summary>The last term that tables and charts show unless told otherwise.</summary>
    public const int UsualHorizon = 60;

    internal const int LongestHorizon = 500;
    internal const double BasisPoint = 1e-4;

    private static readonly int[] ShownTerms = [1, 2, 3, 5, 7, 10, 15, 20, 30, 40, 50, 60];

    /// <summary>A short name for tables and charts.</summary>
    public abstract string Name { get; }

    /// <summary>The continuously compounded forward rate that the curve is made to revert to, or null if none is imposed.</summary>
    public virtual double? LongTermRate => null;

    /// <summary>What a reader of any result that uses this curve must be told.</summary>
    public virtual IReadOnlyList<string> Warnings => [];

    IEnumerable<Setting> IHasSettings.Settings => Parameters.Prepend(new(nameof(Name), Name));

    IReadOnlyList<DataSource> ISourcedDiscount.Sources => FittedTo;

    /// <summary>What fixes the curve, for a run's record. A user's own curve is known by what can be set on it.</summary>
    private protected virtual IEnumerable<Setting> Parameters => Setting.Properties(this, except: nameof(Name));

    private protected virtual IReadOnlyList<DataSource> FittedTo => [];

    /// <summary>A curve with one rate at every term.</summary>
    public static YieldCurve Flat(InterestRate rate) => new FlatCurve(rate);

    /// <summary>The value now of 1 paid after <paramref name="term"/> years. It is NaN where an extrapolation has no positive value.</summary>
    public double Discount(double term) => DiscountAt(Guard.NotNegative(term, "The term")) is >= 0 and var discount ? discount : double.NaN;

    /// <summary>The instantaneous forward rate, continuously compounded.</summary>
    public double Forward(double term) => double.IsNaN(Discount(term)) ? double.NaN : ForwardAt(term);

    /// <summary>The mean forward rate between two terms, continuously compounded.</summary>
    public double MeanForward(double from, double to)
    {
        Guard.Require(to >= from, $"A forward rate cannot run from {from} years back to {to}. Give the shorter term first.");
        return to == from ? Forward(from) : Math.Log(Discount(from) / Discount(to)) / (to - from);
    }

    /// <summary>The zero-coupon rate, continuously compounded.</summary>
    public double Zero(double term) => MeanForward(0, Guard.NotNegative(term, "The term"));

    /// <summary>The zero-coupon rate, annual effective.</summary>
    public double AnnualSpot(double term) => Math.Exp(Zero(term)) - 1;

    /// <summary>The annual effective forward rate for a year, where year 1 runs from term 0 to term 1.</summary>
    public double AnnualForward(int year) => Math.Exp(MeanForward(Guard.InRange(year, 1, LongestHorizon, "The year") - 1, year)) - 1;

    /// <summary>The yearly coupon at which a new bond would be worth its face value. A broken period comes first.</summary>
    public double Par(double term, int couponsPerYear = 2)
    {
        var period = 1.0 / Guard.InRange(couponsPerYear, 1, 365, "The number of coupons a year");
        var coupons = (int)Math.Ceiling(Guard.InRange(term, 1 / Bond.DaysInYear, LongestHorizon, "The term") / period - 1e-9);
        var annuity = Enumerable.Range(0, coupons).Select(k => term - (k * period)).Sum(time => Math.Min(period, time) * Discount(time));
        return (1 - Discount(term)) / annuity;
    }

    /// <summary>A bond's dirty price for 100 of face value, if the curve's term 0 is <paramref name="settlement"/>.</summary>
    public double Price(Bond bond, DateOnly settlement) =>
        bond.Payments(settlement).Sum(payment => payment.Amount * Discount((payment.Date.DayNumber - settlement.DayNumber) / Bond.DaysInYear));

    /// <summary>The curve with every continuously compounded rate raised by <paramref name="shift"/>.</summary>
    public YieldCurve Shifted(double shift) =>
        new ShiftedCurve(this, Invariant($"{Name} {Guard.Rate(shift, -0.5, 0.5, "The shift") / BasisPoint:+0.##;−0.##} bp"), _ => shift, setting: shift);

    /// <summary>The curve with its continuously compounded zero rate raised by a function of the term.</summary>
    public YieldCurve Shifted(Func<double, double> shift) => new ShiftedCurve(this, $"{Name}, shifted", shift, setting: shift);

    /// <summary>The curve at the usual terms.</summary>
    public virtual Table ToTable() => ToTable(ShownTerms);

    /// <summary>The curve at some whole-year terms.</summary>
    public Table ToTable(IEnumerable<int> terms) => Table.Of(Name, terms)
        .Column("Term (years)", term => term)
        .Column("Forward (continuous)", term => Forward(term), Formats.Percent2)
        .Column("Zero (continuous)", term => Zero(term), Formats.Percent2)
        .Column("Spot (annual effective)", term => AnnualSpot(term), Formats.Percent2)
        .Column("Par (half-yearly)", term => term == 0 ? double.NaN : Par(term), Formats.Percent2)
        .Column("Discount factor", term => Discount(term), "0.0000")
        .WithWarnings(Warnings);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The discount factor at a term of 0 or more.</summary>
    protected abstract double DiscountAt(double term);

    /// <summary>The instantaneous forward rate at a term of 0 or more.</summary>
    protected abstract double ForwardAt(double term);
}

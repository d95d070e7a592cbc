using Supa.Finance;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Curves;

/// <summary>
/// A term structure of interest rates. Terms are in years and rates are decimals. <see cref="Forward"/> and
/// <see cref="Zero"/> are continuously compounded; <see cref="AnnualForward"/> and <see cref="AnnualSpot"/> are annual
/// effective.
/// </summary>
public abstract class YieldCurve : IDiscount, ITabular, IHasSettings, ISourcedDiscount
{
    /// <summary>The last term that tables and charts show unless told otherwise.</summary>
    public const int UsualHorizon = 60;

    internal const int LongestHorizon = 500;
    internal const double BasisPoint = 1e-4;

    // Keeps rounding from adding a sliver of a coupon period to a whole number of them.
    private const double PeriodRounding = 1e-9;

    /// <summary>A short name for tables and charts.</summary>
    public abstract string Name { get; }

    /// <summary>
    /// The continuously compounded forward rate that the curve is made to revert to, or null if none is imposed.
    /// </summary>
    public virtual double? LongTermRate => null;

    /// <summary>What a reader of any result that uses this curve must be told.</summary>
    public virtual IReadOnlyList<string> Warnings => [];

    IEnumerable<Setting> IHasSettings.Settings => Parameters.Prepend(new(nameof(Name), Name));

    IReadOnlyList<DataSource> ISourcedDiscount.Sources => FittedTo;

    /// <summary>
    /// What fixes the curve, for a run's record. A user's own curve is known by what can be set on it.
    /// </summary>
    private protected virtual IEnumerable<Setting> Parameters => Setting.Properties(this, except: nameof(Name));

    private protected virtual IReadOnlyList<DataSource> FittedTo => [];

    /// <summary>A curve with one rate at every term.</summary>
    public static YieldCurve Flat(InterestRate rate) => new FlatCurve(Guard.NotNull(rate));

    /// <summary>
    /// The value now, P(t), of 1 paid after <paramref name="term"/> years. It is NaN where an extrapolation has no
    /// positive value.
    /// </summary>
    /// <exception cref="InputException">The term is negative.</exception>
    public double Discount(double term)
    {
        Guard.NotNegative(term, "The term");
        var discount = DiscountAt(term);
        return discount >= 0 ? discount : double.NaN;
    }

    /// <summary>The instantaneous forward rate, −d ln P(t)/dt, continuously compounded.</summary>
    /// <exception cref="InputException">The term is negative.</exception>
    public double Forward(double term) => double.IsNaN(Discount(term)) ? double.NaN : ForwardAt(term);

    /// <summary>
    /// The mean forward rate between two terms, ln(P(from) / P(to)) / (to − from), continuously compounded.
    /// </summary>
    /// <exception cref="InputException">A term is negative, or the second is before the first.</exception>
    public double MeanForward(double from, double to)
    {
        Guard.Require(
            to >= from,
            $"A forward rate cannot run from {from} years back to {to}. Give the shorter term first."
        );
        return to == from ? Forward(from) : Math.Log(Discount(from) / Discount(to)) / (to - from);
    }

    /// <summary>The zero-coupon rate, −ln P(t) / t, continuously compounded.</summary>
    /// <exception cref="InputException">The term is negative.</exception>
    public double Zero(double term)
    {
        Guard.NotNegative(term, "The term");
        return MeanForward(0, term);
    }

    /// <summary>The zero-coupon rate, annual effective.</summary>
    /// <exception cref="InputException">The term is negative.</exception>
    public double AnnualSpot(double term) => Math.Exp(Zero(term)) - 1;

    /// <summary>The annual effective forward rate for a year, where year 1 runs from term 0 to term 1.</summary>
    /// <exception cref="InputException">The year is not from 1 to 500.</exception>
    public double AnnualForward(int year)
    {
        Guard.InRange(year, 1, LongestHorizon, "The year");
        return Math.Exp(MeanForward(year - 1, year)) - 1;
    }

    /// <summary>
    /// The yearly coupon at which a new bond would be worth its face value. A broken period comes first.
    /// </summary>
    /// <remarks>(1 − P(term)) / Σ length × P(t), over the periods that end at each coupon's term t.</remarks>
    /// <exception cref="InputException">
    /// The term is not from a day to 500 years, or there are not 1 to 365 coupons a year.
    /// </exception>
    public double Par(double term, int couponsPerYear = 2)
    {
        Guard.InRange(couponsPerYear, 1, 365, "The number of coupons a year");
        Guard.InRange(term, 1 / Bond.DaysInYear, LongestHorizon, "The term");

        var period = 1.0 / couponsPerYear;
        var coupons = (int)Math.Ceiling((term / period) - PeriodRounding);
        var couponTerms = Enumerable.Range(0, coupons).Select(k => term - (k * period));
        var annuity = couponTerms.Sum(time => Math.Min(period, time) * Discount(time));
        return (1 - Discount(term)) / annuity;
    }

    /// <summary>
    /// A bond's dirty price for 100 of face value, if the curve's term 0 is <paramref name="settlement"/>.
    /// </summary>
    /// <exception cref="InputException">The bond has matured, or has more than 150 years to run.</exception>
    public double Price(Bond bond, DateOnly settlement)
    {
        Guard.NotNull(bond);
        return bond.CashFlowsFrom(settlement).Sum(payment => payment.Amount * Discount(payment.Term));
    }

    /// <summary>The curve with every continuously compounded rate raised by <paramref name="shift"/>.</summary>
    /// <exception cref="InputException">The shift is not from −0.5 to 0.5.</exception>
    public YieldCurve Shifted(double shift)
    {
        Guard.Rate(shift, -0.5, 0.5, "The shift");
        var name = Invariant($"{Name} {shift / BasisPoint:+0.##;−0.##} bp");
        return new ShiftedCurve(this, name, _ => shift) { ParallelShift = shift };
    }

    /// <summary>The curve with its continuously compounded zero rate raised by a function of the term.</summary>
    public YieldCurve Shifted(Func<double, double> shift)
    {
        Guard.NotNull(shift);
        return new ShiftedCurve(this, $"{Name}, shifted", shift);
    }

    /// <summary>The curve at the usual terms.</summary>
    public virtual Table ToTable() => CurveTables.AtUsualTerms(this);

    /// <summary>The curve at some whole-year terms.</summary>
    /// <exception cref="InputException">A term is not from 0 to 500.</exception>
    public Table ToTable(IEnumerable<int> terms) => CurveTables.AtTerms(this, Guard.NotNull(terms));

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Refuses a payment in a year that the curve cannot discount through.</summary>
    internal void RequireCanDiscount(CashFlows payments)
    {
        foreach (var payment in payments)
        {
            var overItsYear = MeanForward(Math.Floor(payment.Term), Math.Ceiling(payment.Term));
            Guard.Require(
                !double.IsNaN(overItsYear),
                $"{Name} has no positive discount factor near {payment.Term:0.##} years. "
                    + $"Use a model that reverts to a long-term rate, such as Miller-Yip."
            );
        }
    }

    /// <summary>The discount factor at a term of 0 or more.</summary>
    protected abstract double DiscountAt(double term);

    /// <summary>The instantaneous forward rate at a term of 0 or more.</summary>
    protected abstract double ForwardAt(double term);
}

using Supa.Finance;

namespace Supa.Curves;

/// <summary>
/// A bond with half-yearly coupons, priced per 100 of face value as an Australian Treasury Bond is. Yields are
/// decimals, compounded half-yearly, except that a lone last payment is discounted at simple interest over days/365.
/// </summary>
/// <param name="Coupon">
/// The coupon for a whole year, as a decimal. It may be negative, so that a negative par yield has a bond.
/// </param>
/// <param name="Maturity">The date of the last payment. Coupons fall every six months before it.</param>
/// <exception cref="InputException">The coupon is not from −5% to 50%.</exception>
public sealed record Bond(double Coupon, DateOnly Maturity)
{
    /// <summary>A buyer who settles this many days before a coupon, or fewer, does not receive it.</summary>
    public const int ExInterestDays = 7;

    internal const double DaysInYear = 365;
    internal const double LowestYield = -0.2;
    internal const double HighestYield = 1;

    private const double FaceValue = 100;
    private const int MonthsBetweenCoupons = 6;
    private const int LongestTerm = 150;
    private const int MostYieldSteps = 50;
    private const double YieldTolerance = 1e-11;

    /// <summary>The coupon for a whole year, as a decimal.</summary>
    public double Coupon { get; } = Guard.Rate(Coupon, -0.05, 0.5, "The coupon");

    private double HalfYearlyCoupon => FaceValue / 2 * Coupon;

    /// <summary>The years to maturity, as days/365.</summary>
    public double Term(DateOnly settlement) => YearsBetween(settlement, Maturity);

    /// <summary>Whether the next coupon goes to the seller.</summary>
    /// <exception cref="InputException">The bond has matured, or has more than 150 years to run.</exception>
    public bool IsExInterest(DateOnly settlement) => PeriodAt(settlement).IsExInterest;

    /// <summary>
    /// The interest earned since the last coupon, for 100 of face value. It is negative while the bond is ex-interest.
    /// </summary>
    /// <exception cref="InputException">The bond has matured, or has more than 150 years to run.</exception>
    public double AccruedInterest(DateOnly settlement)
    {
        var period = PeriodAt(settlement);
        var shareAccrued = period.IsExInterest ? -period.ShareLeft : 1 - period.ShareLeft;
        return HalfYearlyCoupon * shareAccrued;
    }

    /// <summary>The payments that a buyer of 100 of face value receives, earliest first.</summary>
    /// <exception cref="InputException">The bond has matured, or has more than 150 years to run.</exception>
    public IReadOnlyList<(DateOnly Date, double Amount)> Payments(DateOnly settlement)
    {
        var period = PeriodAt(settlement);
        var first = period.IsExInterest && period.LaterCoupons > 0 ? 1 : 0;
        var payments = new (DateOnly, double)[period.LaterCoupons + 1 - first];
        for (var k = first; k <= period.LaterCoupons; k++)
        {
            payments[k - first] = (CouponDate(period.LaterCoupons - k), Amount(period, k));
        }

        return payments.AsReadOnly();
    }

    /// <summary>The bond at a yield, with its prices, duration and convexity.</summary>
    /// <remarks>
    /// The dirty price is Σ payment × v^(f/d + k), where v = 1/(1 + yield/2), the next coupon is f days away in a
    /// half-year of d days, and the payment is k half-years after that.
    /// </remarks>
    /// <exception cref="InputException">
    /// The yield is not from −20% to 100%, or the bond has matured or has more than 150 years to run.
    /// </exception>
    public BondQuote AtYield(DateOnly settlement, double yield)
    {
        var period = PeriodAt(settlement);
        Guard.Rate(yield, LowestYield, HighestYield, "The yield");
        var (price, duration, convexity) = Value(period, settlement, yield);
        return new(this, settlement, yield, price, duration, convexity);
    }

    /// <summary>The bond at a price for 100 of face value that includes accrued interest.</summary>
    /// <exception cref="InputException">
    /// The price means a yield that is not from −20% to 100%, or the bond has matured or has more than 150 years to
    /// run.
    /// </exception>
    public BondQuote AtDirtyPrice(DateOnly settlement, double price)
    {
        var yield = YieldAt(settlement, price);
        Guard.Require(
            !double.IsNaN(yield),
            $"A dirty price of {price:0.####} for the {this} means a yield outside {LowestYield:0%} to "
                + $"{HighestYield:0%}. Give the price for 100 of face value."
        );
        return AtYield(settlement, yield);
    }

    /// <summary>The bond at a price for 100 of face value that leaves out accrued interest.</summary>
    /// <inheritdoc cref="AtDirtyPrice" path="/exception"/>
    public BondQuote AtCleanPrice(DateOnly settlement, double price) =>
        AtDirtyPrice(settlement, price + AccruedInterest(settlement));

    /// <summary>The coupon and maturity, such as "4.75% 21 Apr 2027".</summary>
    public override string ToString() => Invariant($"{Coupon:0.00#%} {Maturity:d MMM yyyy}");

    /// <summary>The <see cref="Payments"/>, with terms in place of dates.</summary>
    internal CashFlow[] CashFlowsFrom(DateOnly settlement)
    {
        var payments = Payments(settlement);
        var flows = new CashFlow[payments.Count];
        for (var k = 0; k < flows.Length; k++)
        {
            var (date, amount) = payments[k];
            flows[k] = new(YearsBetween(settlement, date), amount);
        }

        return flows;
    }

    /// <summary>The yield at a dirty price, or NaN if no yield in the allowed range gives it.</summary>
    internal double YieldAt(DateOnly settlement, double dirtyPrice, double guess = 0)
    {
        // The log of the price is nearly straight in the yield, so Newton's method on it needs a handful of steps.
        // The duration is its derivative, and every fit asks this of every bond, so the general root search is not
        // used.
        var period = PeriodAt(settlement);
        var yield = guess;
        for (var i = 0; i < MostYieldSteps; i++)
        {
            var (price, duration, _) = Value(period, settlement, yield);
            var step = Math.Log(price / dirtyPrice) / duration;
            yield = Math.Clamp(yield + step, LowestYield, HighestYield);
            if (Math.Abs(step) < YieldTolerance)
            {
                return yield;
            }
        }

        return double.NaN;
    }

    private static double YearsBetween(DateOnly from, DateOnly to) => (to.DayNumber - from.DayNumber) / DaysInYear;

    private DateOnly CouponDate(int halfYearsBeforeMaturity) =>
        Maturity.AddMonths(-MonthsBetweenCoupons * halfYearsBeforeMaturity);

    /// <summary>What the buyer receives k half-years after the next coupon date.</summary>
    private double Amount(Period period, int k)
    {
        var coupon = k == 0 && period.IsExInterest ? 0 : HalfYearlyCoupon;
        var principal = k == period.LaterCoupons ? FaceValue : 0;
        return coupon + principal;
    }

    private Period PeriodAt(DateOnly settlement)
    {
        Guard.Require(
            settlement < Maturity,
            $"The {this} has matured by {settlement:O}. Remove it, or check the date."
        );

        // In the calendar's first year, the coupon before settlement may have no date.
        Guard.Require(
            Term(settlement) <= LongestTerm && settlement.Year > 1,
            $"The {this} cannot be priced on {settlement:O}: the longest term is {LongestTerm} years. Check both dates."
        );

        var monthsLeft = (12 * (Maturity.Year - settlement.Year)) + Maturity.Month - settlement.Month;
        var laterCoupons = monthsLeft / MonthsBetweenCoupons;
        if (CouponDate(laterCoupons) <= settlement)
        {
            laterCoupons--;
        }

        var next = CouponDate(laterCoupons).DayNumber;
        var last = CouponDate(laterCoupons + 1).DayNumber;
        return new(laterCoupons, DaysLeft: next - settlement.DayNumber, Days: next - last);
    }

    private Pricing Value(Period period, DateOnly settlement, double yield) =>
        period.HasOnePayment ? AtSimpleInterest(period, Term(settlement), yield) : AtCompoundInterest(period, yield);

    private Pricing AtSimpleInterest(Period period, double term, double yield)
    {
        var growth = 1 + (yield * term);
        var duration = term / growth;
        return new(Price: Amount(period, period.LaterCoupons) / growth, duration, Convexity: 2 * duration * duration);
    }

    private Pricing AtCompoundInterest(Period period, double yield)
    {
        var v = 1 / (1 + (yield / 2));
        var discount = Math.Pow(v, period.ShareLeft);
        var price = 0.0;
        var slope = 0.0;
        var curvature = 0.0;
        for (var k = 0; k <= period.LaterCoupons; k++)
        {
            var halfYears = period.ShareLeft + k;
            var value = Amount(period, k) * discount;
            price += value;
            slope += halfYears * value;
            curvature += halfYears * (halfYears + 1) * value;
            discount *= v;
        }

        return new(price, ModifiedDuration: slope * v / (2 * price), Convexity: curvature * v * v / (4 * price));
    }

    /// <summary>The half-year that holds a settlement date, and how many coupons follow the one that ends it.</summary>
    private readonly record struct Period(int LaterCoupons, int DaysLeft, int Days)
    {
        public bool IsExInterest => DaysLeft <= ExInterestDays;

        public bool HasOnePayment => LaterCoupons == 0 || (LaterCoupons == 1 && IsExInterest);

        public double ShareLeft => (double)DaysLeft / Days;
    }

    private readonly record struct Pricing(double Price, double ModifiedDuration, double Convexity);
}

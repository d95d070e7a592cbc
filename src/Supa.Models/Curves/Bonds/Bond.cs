namespace Supa.Curves;

/// <summary>
/// A bond with half-yearly coupons, priced per 100 of face value as an Australian Treasury Bond is. Yields are decimals,
/// compounded half-yearly, except that a lone last payment is discounted at simple interest over days/365.
/// </summary>
/// <param name="Coupon">The coupon for a whole year, as a decimal. It may be negative, so that a negative par yield has a bond.</param>
/// <param name="Maturity">The date of the last payment. Coupons fall every six months before it.</param>
public sealed record Bond(double Coupon, DateOnly Maturity)
{
    /// <summary>A buyer who settles this many days before a coupon, or fewer, does not receive it.</summary>
    public const int ExInterestDays = 7;

    internal const double DaysInYear = 365;
    internal const double LowestYield = -0.2;
    internal const double HighestYield = 1;

    private const int LongestTerm = 150;

    /// <summary>The coupon for a whole year, as a decimal.</summary>
    public double Coupon { get; } = Guard.Rate(Coupon, -0.05, 0.5, "The coupon");

    /// <summary>The years to maturity, as days/365.</summary>
    public double Term(DateOnly settlement) => (Maturity.DayNumber - settlement.DayNumber) / DaysInYear;

    /// <summary>Whether the next coupon goes to the seller.</summary>
    public bool IsExInterest(DateOnly settlement) => PeriodAt(settlement).IsExInterest;

    /// <summary>The interest earned since the last coupon. It is negative while the bond is ex-interest.</summary>
    public double AccruedInterest(DateOnly settlement)
    {
        var period = PeriodAt(settlement);
        return 50 * Coupon * ((period.IsExInterest ? 0 : 1) - period.ShareLeft);
    }

    /// <summary>The payments that a buyer receives, earliest first.</summary>
    public IReadOnlyList<(DateOnly Date, double Amount)> Payments(DateOnly settlement)
    {
        var period = PeriodAt(settlement);
        var first = period.IsExInterest && period.LaterCoupons > 0 ? 1 : 0;
        var payments = new (DateOnly, double)[period.LaterCoupons + 1 - first];
        for (var k = first; k <= period.LaterCoupons; k++)
        {
            payments[k - first] = (CouponDate(period.LaterCoupons - k), Amount(period, k));
        }

        return payments;
    }

    /// <summary>The bond at a yield, with its prices, duration and convexity.</summary>
    public BondQuote AtYield(DateOnly settlement, double yield)
    {
        var (price, duration, convexity) = Value(PeriodAt(settlement), settlement, Guard.Rate(yield, LowestYield, HighestYield, "The yield"));
        return new(this, settlement, yield, price, duration, convexity);
    }

    /// <summary>The bond at a price that includes accrued interest.</summary>
    public BondQuote AtDirtyPrice(DateOnly settlement, double price) => YieldAt(settlement, price) is var yield && !double.IsNaN(yield)
        ? AtYield(settlement, yield)
        : throw Guard.Error($"A dirty price of {price:0.####} for the {this} means a yield outside {LowestYield:0%} to {HighestYield:0%}. Give the price for 100 of face value.");

    /// <summary>The bond at a price that leaves out accrued interest.</summary>
    public BondQuote AtCleanPrice(DateOnly settlement, double price) => AtDirtyPrice(settlement, price + AccruedInterest(settlement));

    /// <summary>The coupon and maturity, such as "4.75% 21 Apr 2027".</summary>
    public override string ToString() => Invariant($"{Coupon:0.00#%} {Maturity:d MMM yyyy}");

    /// <summary>The yield at a dirty price, or NaN if no yield in the allowed range gives it.</summary>
    internal double YieldAt(DateOnly settlement, double dirtyPrice, double guess = 0)
    {
        // The log of the price is nearly straight in the yield, so Newton's method on it needs a handful of steps.
        var period = PeriodAt(settlement);
        var yield = guess;
        for (var i = 0; i < 50; i++)
        {
            var (price, duration, _) = Value(period, settlement, yield);
            var step = Math.Log(price / dirtyPrice) / duration;
            yield = Math.Clamp(yield + step, LowestYield, HighestYield);
            if (Math.Abs(step) < 1e-11)
            {
                return yield;
            }
        }

        return double.NaN;
    }

    private DateOnly CouponDate(int halfYearsBeforeMaturity) => Maturity.AddMonths(-6 * halfYearsBeforeMaturity);

    private double Amount(Period period, int k) => (k == 0 && period.IsExInterest ? 0 : 50 * Coupon) + (k == period.LaterCoupons ? 100 : 0);

    private Period PeriodAt(DateOnly settlement)
    {
        if (settlement >= Maturity || Term(settlement) > LongestTerm || settlement.Year == 1)
        {
            throw settlement >= Maturity
                ? Guard.Error($"The {this} has matured by {settlement:O}. Remove it, or check the date.")
                : Guard.Error($"The {this} cannot be priced on {settlement:O}: the longest term is {LongestTerm} years. Check both dates.");
        }

        var later = ((12 * (Maturity.Year - settlement.Year)) + Maturity.Month - settlement.Month) / 6;
        later -= CouponDate(later) <= settlement ? 1 : 0;
        var next = CouponDate(later).DayNumber;
        return new(later, next - settlement.DayNumber, next - CouponDate(later + 1).DayNumber);
    }

    private (double Price, double ModifiedDuration, double Convexity) Value(Period period, DateOnly settlement, double yield)
    {
        if (period.LaterCoupons == 0 || (period.LaterCoupons == 1 && period.IsExInterest))
        {
            var growth = 1 + (yield * Term(settlement));
            var duration = Term(settlement) / growth;
            return (Amount(period, period.LaterCoupons) / growth, duration, 2 * duration * duration);
        }

        var v = 1 / (1 + (yield / 2));
        var discount = Math.Pow(v, period.ShareLeft);
        double price = 0, slope = 0, curvature = 0;
        for (var k = 0; k <= period.LaterCoupons; k++, discount *= v)
        {
            var (halfYears, value) = (period.ShareLeft + k, Amount(period, k) * discount);
            price += value;
            slope += halfYears * value;
            curvature += halfYears * (halfYears + 1) * value;
        }

        return (price, slope * v / (2 * price), curvature * v * v / (4 * price));
    }

    private readonly record struct Period(int LaterCoupons, int DaysLeft, int Days)
    {
        public bool IsExInterest => DaysLeft <= ExInterestDays;

        public double ShareLeft => (double)DaysLeft / Days;
    }
}

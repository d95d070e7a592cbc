using Supa.Curves;
using Supa.Finance;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>
/// An illustrative insurer whose promises were made when yields were higher. Chai (2016) gives no figures, so these are
/// ours.
/// </summary>
public sealed record GuaranteedBook
{
    private const double Point = 0.01;

    /// <summary>The return promised to policyholders, effective a year.</summary>
    /// <exception cref="InputException">It is not from −5% to 25%.</exception>
    public double Guarantee
    {
        get;
        init => field = Guard.Rate(value, -0.05, 0.25, "The guarantee");
    } = 0.03;

    /// <summary>The effective yearly yield at which the bonds now held were bought.</summary>
    /// <exception cref="InputException">It is not from −5% to 25%.</exception>
    public double BookYield
    {
        get;
        init => field = Guard.Rate(value, -0.05, 0.25, "The book yield");
    } = 0.04;

    /// <summary>
    /// The bonds are a ladder: an equal part matures each year and buys a new par bond of this term, in years.
    /// </summary>
    /// <exception cref="InputException">It is not from 1 to 50.</exception>
    public int LadderYears
    {
        get;
        init => field = Guard.InRange(value, 1, 50, "The ladder's term");
    } = 10;

    /// <summary>The dollars paid to policyholders at the end of each year.</summary>
    /// <exception cref="InputException">It is not above 0.</exception>
    public double YearlyPayment
    {
        get;
        init => field = Guard.Positive(value, "The yearly payment");
    } = 10e6;

    /// <summary>How many years those payments last.</summary>
    /// <exception cref="InputException">It is not from 1 to 100.</exception>
    public int PaymentYears
    {
        get;
        init => field = Guard.InRange(value, 1, 100, "The number of payments");
    } = 15;

    /// <summary>The assets' market value over the liability's.</summary>
    /// <exception cref="InputException">It is not from 0.1 to 10.</exception>
    public double FundingRatio
    {
        get;
        init => field = Guard.InRange(value, 0.1, 10, "The funding ratio");
    } = 1.1;

    /// <summary>
    /// The ladder's yield less the guarantee after some years, if new bonds keep paying the curve's par yield of today.
    /// </summary>
    /// <exception cref="InputException">The number of years is negative.</exception>
    public double Margin(YieldCurve curve, int years)
    {
        var newYield = Guard.NotNull(curve).Par(LadderYears, couponsPerYear: 1);
        var shareReplaced = Math.Min(1, Guard.NotNegative(years, "The number of years") / LadderYears);
        return double.Lerp(BookYield, newYield, shareReplaced) - Guarantee;
    }

    /// <summary>The balance sheet with all the assets in one par bond with yearly coupons.</summary>
    /// <exception cref="InputException">The bond's term is not from 1 to 100 years.</exception>
    public BookPosition Holding(YieldCurve curve, int bondTerm)
    {
        Guard.NotNull(curve);
        Guard.InRange(bondTerm, 1, 100, "The bond's term");

        var liability = CashFlows.Level(YearlyPayment, PaymentYears);
        var coupon = curve.Par(bondTerm, couponsPerYear: 1);
        var dollarOfBond = CashFlows.Level(coupon, bondTerm) + CashFlows.Of(new CashFlow(bondTerm, 1));
        var assets = dollarOfBond * (FundingRatio * liability.PresentValue(curve));
        double Surplus(double shift) => (assets - liability).PresentValue(curve.Shifted(shift));

        return new(
            bondTerm,
            coupon,
            assets.Duration(curve),
            liability.Duration(curve),
            Surplus(shift: 0),
            SurplusIfRatesFall: Surplus(-Point),
            SurplusIfRatesRise: Surplus(Point)
        );
    }

    /// <summary><see cref="Holding"/> for bonds of several terms.</summary>
    /// <exception cref="InputException">A term is not from 1 to 100 years.</exception>
    public Table Mismatch(YieldCurve curve, params IEnumerable<int> bondTerms)
    {
        Guard.NotNull(curve);
        var positions = Guard.NotNull(bondTerms).Select(term => Holding(curve, term));
        return NegativeYieldsTables.Mismatch(positions, curve);
    }
}

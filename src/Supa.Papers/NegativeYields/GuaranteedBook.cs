using Supa.Curves;
using Supa.Finance;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>An illustrative insurer whose promises were made when yields were higher. Chai (2016) gives no figures, so these are ours.</summary>
public sealed record GuaranteedBook
{
    private const double Point = 0.01;

    /// <summary>The return promised to policyholders each year.</summary>
    public double Guarantee { get; init => field = Guard.Rate(value, -0.05, 0.25, "The guarantee"); } = 0.03;

    /// <summary>The yield at which the bonds now held were bought.</summary>
    public double BookYield { get; init => field = Guard.Rate(value, -0.05, 0.25, "The book yield"); } = 0.04;

    /// <summary>The bonds are a ladder: an equal part matures each year and buys a new par bond of this term.</summary>
    public int LadderYears { get; init => field = Guard.InRange(value, 1, 50, "The ladder's term"); } = 10;

    /// <summary>What is paid to policyholders at the end of each year.</summary>
    public double YearlyPayment { get; init => field = Guard.Positive(value, "The yearly payment"); } = 10e6;

    /// <summary>How long those payments last.</summary>
    public int PaymentYears { get; init => field = Guard.InRange(value, 1, 100, "The number of payments"); } = 15;

    /// <summary>The assets' market value over the liability's.</summary>
    public double FundingRatio { get; init => field = Guard.InRange(value, 0.1, 10, "The funding ratio"); } = 1.1;

    /// <summary>The ladder's yield less the guarantee after some years, if new bonds keep paying the curve's par yield of today.</summary>
    public double Margin(YieldCurve curve, int years) =>
        double.Lerp(BookYield, curve.Par(LadderYears, couponsPerYear: 1), Math.Min(1, Guard.NotNegative(years, "The number of years") / LadderYears)) - Guarantee;

    /// <summary>The balance sheet with all the assets in one par bond with yearly coupons.</summary>
    public BookPosition Holding(YieldCurve curve, int bondTerm)
    {
        var coupon = curve.Par(Guard.InRange(bondTerm, 1, 100, "The bond's term"), couponsPerYear: 1);
        var liability = CashFlows.Level(YearlyPayment, PaymentYears);
        var assets = (CashFlows.Level(coupon, bondTerm) + CashFlows.Of(new CashFlow(bondTerm, 1))) * (FundingRatio * liability.PresentValue(curve));
        double Surplus(double shift) => (assets - liability).PresentValue(curve.Shifted(shift));
        return new(bondTerm, coupon, assets.Duration(curve), liability.Duration(curve), Surplus(0), Surplus(-Point), Surplus(Point));
    }

    /// <summary><see cref="Holding"/> for bonds of several terms.</summary>
    public Table Mismatch(YieldCurve curve, params IEnumerable<int> bondTerms) => Table.Of("The surplus with all the assets in one par bond", bondTerms.Select(term => Holding(curve, term)))
        .Column("Bond term (years)", position => position.BondTerm)
        .Column("Yield", position => position.Yield, Formats.Percent2)
        .Column("Asset duration (years)", position => position.AssetDuration, "0.0")
        .Column("Liability duration (years)", position => position.LiabilityDuration, "0.0")
        .Column("Surplus", position => position.Surplus, Formats.Dollars)
        .Column("If rates fall 1 point", position => position.SurplusIfRatesFall, Formats.Dollars)
        .Column("If rates rise 1 point", position => position.SurplusIfRatesRise, Formats.Dollars)
        .WithNotes($"Valued on {curve.Name}.")
        .WithWarnings(curve.Warnings);
}

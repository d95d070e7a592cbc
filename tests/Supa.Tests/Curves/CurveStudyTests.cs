using Supa.Curves;
using Supa.Data;
using Supa.Finance;
using Supa.Papers;

namespace Supa.Tests;

public class CurveStudyTests
{
    private static readonly YieldCurve NoInterest = YieldCurve.Flat(InterestRate.Zero);

    [Theory]
    [InlineData(0, 0.01)]
    [InlineData(5, -0.01)]
    [InlineData(12, -0.03)]
    public void The_margin_falls_in_a_line_until_the_ladder_has_rolled_over(int years, double margin) =>
        Assert.Equal(margin, new GuaranteedBook().Margin(NoInterest, years), 1e-12);

    [Fact]
    public void With_no_interest_the_balance_sheet_is_plain_arithmetic()
    {
        var position = new GuaranteedBook { YearlyPayment = 10, PaymentYears = 3 }.Holding(NoInterest, 20);
        Assert.Equal(3, position.Surplus, 1e-10);
        Assert.Equal(18, position.AssetDuration - position.LiabilityDuration, 1e-10);

        var liabilityAfterRise = 10 * (Math.Exp(-0.01) + Math.Exp(-0.02) + Math.Exp(-0.03));
        Assert.Equal((33 * Math.Exp(-0.2)) - liabilityAfterRise, position.SurplusIfRatesRise, 1e-10);
    }

    [Fact]
    public void Without_data_the_valuation_curve_is_bundled_until_an_assumption_changes()
    {
        Assert.Same(Calibrations.AustralianCurve, new DiscountRatesStudy(new(), DataFolder.None).Curve);
        Assert.Equal(
            new(2015, 3, 31),
            new DiscountRatesStudy(new() { Date = new(2015, 3, 31) }, DataFolder.None).Curve.Date
        );
        var changed = new DiscountRatesStudy(new() { Model = new() { LongTermRate = 0.05 } }, DataFolder.None);
        Assert.Equal(0.05, changed.Curve.Forward(60));
        Assert.Contains("synthetic", changed.Curve.Warnings[0], StringComparison.Ordinal);
        Assert.All(changed.Ledger.Rows, row => Assert.Null(row.Verdict));
        Expect.Refusal(
            () => new NegativeYieldsStudy(new() { Date = new(2019, 8, 30) }, DataFolder.None),
            "data fetch world-rates"
        );
    }
}

using CsCheck;
using Supa.Finance;

namespace Supa.Tests;

public class InterestTests
{
    [Fact]
    public void Equivalent_rates_are_those_of_the_compound_interest_tables_at_5_per_cent()
    {
        var rate = InterestRate.Effective(0.05);
        Assert.Equal(0.048790, rate.Force, 6);
        Assert.Equal(0.047619, rate.AnnualDiscountRate, 6);
        Assert.Equal(0.048889, rate.Compounded(12).Value, 6);
        Assert.Equal(7.7217, CashFlows.Level(1, 10).PresentValue(rate), 4);
        Assert.Equal(13.2068, CashFlows.Level(1, 10, Timing.Advance).ValueAt(10, rate), 4);
    }

    [Fact]
    public void A_change_of_compounding_changes_no_value() => Gen.Select(Gen.Double[-0.2, 0.5], Gen.Int[1, 366], Gen.Int[1, 366], Gen.Double[0, 30]).Seeded().Sample(
        (value, from, to, term) =>
        {
            var rate = InterestRate.Nominal(value, from);
            Assert.Equal(1, rate.Compounded(to).Discount(term) * Math.Pow(1 + (value / from), from * term), 1e-9);
            Assert.Equal(1, InterestRate.Continuous(rate.Force).Accumulate(term) * rate.Discount(term), 1e-9);
        });

    [Fact]
    public void Growing_instalments_have_the_closed_form() => Gen.Select(Gen.Double[0.05, 0.15], Gen.Double[-0.05, 0.04], Gen.Int[0, 60], Gen.Int[1, 12]).Seeded().Sample(
        (i, g, years, m) =>
        {
            var (rate, yearly) = (InterestRate.Effective(i), (1 - Math.Pow((1 + g) / (1 + i), years)) / (i - g));
            var inArrears = yearly * i / (m * (Math.Pow(1 + i, 1.0 / m) - 1));
            Assert.Equal(inArrears, CashFlows.Growing(1, g, years, Timing.Arrears, m).PresentValue(rate), 1e-9);
            Assert.Equal(inArrears * Math.Pow(1 + i, 1.0 / m), CashFlows.Growing(1, g, years, Timing.Advance, m).PresentValue(rate), 1e-9);
        });

    [Fact]
    public void Zero_interest_and_growth_equal_to_interest_need_no_special_case()
    {
        Assert.Equal(2_000, CashFlows.Level(100, 20).ValueAt(20, InterestRate.Zero));
        Assert.Equal(2_000 / 1.04, CashFlows.Growing(100, 0.04, 20).PresentValue(InterestRate.Effective(0.04)), 1e-9);
    }

    // 2024 is a leap year, so the second payment is 366 days out.
    [Fact]
    public void Dated_payments_count_days_over_365()
    {
        var flows = CashFlows.Dated(new(2024, 1, 1), (new(2025, 1, 1), 1_100), (new(2024, 1, 1), -1_000));
        Assert.Equal(-1_000 + (1_100 / Math.Pow(1.09, 366 / 365.0)), flows.PresentValue(InterestRate.Effective(0.09)), 1e-9);
        Assert.Equal(Math.Pow(1.1, 365 / 366.0) - 1, flows.Yield().Value, 1e-12);
    }

    [Fact]
    public void A_par_bond_yields_its_coupon_and_has_the_duration_of_an_annuity_due() => Gen.Select(Gen.Double[0.001, 0.3], Gen.Int[1, 100], Gen.Double[1, 1e9]).Seeded().Sample(
        (coupon, years, face) =>
        {
            var bond = (CashFlows.Level(coupon, years) + CashFlows.Of(new CashFlow(years, 1))) * face;
            Assert.Equal(coupon, (bond - CashFlows.Yearly([face], Timing.Advance)).Yield().Value, 1e-10);
            Assert.Equal((1 - Math.Pow(1 + coupon, -years)) * (1 + coupon) / coupon, bond.Duration(InterestRate.Effective(coupon)), 1e-8);
        });

    [Fact]
    public void A_loss_is_not_taxed() => Assert.Equal(-0.11, InterestRate.Effective(-0.1).After(fee: 0.01, tax: 0.15).Value, 12);

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.Refusal(() => InterestRate.Effective(5), "interest rate is 5", "0.05 for 5%");
        Expect.Refusal(() => InterestRate.Effective(-1), "interest rate is -1");
        Expect.Refusal(() => InterestRate.Nominal(0.05, 0), "compounds");
        Expect.Refusal(() => CashFlows.Level(double.NaN, 5), "NaN");
        Expect.Refusal(() => CashFlows.Of(new CashFlow(1, 1, 1.2)), "probability is 1.2");
        Expect.Refusal(() => CashFlows.Dated(new(2024, 1, 1), (new(2023, 12, 31), 1)), "2023-12-31", "before");
        Expect.Refusal(() => CashFlows.Yearly([-100, 230, -132]).Yield(), "change sign 2 times");
        Expect.Refusal(() => CashFlows.Yearly([-1, 5]).Yield(), "not between");
        Expect.Refusal(() => CashFlows.Yearly([-1, 1]).Duration(InterestRate.Zero), "no duration");
    }
}

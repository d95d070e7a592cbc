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
    public void A_change_of_compounding_changes_no_value()
    {
        var cases = Gen.Select(Gen.Double[-0.2, 0.5], Gen.Int[1, 366], Gen.Int[1, 366], Gen.Double[0, 30]);
        cases.Seeded().Sample(Check);

        static void Check(double value, int from, int to, double term)
        {
            var rate = InterestRate.Nominal(value, from);
            Assert.Equal(1, rate.Compounded(to).Discount(term) * Math.Pow(1 + (value / from), from * term), 1e-9);
            Assert.Equal(1, InterestRate.Continuous(rate.Force).Accumulate(term) * rate.Discount(term), 1e-9);
        }
    }

    [Fact]
    public void Growing_instalments_have_the_closed_form()
    {
        var cases = Gen.Select(Gen.Double[0.05, 0.15], Gen.Double[-0.05, 0.04], Gen.Int[0, 60], Gen.Int[1, 12]);
        cases.Seeded().Sample(Check);

        static void Check(double i, double g, int years, int m)
        {
            var rate = InterestRate.Effective(i);
            var yearly = (1 - Math.Pow((1 + g) / (1 + i), years)) / (i - g);
            var inArrears = yearly * i / (m * (Math.Pow(1 + i, 1.0 / m) - 1));
            Assert.Equal(inArrears, CashFlows.Growing(1, g, years, Timing.Arrears, m).PresentValue(rate), 1e-9);
            Assert.Equal(
                inArrears * Math.Pow(1 + i, 1.0 / m),
                CashFlows.Growing(1, g, years, Timing.Advance, m).PresentValue(rate),
                1e-9
            );
        }
    }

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
        Assert.Equal(
            -1_000 + (1_100 / Math.Pow(1.09, 366 / 365.0)),
            flows.PresentValue(InterestRate.Effective(0.09)),
            1e-9
        );
        Assert.Equal(Math.Pow(1.1, 365 / 366.0) - 1, flows.Yield().Value, 1e-12);
    }

    [Fact]
    public void A_par_bond_yields_its_coupon_and_has_the_duration_of_an_annuity_due()
    {
        var cases = Gen.Select(Gen.Double[0.001, 0.3], Gen.Int[1, 100], Gen.Double[1, 1e9]);
        cases.Seeded().Sample(Check);

        static void Check(double coupon, int years, double face)
        {
            var bond = (CashFlows.Level(coupon, years) + CashFlows.Of(new CashFlow(years, 1))) * face;
            Assert.Equal(coupon, (bond - CashFlows.Yearly([face], Timing.Advance)).Yield().Value, 1e-10);
            Assert.Equal(
                (1 - Math.Pow(1 + coupon, -years)) * (1 + coupon) / coupon,
                bond.Duration(InterestRate.Effective(coupon)),
                1e-8
            );
        }
    }

    [Fact]
    public void A_loss_is_not_taxed() =>
        Assert.Equal(-0.11, InterestRate.Effective(-0.1).After(fee: 0.01, tax: 0.15).Value, 12);

    [Fact]
    public void Tax_comes_off_the_earnings_and_inflation_off_the_growth()
    {
        Assert.Equal(0.058, InterestRate.Effective(0.08).After(fee: 0.01, tax: 0.15).Value, 12);
        Assert.Equal(0.05, InterestRate.Nominal(0.1, 2).Real(inflation: 0.05).Value, 12);
    }

    [Fact]
    public void A_rate_says_how_it_compounds()
    {
        Assert.Equal("6% a year", InterestRate.Effective(0.06).ToString());
        Assert.Equal("6% a year, compounding 12 times a year", InterestRate.Nominal(0.06, 12).ToString());
        Assert.Equal("6% a year, compounding continuously", InterestRate.Continuous(0.06).ToString());
    }

    [Fact]
    public void Sums_keep_their_order_of_time_and_each_warning_once()
    {
        var late = CashFlows.Of(new CashFlow(1, 10, 0.5)).WithWarnings("late", "both").DeferredBy(2);
        var early = CashFlows.Yearly([4]).WithWarnings("both", "early");

        var net = (late * 3) - early;

        Assert.Equal([new(1, -4), new CashFlow(3, 30, 0.5)], net);
        Assert.Equal(["late", "both", "early"], net.ToTable().Warnings);
        Assert.Equal(11, net.PresentValue(InterestRate.Zero));
    }

    [Fact]
    public void A_yield_nets_payments_that_fall_together_and_weights_them_by_probability()
    {
        var flows = CashFlows.Of(new(0, -100), new(1, 50), new(1, -50), new(2, -21), new(2, 284, 0.5));
        Assert.Equal(0.1, flows.Yield().Value, 1e-12);
    }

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
        Expect.Refusal(() => CashFlows.Yearly([1, 1]).Yield(), "change sign 0 times");
        Expect.Refusal(() => CashFlows.Yearly([1]).DeferredBy(-2), "term is -1");
        Expect.Refusal(() => CashFlows.Yearly([1]).WithWarnings([null!]), "An item of 'warnings'");
        Expect.Refusal(() => CashFlows.Yearly([-1, 5]).Yield(), "not between");
        Expect.Refusal(() => CashFlows.Yearly([-1, 1]).Duration(InterestRate.Zero), "no duration");
    }
}

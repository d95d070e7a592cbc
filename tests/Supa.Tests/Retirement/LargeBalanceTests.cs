using Supa.Data;
using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>The transfer balance cap and Division 296. Expected values are worked by hand.</summary>
public class LargeBalanceTests
{
    private static readonly FixedEconomy SixPerCent = FixedEconomy.FromYearlyRates(0, 0, 0.06);
    private static readonly Member Rich = Retiree with { Balance = 2.6e6 };

    [Fact]
    public void What_is_above_the_cap_stays_in_accumulation_and_later_growth_does_not_count()
    {
        var years = YearsOf(new(Rich) { Drawdown = Drawdown.Minimum }, SixPerCent);

        Assert.Equal(105_000, years[0].Drawdown, 1e-6);
        Assert.Equal((1_995_000 * 0.06) + (500_000 * 0.051), years[0].Earnings, 1e-6);
        Assert.Equal(0.05 * 1_995_000 * 1.06, years[1].Drawdown, 1e-6);
    }

    [Theory]
    [InlineData(305_000, (1_995_000 * 0.06) + (300_000 * 0.051))]
    [InlineData(705_000, 1_895_000 * 0.06)]
    public void The_taxed_part_pays_whatever_is_above_the_minimum(double withdrawal, double earnings) =>
        Assert.Equal(earnings, YearsOf(Rich with { Withdrawal = withdrawal }, SixPerCent)[0].Earnings, 1e-6);

    [Fact]
    public void At_mid_year_each_part_has_grown_at_its_own_rate()
    {
        var year = YearsOf(Rich with { Withdrawal = 1e7, MidYearCashFlows = true }, SixPerCent)[0];
        Assert.Equal((2.1e6 * Math.Sqrt(1.06)) + (500_000 * Math.Sqrt(1.051)), year.Drawdown, 1e-6);
        Assert.Equal(0, year.Closing, 1e-6);
    }

    [Fact]
    public void A_fee_cannot_leave_more_held_back_than_the_account_has()
    {
        // The annuity takes all that is within the cap, so the fee comes out of the rest, which has no minimum.
        var years = YearsOf(Rich with { Annuity = Annuity.Lifetime(1, 0.05), FixedFee = 100_000 }, SixPerCent);
        Assert.Equal(0.051 * ((500_000 * 1.051) - 100_000), years[1].Earnings, 1e-6);
    }

    [Fact]
    public void An_annuity_counts_against_the_cap()
    {
        var year = YearsOf(Rich with { Annuity = Annuity.Lifetime(0.5, 0.05) })[0];
        Assert.Equal(0.05 * (2.1e6 - 1.3e6), year.Drawdown, 1e-6);
    }

    [Fact]
    public void The_cap_follows_prices_in_steps()
    {
        // Published: a December index of 130.8, against 110.0, takes 1.6 million to 1.9 million.
        var rules = RuleSets.Year2026.With(Rule.TransferBalanceCap, 1.6e6);
        var economy = FixedEconomy.FromYearlyRates((130.8 / 110) - 1, 0, 0);
        Assert.Equal(0.05 * 1.9e6, YearsOf(new(Rich with { Age = 66 }) { Rules = rules }, economy)[1].Drawdown, 1e-6);
    }

    [Fact]
    public void A_personal_cap_gains_only_the_unused_share_of_a_rise()
    {
        // 1.01 million of 2.0 million is 50%, so the rise to 2.1 million gives 2.05 million, and room for 1.04.
        var member = Retiree with { StartYear = 2025, Balance = 1.01e6 };
        var rules = RuleSets.Year2026.With(Rule.DownsizerCap, 2e6);
        var years = YearsOf(new(member) { Rules = rules, Downsizing = new(68, 1.5e6) });
        Assert.Equal(0.05 * ((0.95 * 1.01e6) + 1.04e6), years[1].Drawdown, 1e-6);
    }

    [Fact]
    public void An_older_income_stream_is_tested_when_the_cap_begins()
    {
        var years = YearsOf(new(Rich with { StartYear = 2016 }) { Rules = RuleSets.Since2011 });
        Assert.Equal([130_000, 80_000], years.Take(2).Select(year => Math.Round(year.Drawdown, 2)));
    }

    [Fact]
    public void One_path_s_excess_leaves_its_neighbours_bits_alone()
    {
        var household = new Household(Worker with { Balance = 550_000, Salary = 90_000, MidYearCashFlows = true })
        {
            Rules = RuleSets.Year2026,
        };
        var capped = OnSupa(household).Real.Bequest.Values;
        var uncapped = OnSupa(
            household with
            {
                Rules = RuleSets.Year2026.With(Rule.TransferBalanceCap, 0),
            }
        ).Real.Bequest.Values;

        var gaps = capped.Zip(uncapped, (one, other) => Math.Abs(one - other)).ToArray();
        Assert.InRange(gaps.Count(gap => gap == 0), 30, 270);
        Assert.DoesNotContain(gaps, gap => gap is > 0 and < 1e-3);
    }

    [Theory]
    [InlineData(4.5e6, 300_000, 14_998.50)]
    [InlineData(12e6, 1e6, 129_170)]
    [InlineData(3e6, 200_000, 0)]
    [InlineData(4.5e6, -300_000, 0)]
    public void Division_296_taxes_the_share_of_earnings_above_each_threshold(
        double closing,
        double earnings,
        double tax
    )
    {
        var opening = closing - earnings;
        var member = Worker with { Balance = opening, EarningsTax = 0 };
        var year = YearsOf(member, FixedEconomy.FromYearlyRates(0, 0, earnings / opening))[0];

        Assert.Equal(tax, year.Tax, 1e-4);
        Assert.Equal(closing - tax, year.Closing, 1e-4);
    }

    [Fact]
    public void It_goes_by_earnings_before_the_fund_s_own_tax()
    {
        var year = YearsOf(Worker with { Balance = 4e6, Salary = 100_000 }, FixedEconomy.FromYearlyRates(0, 0, 0.05))[
            0
        ];
        Assert.Equal(249_531, year.Spending + year.Closing - year.Opening, 0.005);
    }

    [Fact]
    public void From_its_second_year_a_withdrawal_does_not_escape_it_and_the_threshold_moves_in_steps()
    {
        // Prices of 1.06 take 3 million to 3.15 million. The second year opens at 4.2 million, a quarter above that.
        var member = Retiree with
        {
            Age = 66,
            Balance = 4e6,
            EarningsTax = 0,
            Withdrawal = 2.2e6,
            WithdrawalIndexation = Indexation.None,
        };
        var rules = RuleSets
            .Year2026.With(Rule.Division296Rates, 0, 0)
            .With(Rule.Division296Rates, new DateOnly(2027, 7, 1), 0.15, 0.1);
        var years = YearsOf(new(member) { Rules = rules }, FixedEconomy.FromYearlyRates(0.06, 0, 0.05));
        Assert.Equal(0.15 * 0.25 * 0.05 * 2e6, years[1].Tax, 1e-4);
    }

    [Fact]
    public void An_annuity_cannot_cost_more_than_the_cap()
    {
        var outcome = UnderRules(Rich with { Annuity = Annuity.Lifetime(1, 0.05) });
        Assert.Equal(2.1e6, outcome.Statement(0).Years[0].AnnuityPurchase, 1e-6);
        Assert.Contains("cut the annuity's price", Assert.Single(outcome.Warnings));
    }
}

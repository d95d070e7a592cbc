using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>
/// When super can and must be drawn. Expected values are worked by hand from the rule files' amounts.
/// </summary>
public class DrawingTests
{
    private static readonly Household Frugal = new(Retiree with { Age = 85, RetirementAge = 85, Balance = 300_000 })
    {
        Drawdown = Drawdown.SpendingTarget(40_000),
    };

    private static readonly Household WithYoungerPartner = new(Retiree with { Balance = 200_000 })
    {
        Partner = Retiree with { Age = 61, RetirementAge = 61, Balance = 800_000 },
        Drawdown = Drawdown.SpendingTarget(34_000),
        SavesSurplus = false,
    };

    [Fact]
    public void A_minimum_above_the_target_is_spent_with_a_warning_unless_the_household_chooses()
    {
        var unasked = UnderRules(Frugal);
        var chosen = UnderRules(Frugal with { SavesSurplus = false });

        Assert.Equal(57_161.20, unasked.Statement(0).Years[0].Spending, 0.005);
        Assert.Contains("minimum drawdown", Assert.Single(unasked.Warnings));
        Assert.Equal(unasked.Statement(0).Years, chosen.Statement(0).Years);
        Assert.Empty(chosen.Warnings);
    }

    [Fact]
    public void The_surplus_can_be_saved_and_is_then_deemed()
    {
        var years = YearsOf(Frugal with { SavesSurplus = true });

        Assert.Equal(
            (27_000, 30_161.20, 17_161.20, 40_000),
            Cents(years[0].Drawdown, years[0].Pension, years[0].Saved, years[0].Spending)
        );
        var deemed = (0.0175 * 66_800) + (0.0375 * (273_000 + 17_161.20 - 66_800));
        Assert.Equal(FullSingle - ((deemed - 5876) / 2), years[1].Pension, 1e-6);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_minimum_above_a_fixed_or_custom_withdrawal_is_treated_alike(bool isCustom)
    {
        var household = new Household(Frugal.Member with { Withdrawal = 10_000 })
        {
            Drawdown = isCustom ? Drawdown.Custom(_ => 10_000) : Drawdown.FixedWithdrawal,
        };

        Assert.Contains("minimum drawdown", Assert.Single(UnderRules(household).Warnings));
        Assert.Equal(17_000, YearsOf(household with { SavesSurplus = true })[0].Saved, 1e-6);
    }

    [Fact]
    public void A_minimum_that_is_wanted_needs_no_warning()
    {
        Assert.Empty(UnderRules(Frugal with { Drawdown = Drawdown.Minimum }).Warnings);
        Assert.Empty(UnderRules(Frugal with { Drawdown = Drawdown.SpendingTarget(60_000) }).Warnings);
    }

    [Fact]
    public void A_younger_partner_s_income_stream_cuts_the_pension_with_a_warning()
    {
        var outcome = UnderRules(WithYoungerPartner);

        Assert.Equal(4719, outcome.Statement(0).Years[0].Pension, 0.005);
        Assert.Contains("accumulation", Assert.Single(outcome.Warnings));
    }

    [Theory]
    [InlineData(0, 1_000)]
    [InlineData(3e6, 800_000)]
    public void There_is_no_such_warning_where_the_pension_would_be_the_same(double own, double partners)
    {
        var household = WithYoungerPartner with
        {
            Member = Retiree with { Balance = own },
            Partner = WithYoungerPartner.Partner! with { Balance = partners },
        };
        Assert.Empty(UnderRules(household).Warnings);
    }

    [Fact]
    public void Accumulation_is_sheltered_taxed_and_drawn_last()
    {
        var waiting = WithYoungerPartner with { Partner = WithYoungerPartner.Partner! with { IncomeStreamAge = 67 } };
        var first = YearsOf(waiting, FixedEconomy.FromYearlyRates(0, 0, 0.1))[0];
        Assert.Equal(
            (24_258, 10_000, 19_000 + 68_000, 34_258),
            Cents(first.Pension, first.Drawdown, first.Earnings, first.Spending)
        );

        var lavish = YearsOf(
            waiting with
            {
                Drawdown = Drawdown.SpendingTarget(324_258),
            },
            FixedEconomy.FromYearlyRates(0, 0, 0.1)
        )[0];
        Assert.Equal(0.085 * 700_000, lavish.Earnings, 0.005);
    }

    [Theory]
    [InlineData(59, 0)]
    [InlineData(62, 40_000)]
    [InlineData(64, 40_000)]
    [InlineData(65, 100_000)]
    public void A_worker_s_super_opens_by_a_tenth_from_60_and_wholly_from_65(int age, double drawn)
    {
        var worker = Retiree with { Age = age, RetirementAge = 70, Balance = 400_000 };
        var household = new Household(Retiree with { Withdrawal = 100_000 }) { Partner = worker };
        var year = YearsOf(household, FixedEconomy.FromYearlyRates(0, 0, 0.1))[0];

        Assert.Equal(drawn, year.Drawdown, 1e-6);
        Assert.Equal(0.085 * (400_000 - drawn), year.Earnings, 1e-6);
    }

    [Theory]
    [InlineData(false, 0.21 * 50_000)]
    [InlineData(true, 21_000 - 5000)]
    public void Money_drawn_from_savings_stops_earning(bool midYear, double earnings)
    {
        var member = Retiree with { Withdrawal = 50_000, MidYearCashFlows = midYear };
        var outcome = Projection.Run(
            new(member) { Savings = 100_000 },
            FixedEconomy.FromYearlyRates(0, 0, 0.21),
            paths: 1
        );
        var year = outcome.Statement(0).Years[0];

        Assert.Equal(earnings, year.Earnings, 1e-6);
        Assert.Equal(50_000 + earnings, year.Closing, 1e-6);
    }

    [Fact]
    public void A_withdrawal_cannot_be_paid_from_earnings_that_are_still_to_come()
    {
        var household = new Household(Retiree with { Withdrawal = 105_000 }) { Savings = 100_000 };
        var outcome = Projection.Run(household, FixedEconomy.FromYearlyRates(0, 0, 0.1), paths: 1);
        Assert.Equal(67, outcome.RuinAge.Mean.Value);
    }

    [Fact]
    public void A_target_is_met_although_drawing_savings_cuts_their_tax()
    {
        // Earnings are 5% of 2,000,000 − d. Their tax is 4,020 + 30% above 45,000, plus a 2% levy.
        var household = new Household(Retiree) { Savings = 2e6, Drawdown = Drawdown.SpendingTarget(80_000) };
        var year = YearsOf(household, FixedEconomy.FromYearlyRates(0, 0, 0.05))[0];

        Assert.Equal(80_000, year.Spending, 0.005);
        Assert.Equal((80_000 + 4020 - 13_500 + 32_000) / 1.016, -year.Saved, 0.005);
    }

    [Fact]
    public void That_warning_also_sees_payments_that_count_as_income()
    {
        var partner = Retiree with
        {
            StartYear = 2010,
            Age = 61,
            RetirementAge = 61,
            Balance = 250_000,
            Withdrawal = 40_000,
        };
        var outcome = UnderRules(new(Retiree with { StartYear = 2010 }) { Partner = partner });
        Assert.Contains(outcome.Warnings, warning => warning.Contains("accumulation"));
    }

    private static (double, double, double, double) Cents(double a, double b, double c, double d) =>
        (Math.Round(a, 2), Math.Round(b, 2), Math.Round(c, 2), Math.Round(d, 2));
}

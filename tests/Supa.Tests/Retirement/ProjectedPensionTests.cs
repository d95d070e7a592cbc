using Supa.Data;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>Expected values are worked by hand from the rule files' amounts.</summary>
public class ProjectedPensionTests
{
    [Fact]
    public void Accumulating_super_is_tested_only_from_its_owner_s_pension_age()
    {
        var years = YearsOf(new(Retiree) { Partner = Retiree with { Age = 66, RetirementAge = 70, Balance = 2e6 } });
        Assert.Equal((FullCouple / 2, 0), (Math.Round(years[0].Pension, 2), years[1].Pension));
    }

    [Fact]
    public void The_Work_Bonus_bank_is_used_once()
    {
        // Wages of 17,676 less 7,800 and the opening 4,000 are just the free area. Next year the 4,000 costs 2,000 of
        // pension.
        var years = YearsOf(new(Retiree with { RetirementAge = 70, Salary = 17_676, ContributionRate = 0 }));
        Assert.Equal(FullSingle, years[0].Pension, 1e-6);
        Assert.Equal(FullSingle - 2000, years[1].Pension, 1e-6);
    }

    [Fact]
    public void In_2010_the_payment_counts_less_the_deduction_amount()
    {
        // The Social Security Guide's example: 80,000 over a life expectancy of 20 is a deduction of 4,000.
        var rules = RuleSets.Year2010.With(Rule.LifeExpectancyMale, [.. Enumerable.Repeat(20.0, 16)]);
        var member = Retiree with { StartYear = 2010, Balance = 80_000, Withdrawal = 10_000 };
        var year = YearsOf(new(member) { Rules = rules })[0];
        Assert.Equal(18_618.60 - ((10_000 - 4000 - 3796) / 2.0), year.Pension, 1e-6);
    }

    [Fact]
    public void A_spending_target_is_met_although_drawing_more_cuts_the_pension()
    {
        // d + 18,618.60 - (d - 150,000 / 16.99 - 3,796) / 2 = 40,000.
        var member = Retiree with { StartYear = 2010, Balance = 150_000 };
        var year = YearsOf(new(member) { Drawdown = Drawdown.SpendingTarget(40_000) })[0];
        Assert.Equal(40_000, year.Spending, 0.005);
        Assert.Equal((2 * (40_000 - 18_618.60)) - (150_000 / 16.99) - 3796, year.Drawdown, 0.005);
    }

    [Fact]
    public void The_wealthy_of_2010_draw_midway_and_get_the_Seniors_Supplement()
    {
        var year = YearsOf(new(Retiree with { StartYear = 2010, Balance = 2e6 }) { Drawdown = Drawdown.Midway })[0];
        Assert.Equal(((2e6 / 7.6) + (2e6 / 14.9)) / 2, year.Drawdown, 1e-6);
        Assert.Equal(806, year.Pension);
    }

    [Fact]
    public void A_lifetime_annuity_is_assessed_at_60_and_then_30_per_cent()
    {
        var years = YearsOf(new(Retiree with { Balance = 1e6, Annuity = Annuity.Lifetime(1, 0.02) }));
        Assert.Equal(FullSingle - (78 * (600 - 333)), years[17].Pension, 1e-6);
        Assert.Equal(FullSingle - (((0.6 * 20_000) - 5876) / 2), years[18].Pension, 1e-6);
    }

    [Fact]
    public void A_term_annuity_s_price_runs_down_and_its_remainder_is_bequeathed()
    {
        var outcome = UnderRules(
            new(Retiree with { DiesAt = 71, Balance = 600_000, Annuity = Annuity.Term(1, 0.1, 10) })
        );
        Assert.Equal(FullSingle - (78 * (480 - 333)), outcome.Statement(0).Years[2].Pension, 1e-6);
        Assert.Equal(360_000, outcome.Real.Bequest.Mean.Value, 1e-6);
    }

    [Fact]
    public void A_late_annuity_is_assessed_at_the_full_share_for_five_years()
    {
        var member = Retiree with { Age = 84, RetirementAge = 84, Balance = 1e6, Annuity = Annuity.Lifetime(1, 0) };
        var years = YearsOf(member);
        Assert.Equal(FullSingle - (78 * (600 - 333)), years[4].Pension, 1e-6);
        Assert.Equal(FullSingle, years[5].Pension, 1e-6);
    }

    [Fact]
    public void A_term_annuity_pays_for_its_term_and_follows_its_indexation()
    {
        var annuity = Annuity.Term(1, 0.1, 6) with { Indexation = Indexation.Fixed(0.1) };
        var years = YearsOf(Retiree with { Age = 65, Balance = 100_000, Annuity = annuity });
        Assert.Equal(10_000 * Math.Pow(1.1, 5), years[7].AnnuityPayments, 1e-6);
        Assert.Equal(0, years[8].AnnuityPayments);
    }

    [Fact]
    public void Savings_are_deemed_and_other_assets_are_only_counted()
    {
        const double deemed = (0.0175 * 66_800) + (0.0375 * (300_000 - 66_800));
        Assert.Equal(FullSingle - ((deemed - 5876) / 2), YearsOf(new(Retiree) { Savings = 300_000 })[0].Pension, 1e-6);
        Assert.Equal(FullSingle - (78 * 100), YearsOf(new(Retiree) { OtherAssets = 433_000 })[0].Pension, 1e-6);
    }
}

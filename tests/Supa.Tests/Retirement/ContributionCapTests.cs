using Supa.Data;
using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>Expected values are worked by hand from the rule files' amounts.</summary>
public class ContributionCapTests
{
    [Theory]
    [InlineData(70, 0.85 * 8800 + 1000 + 500, 5000)]
    [InlineData(71, 0.85 * 8800 + 1000, 5000)]
    [InlineData(74, 0.85 * 8800 + 1000, 5000)]
    [InlineData(75, 0.85 * 4800, 0)]
    public void The_co_contribution_ends_at_71_and_voluntary_contributions_at_75(int age, double received, double own)
    {
        var member = Retiree with
        {
            Age = age,
            RetirementAge = age + 1,
            Salary = 40_000,
            SalarySacrifice = 0.1,
            AfterTaxContribution = 0.025,
        };
        var outcome = UnderRules(member);
        var year = outcome.Statement(0).Years[0];

        Assert.Equal(received, year.Contributions, 1e-6);
        Assert.Equal(own, year.OwnContributions, 1e-6);
        Assert.Equal(age == 75, outcome.Warnings.Any(warning => warning.Contains("only the guarantee")));
    }

    [Fact]
    public void From_75_an_employer_pays_only_the_guarantee()
    {
        var outcome = UnderRules(
            Retiree with
            {
                Age = 76,
                RetirementAge = 77,
                Salary = 40_000,
                ContributionRate = 0.17,
            }
        );
        Assert.Equal(4080, outcome.Statement(0).Years[0].Contributions, 1e-6);
        Assert.Contains("only the guarantee", Assert.Single(outcome.Warnings));
    }

    [Theory]
    [InlineData(1_839_999, 390_000)]
    [InlineData(1_840_000, 260_000)]
    [InlineData(1_900_000, 260_000)]
    [InlineData(1_970_000, 130_000)]
    [InlineData(2_100_000, 0)]
    public void The_after_tax_cap_is_brought_forward_as_far_as_the_balance_allows(double balance, double allowed)
    {
        var member = Worker with { Balance = balance, Salary = 1e6, AfterTaxContribution = 0.5 };
        Assert.Equal(allowed, YearsOf(member)[0].OwnContributions, 1e-6);
    }

    [Fact]
    public void Years_that_were_brought_forward_are_then_spent()
    {
        var member = Worker with { Salary = 400_000, AfterTaxContribution = 0.4, ContributionRate = 0 };
        Assert.Equal([160_000, 160_000, 70_000, 160_000], OwnContributions(member, years: 4));
    }

    [Fact]
    public void A_contribution_within_the_year_s_cap_brings_nothing_forward()
    {
        var member = Worker with
        {
            Salary = 400_000,
            AfterTaxContribution = 0.5,
            ContributionRate = 0,
            CareerBreaks = [new(40, 1, 0.5)],
        };
        Assert.Equal([100_000, 200_000, 190_000, 0, 200_000], OwnContributions(member, years: 5));
    }

    [Fact]
    public void There_is_no_co_contribution_at_the_transfer_balance_cap()
    {
        var member = Worker with { Balance = 2.1e6, Salary = 40_000, AfterTaxContribution = 0.025 };
        Assert.Equal(4080, YearsOf(member)[0].Contributions, 1e-6);
    }

    [Fact]
    public void An_employer_s_contribution_above_the_cap_is_income_with_an_offset()
    {
        var member = Worker with { Balance = 600_000, Salary = 180_000, ContributionRate = 0.2 };
        Assert.Equal(48_595 + 3650 - 525, YearsOf(member)[0].Tax, 1e-6);
    }

    [Theory]
    [InlineData(350_000, 47_500)]
    [InlineData(500_000, 32_500)]
    public void Unused_cap_is_added_while_the_balance_is_under_half_a_million(double balance, double cap)
    {
        var member = Worker with
        {
            Balance = balance,
            UnusedConcessionalCap = 15_000,
            Salary = 100_000,
            SalarySacrifice = 0.5,
        };
        Assert.Equal([cap - 12_000, 20_500], OwnContributions(member, years: 2));
    }

    [Fact]
    public void Only_five_years_are_carried_and_the_oldest_is_used_first()
    {
        // After seven years off, five caps are left. Each year uses 20,000 of the oldest, whose rest then expires.
        var member = Worker with
        {
            Salary = 105_000,
            SalarySacrifice = 0.5,
            ContributionRate = 0,
            CareerBreaks = [new(40, 7)],
        };
        Assert.Equal([52_500, 52_500, 52_500, 52_500, 52_500, 32_500], OwnContributions(member, years: 13)[7..]);
        Assert.Equal([6 * 32_500, 32_500], OwnContributions(member with { Salary = 500_000 }, years: 9)[7..]);
    }

    [Fact]
    public void Unused_cap_also_absorbs_an_employer_s_excess()
    {
        var member = Worker with { Salary = 180_000, ContributionRate = 0.2, UnusedConcessionalCap = 3500 };
        Assert.Equal(47_300 + 3580, YearsOf(member)[0].Tax, 1e-6);
    }

    [Fact]
    public void The_low_income_refund_moves_with_the_tax_scale()
    {
        var member = Worker with { Salary = 42_000 };
        var economy = FixedEconomy.FromYearlyRates(0.025, 0.025, 0);
        var guarantee = 0.12 * 42_000 * Math.Pow(1.025, 10);
        var frozen = new Household(member) { Rules = RuleSets.Year2026.WithTaxIndexation(Indexation.None) };

        Assert.Equal(guarantee, YearsOf(member, economy)[10].Contributions, 1e-6);
        Assert.Equal(0.85 * guarantee, YearsOf(frozen, economy)[10].Contributions, 1e-6);
    }

    [Fact]
    public void The_seniors_offset_goes_by_income_before_salary_sacrifice()
    {
        var member = Retiree with { RetirementAge = 70, Balance = 900_000, Salary = 60_000, SalarySacrifice = 0.3 };
        Assert.Equal(3420 - 525 + 820, YearsOf(member)[0].Tax, 1e-6);
    }

    [Fact]
    public void A_partner_s_salary_sacrifice_can_cost_the_seniors_offset()
    {
        // Taxable incomes of 30,000 and 49,000 would qualify; with 20,000 sacrificed they do not.
        // The levy is set aside.
        var member = Retiree with { RetirementAge = 70, Balance = 2e6, Salary = 31_000 };
        double Tax(double salary, double sacrificed) =>
            YearsOf(
                new(member)
                {
                    Partner = Worker with { Salary = salary, SalarySacrifice = sacrificed / salary },
                    Rules = RuleSets.Year2026.With(Rule.MedicareRate, 0),
                }
            )[0].Tax;

        Assert.Equal((0.15 * 11_800) - 700, Tax(70_000, 20_000) - Tax(50_000, 0), 1e-6);
    }

    [Theory]
    [InlineData(240_000, 28_800, 0.15 * 17_800)]
    [InlineData(241_000, 15_000, 750)]
    [InlineData(400_000, 30_000, 4500)]
    [InlineData(200_000, 24_000, 0)]
    public void Division_293_taxes_the_contributions_above_its_threshold(
        double salary,
        double contributions,
        double tax
    )
    {
        // The second is the Taxation Office's example: a taxable income of 240,000.
        var rules = RuleSets.Year2026.With(Rule.MaximumContributionBase, 1e6);
        var household = new Household(Worker with { Salary = salary, ContributionRate = contributions / salary })
        {
            Rules = rules,
        };
        var without = household with { Rules = rules.With(Rule.Division293Rate, 0) };

        Assert.Equal(tax, YearsOf(household)[0].Tax - YearsOf(without)[0].Tax, 1e-6);
    }

    private static double[] OwnContributions(Member member, int years) =>
        [.. YearsOf(member).Take(years).Select(year => Math.Round(year.OwnContributions, 2))];

    [Fact]
    public void Unused_cap_that_the_rules_cannot_carry_is_reported() =>
        Assert.Contains(UnderRules(Worker with { StartYear = 2010, UnusedConcessionalCap = 9000 }).Warnings, warning =>
            warning.Contains("cap was ignored")
        );
}

using Supa.Data;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>Expected values are worked by hand from the rule files' amounts.</summary>
public class ContributionTests
{
    [Fact]
    public void A_worker_pays_the_scale_tax_and_gets_the_guarantee()
    {
        // Taxable: 100,000 less 5,000 sacrificed and the 1,000 deduction. Tax: 4,020 + 30% of 49,000, plus a 2% levy.
        var year = YearsOf(new(Worker with { Salary = 100_000, SalarySacrifice = 0.05 }))[0];
        Assert.Equal(4020 + 14_700 + 1880, year.Tax, 1e-6);
        Assert.Equal(0.85 * 17_000, year.Contributions, 1e-6);
    }

    [Fact]
    public void A_low_earner_gets_the_refund_and_the_co_contribution()
    {
        var year = YearsOf(Worker with { Salary = 30_000, AfterTaxContribution = 0.02 })[0];
        Assert.Equal((0.85 * 3600) + 500 + 600 + 300, year.Contributions, 1e-6);
    }

    [Fact]
    public void The_cap_cuts_salary_sacrifice_and_says_so()
    {
        var outcome = UnderRules(new(Worker with { Salary = 200_000, SalarySacrifice = 0.2 }));
        Assert.Equal(32_500 - 24_000, outcome.Statement(0).Years[0].OwnContributions, 1e-6);
        Assert.Contains(
            "caps cut voluntary contributions on 100.00%",
            Assert.Single(outcome.Warnings),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_rise_in_the_guarantee_leaves_the_employer_s_cost_unchanged()
    {
        var years = YearsOf(new(Worker with { StartYear = 2010, Salary = 100_000 }) { Rules = RuleSets.Year2010 });
        Assert.Equal(109_000, years[15].Salary * 1.12, 1e-6);
    }

    [Theory]
    [InlineData(49_293, 500)]
    [InlineData(56_793, 250)]
    [InlineData(64_293, 0)]
    [InlineData(70_000, 0)]
    public void The_co_contribution_tapers_between_two_incomes(double salary, double fromGovernment)
    {
        var year = YearsOf(Worker with { Salary = salary, ContributionRate = 0, AfterTaxContribution = 0.1 })[0];
        Assert.Equal(fromGovernment, year.Contributions - (0.1 * salary), 1e-6);
    }

    [Theory]
    [InlineData(20_000, 360)]
    [InlineData(37_000, 500)]
    [InlineData(37_001, 0)]
    public void The_refund_stops_above_its_limit(double salary, double refund)
    {
        var year = YearsOf(Worker with { Salary = salary })[0];
        Assert.Equal((0.85 * 0.12 * salary) + refund, year.Contributions, 1e-6);
    }

    [Theory]
    [InlineData(49, 25_000)]
    [InlineData(50, 50_000)]
    public void The_cap_of_2010_doubles_at_50(int age, double cap)
    {
        var member = Worker with { Age = age, StartYear = 2010, Salary = 100_000, SalarySacrifice = 0.6 };
        Assert.Equal(cap - 9000, YearsOf(member)[0].OwnContributions, 1e-6);
    }

    [Fact]
    public void The_guarantee_and_after_tax_contributions_have_their_own_limits()
    {
        var outcome = UnderRules(Worker with { Salary = 400_000, AfterTaxContribution = 0.5, Balance = 2e6 });
        Assert.Equal((0.85 * 0.12 * 270_830) + 130_000, outcome.Statement(0).Years[0].Contributions, 1e-6);
        Assert.Single(outcome.Warnings);
    }

    [Fact]
    public void Voluntary_contributions_stop_with_work()
    {
        var member = Worker with
        {
            Salary = 100_000,
            SalarySacrifice = 0.05,
            AfterTaxContribution = 0.01,
            CareerBreaks = [new(41, 1)],
        };
        Assert.Equal([6000, 0, 6000], YearsOf(member).Take(3).Select(year => Math.Round(year.OwnContributions, 2)));
    }

    [Theory]
    [InlineData(53_000, 500)]
    [InlineData(58_000, 250)]
    [InlineData(63_000, 0)]
    public void The_offset_for_older_workers_of_2010_starts_at_55_and_tapers(double salary, double offset)
    {
        double TaxAt(int age) => YearsOf(Worker with { Age = age, StartYear = 2010, Salary = salary })[0].Tax;

        Assert.Equal(offset, TaxAt(54) - TaxAt(55), 1e-6);
    }
}

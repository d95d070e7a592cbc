using Supa.Data;
using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>The values that describe a household, and what is refused of them.</summary>
public class HouseholdInputTests
{
    private static readonly Dictionary<string, Household> Faults = new()
    {
        ["The starting age is -1"] = Worker with { Age = -1 },
        ["The starting year is 1899"] = Worker with { StartYear = 1899 },
        ["schedules begin in 2014"] = Member.Graduate with { StartYear = 2013 },
        ["is before the starting age"] = Worker with { RetirementAge = 39 },
        ["The final age is 131"] = Worker with { FinalAge = 131 },
        ["is not before the final age"] = Worker with { FinalAge = 67 },
        ["The age at death is 40"] = Worker with { DiesAt = 40 },
        ["The salary is -1"] = Worker with { Salary = -1 },
        ["The starting balance is -1"] = Worker with { Balance = -1 },
        ["The withdrawal is -1"] = Worker with { Withdrawal = -1 },
        ["The fixed fee is -1"] = Worker with { FixedFee = -1 },
        ["The contributions tax is 15"] = Worker with { ContributionsTax = 15 },
        ["The salary sacrificed is 5"] = Worker with { SalarySacrifice = 5 },
        ["The after-tax contribution is 0.6"] = Worker with { SalarySacrifice = 0.5, AfterTaxContribution = 0.6 },
        ["The earnings tax is -0.1"] = Worker with { EarningsTax = -0.1 },
        ["The earnings tax in retirement is -0.6"] = Worker with { RetirementEarningsTax = -0.6 },
        ["The fee rate is 0.21"] = Worker with { FeeRate = 0.21 },
        ["a career break begins is 67"] = Worker with { CareerBreaks = [new(67, 1)] },
        ["length of a career break is 0"] = Worker with { CareerBreaks = [new(50, 0)] },
        ["in a career break is 2"] = Worker with { CareerBreaks = [new(50, 1, 2)] },
        ["Begin it at 53 or later"] = Worker with { CareerBreaks = [new(52, 1), new(50, 3)] },
        ["a late-life cost begins is 110"] = Worker with { LateLifeCosts = [new(110, 1)] },
        ["A late-life cost is -1"] = Worker with { LateLifeCosts = [new(80, -1)] },
        ["has no mortality"] = Worker with { DiesAt = null },
        ["mix at age 40 is null"] = Worker with { Investment = InvestmentStrategy.ByAge(_ => null!) },
        ["The salary is -2"] = new(Worker) { Partner = Worker with { Salary = -2 } },
        ["start in 2026 and 2025"] = new(Worker) { Partner = Worker with { StartYear = 2025 } },
        ["The savings outside super is -1"] = new(Worker) { Savings = -1 },
        ["The other assets is -1"] = new(Worker) { OtherAssets = -1 },
        ["The saving rate is 2"] = new(Worker) { SavingRate = 2 },
        ["come from a rule set"] = new(Worker) { Drawdown = Drawdown.Minimum },
        ["needs allocated_maximum_factors"] = new(Worker) { Drawdown = Drawdown.Midway, Rules = RuleSets.Year2026 },
    };

    public static TheoryData<string> Phrases => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Phrases))]
    public void A_household_that_makes_no_sense_is_refused(string phrase) =>
        Expect.Refusal(() => Projection.Run(Faults[phrase], Still, paths: 1), phrase);

    [Fact]
    public void A_missing_argument_is_named()
    {
        Expect.Refusal(() => Projection.Run(Worker, null!), "'economy' is null");
        Expect.Refusal(() => Worker with { SalaryGrowth = null! }, "'SalaryGrowth' is null");
        Expect.Refusal(() => Worker with { LateLifeCosts = [null!] }, "An item of 'LateLifeCosts' is null");
    }

    [Fact]
    public void The_nulls_that_have_a_meaning_keep_it()
    {
        var level = Annuity.Lifetime(1, 0.1) with { Indexation = null };
        var household = new Household(Retiree with { Balance = 1000, Annuity = level }) { SavingsMix = null };
        var scenario = new Scenario(household, FixedEconomy.FromYearlyRates(0.5, 0, 0), null, new(1, 1), null);

        Assert.Equal(100, scenario.Run().Statement(0).Years[3].AnnuityPayments, 1e-9);
        Assert.Equal(1, household.SavingsMix!.Weight(Series.Cash));
    }

    [Fact]
    public void Members_with_the_same_lists_are_equal()
    {
        Assert.Equal(Worker, Worker with { CareerBreaks = [], LateLifeCosts = [] });
        Assert.Equal(Worker with { CareerBreaks = [new(50, 1)] }, Worker with { CareerBreaks = [new(50, 1)] });
    }

    [Fact]
    public void A_glide_path_blends_weights_and_fees_in_equal_steps()
    {
        var glide = InvestmentStrategy.GlidePath(50, AssetMix.Growth(1).WithFee(0.02), 54, AssetMix.Of(cash: 1));

        Assert.Equal([0, 0, 0.25, 1, 1], new[] { 49, 50, 51, 54, 55 }.Select(age => glide.At(age).Weight(Series.Cash)));
        Assert.Equal(
            "Australian shares 37.5%, International shares 37.5%, Cash 25%, fee 1.5%",
            glide.At(51).ToString()
        );
        Expect.Refusal(() => InvestmentStrategy.GlidePath(50, glide.At(50), 50, glide.At(54)), "second age the older");
    }

    [Fact]
    public void Each_weight_goes_to_its_own_class()
    {
        Assert.Equal(
            "Australian shares 1%, International shares 2%, Property 85%, "
                + "Australian bonds 3%, International bonds 4%, Cash 5%",
            AssetMix.Of(0.01, 0.02, 0.03, 0.04, 0.05, 0.85).ToString()
        );
        Assert.Equal(0.1, AssetMix.Growth(0.7).Weight(Series.InternationalBonds), 1e-15);
        Expect.Refusal(() => AssetMix.Of(australianShares: 1, cash: -0.1), "The weight of cash is -0.1");
    }

    [Fact]
    public void A_schedule_holds_its_first_and_last_rates_beyond_its_ends()
    {
        var schedule = RateSchedule.From(2020, 0.1, 0.2);

        Assert.Equal([0.1, 0.1, 0.2, 0.2], Enumerable.Range(2019, 4).Select(schedule.In));
        Assert.Equal(("0.1, 0.2 from 2020", "0.1"), (schedule.ToString(), ((RateSchedule)0.1).ToString()));
        Expect.Refusal(() => RateSchedule.From(2020), "no rates");
    }

    [Fact]
    public void Margins_of_indexation_compound()
    {
        Assert.Equal("wages + 21%", Indexation.Wages.Plus(0.1).Plus(0.1).ToString());
        Assert.Equal(("none", "- 1%"), (Indexation.None.ToString(), Indexation.Fixed(-0.01).ToString()));
        Expect.Refusal(() => Indexation.Fixed(3), "The indexation rate is 3");
    }

    [Fact]
    public void An_annuity_s_term_is_over_five_years() =>
        Expect.Refusal(() => Annuity.Term(1, 0.2, 5), "from 6 to 130");
}

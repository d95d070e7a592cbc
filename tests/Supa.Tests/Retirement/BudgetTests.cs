using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>ASFA's budgets and ASIC's deflators.</summary>
public class BudgetTests
{
    private static readonly Member Rich = Retiree with { Balance = 2e6 };

    [Fact]
    public void A_named_budget_follows_the_household_and_its_age()
    {
        var couple = new Household(Rich with { DiesAt = 90 })
        {
            Partner = Rich with { Age = 65, RetirementAge = 65 },
            Drawdown = Drawdown.Asfa(AsfaBudget.Comfortable),
        };
        var spending = Spending(couple);

        Assert.Equal([78_998, 78_998, 74_484, 53_964], new[] { 0, 19, 20, 23 }.Select(year => spending[year]));
        Assert.Equal([36_548, 34_619], Spending(new(Rich) { Drawdown = Drawdown.Asfa(AsfaBudget.Modest) })[17..19]);
    }

    [Fact]
    public void The_sustainable_level_of_a_budget_keeps_its_shape()
    {
        // Eighteen years at the full budget, and ten at the lower one.
        var household = new Household(Rich with { DiesAt = 95 }) { Drawdown = Drawdown.Asfa(AsfaBudget.Comfortable) };
        var level = Projection.Run(household, Still, paths: 1).SustainableWithdrawal(0.5);
        Assert.Equal(2e6 / (18 + (10 * 53_964.0 / 56_166)), level.Value, 1.0);
    }

    [Theory]
    [InlineData(2025, true, 0, "taken as 2025 dollars")]
    [InlineData(2026, true, 0, "is for renters")]
    [InlineData(2026, false, 20_000, "counted twice")]
    public void A_budget_that_does_not_suit_is_doubted(int year, bool ownsHome, double rent, string phrase)
    {
        var household = new Household(Retiree with { StartYear = year })
        {
            OwnsHome = ownsHome,
            Rent = rent,
            Drawdown = Drawdown.Asfa(AsfaBudget.ModestRenter),
        };
        Assert.Contains(UnderRules(household).Warnings, warning => warning.Contains(phrase));
    }

    [Fact]
    public void Today_s_dollars_go_by_wages_until_retirement_and_prices_after()
    {
        var member = Retiree with
        {
            Age = 47,
            DiesAt = 78,
            Balance = 1e6,
            LateLifeCosts = [new(77, 100_000) { Indexation = Indexation.None }],
        };
        var outcome = Projection.Run(member, FixedEconomy.FromYearlyRates(0.09, 0.09, 0), paths: 1);
        var income = outcome.InTodaysDollars;

        Assert.Equal(483_532, outcome.RetirementBalanceInTodaysDollars.Mean.Value, 0.5);
        Assert.Equal(37_773, income.Spending.At(77).Mean.Value, 0.5);
        Assert.Equal(37_773, income.TotalSpending.Mean.Value, 0.5);
        Assert.Equal(9 * 37_773 / 1.025, income.Bequest.Mean.Value, 5.0);
        Assert.Equal(1.04 * 1.025, TodaysDollars.Deflator(yearsAhead: 2, yearsToRetirement: 1, thisYear: 2024), 1e-12);
    }

    private static double[] Spending(Household household) =>
        [.. Projection.Run(household, Still, paths: 1).Statement(0).Years.Select(year => Math.Round(year.Spending, 2))];
}

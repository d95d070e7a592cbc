using CsCheck;
using Supa.Data;
using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>Expected values are worked by hand from the rule files' amounts.</summary>
public class HouseholdTests
{
    [Fact]
    public void Money_is_conserved_on_every_path()
    {
        var cases = Gen.Select(
            Gen.Int[0, 1023],
            Gen.Int[30, 70],
            Gen.Double[0, 250_000],
            Gen.Double[0, 2e6],
            Gen.Int[0, 199]
        );
        foreach (var (options, age, salary, balance, path) in cases.Cases(60))
        {
            var outcome = OnSupa(WithEverything(options, age, salary, balance), paths: 200);

            var years = outcome.Statement(path).Years;

            Assert.All(years, AssertReconciles);
            var onFan = years.Select(year => outcome.NominalBalance.At(year.Age + 1).Values[path]);
            Assert.Equal(years.Select(year => year.Closing), onFan);
            Assert.All(years.Zip(years.Skip(1)), pair => Assert.Equal(pair.First.Closing, pair.Second.Opening));
        }
    }

    [Fact]
    public void The_budget_and_the_plain_fund_agree()
    {
        var member = Member.Graduate with
        {
            ContributionsTax = 0.15,
            EarningsTax = 0.15,
            FixedFee = 50,
            LateLifeCosts = [new(85, 9000)],
        };
        var plain = OnSupa(member);
        var budgeted = OnSupa(member with { Annuity = Annuity.Lifetime(0, 0) });

        var gaps = plain.RealBalance.At(80).Minus(budgeted.RealBalance.At(80));
        Assert.Equal(plain.YearsInRuin.Values, budgeted.YearsInRuin.Values);
        Assert.All(gaps.Values, gap => Assert.Equal(0, gap, 1e-6));
    }

    [Fact]
    public void Only_the_years_that_are_short_count_as_ruin_and_locked_super_is_named()
    {
        var early = Retiree with { Age = 58, RetirementAge = 58, Balance = 3e6 };
        var outcome = UnderRules(new(early) { Drawdown = Drawdown.SpendingTarget(50_000), SavesSurplus = false });
        Assert.Equal(2, outcome.YearsInRuin.Mean.Value);
        Assert.Equal(58, outcome.RuinAge.Mean.Value);
        Assert.Contains("cannot yet draw", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Fund_earnings_bear_the_rules_tax_until_they_are_drawn()
    {
        var years = YearsOf(Retiree with { Age = 66, Balance = 100_000 }, FixedEconomy.FromYearlyRates(0, 0, 0.1));
        Assert.Equal(8500, years[0].Earnings, 1e-6);
        Assert.Equal(0.1 * 0.95 * 108_500, years[1].Earnings, 1e-6);
    }

    [Fact]
    public void Savings_pay_their_own_tax_when_nothing_else_can()
    {
        var outcome = UnderRules(
            new(Retiree) { Savings = 2e6, Drawdown = Drawdown.Minimum },
            FixedEconomy.FromYearlyRates(0, 0, 0.05)
        );

        // Tax on 100,000 of earnings: 4,020 + 30% of 55,000, plus a 2% levy.
        var year = outcome.Statement(0).Years[0];
        Assert.Equal(0, year.Spending);
        Assert.Equal(2.1e6 - (4020 + 16_500 + 2000), year.Closing, 1e-6);
        Assert.Equal(outcome.Statement(0).Years.Sum(each => each.Tax), outcome.Real.TaxPaid.Mean.Value, 1e-6);
    }

    [Fact]
    public void Replacement_rates_follow_the_deflator()
    {
        var member = Retiree with { Age = 66, DiesAt = 69, Salary = 100_000, Balance = 1e6, Withdrawal = 50_000 };
        var outcome = Projection.Run(member, FixedEconomy.FromYearlyRates(0.02, 0.05, 0), paths: 1);
        Assert.Equal(0.5, outcome.Real.ReplacementRate.Mean.Value, 1e-12);
        Assert.Equal(
            0.25 * ((1.02 / 1.05) + Math.Pow(1.02 / 1.05, 2)),
            outcome.WageDeflated.ReplacementRate.Mean.Value,
            1e-12
        );
    }

    [Fact]
    public void Users_rules_see_each_path_s_fund()
    {
        var economy = FixedEconomy.FromYearlyRates(
            (Series.PriceInflation, 0),
            (Series.AustralianShares, 0.5),
            (Series.Cash, 0)
        );
        var investment = InvestmentStrategy.Custom(AssetMix.Of(australianShares: 1), AssetMix.Of(cash: 1), fund =>
            fund.Balance < 1200 ? 1 : 0
        );
        var household = new Household(Retiree with { Balance = 1000, Investment = investment })
        {
            Drawdown = Drawdown.Custom(fund => 0.1 * fund.Balance),
        };
        Assert.Equal(
            1000 * 0.9 * 1.5 * 0.9,
            Projection.Run(household, economy, paths: 1).RealBalance.At(69).Mean.Value,
            1e-9
        );
        Expect.Refusal(
            () => Projection.Run(household with { Drawdown = Drawdown.Custom(_ => double.NaN) }, economy),
            "drawdown rule gave is NaN"
        );
    }

    [Fact]
    public void A_start_outside_the_rules_is_refused() =>
        Expect.Refusal(
            () => UnderRules(new(Member.Graduate with { DiesAt = 90 })),
            "starts in July 2014",
            "Start in 2026"
        );

    [Fact]
    public void A_drawdown_rule_sees_the_age_all_the_money_the_prices_and_last_year_s_return()
    {
        var seen = new HashSet<FundState>();
        double Nothing(FundState fund)
        {
            seen.Add(fund);
            return 0;
        }

        var household = new Household(Retiree with { Balance = 1000 })
        {
            Savings = 500,
            Drawdown = Drawdown.Custom(Nothing),
        };
        Projection.Run(household, FixedEconomy.FromYearlyRates(0.02, 0, 0.1), paths: 1);

        var second = seen.Single(fund => fund.Age == 68);
        Assert.Equal(1650, second.Balance, 1e-9);
        Assert.Equal(1650 / 1.02, second.RealBalance, 1e-9);
        Assert.Equal(0.1, second.LastReturn, 1e-12);
    }

    [Fact]
    public void Mid_year_flows_earn_half_a_year_s_return()
    {
        var member = Retiree with
        {
            Age = 66,
            Balance = 1000,
            Salary = 1000,
            ContributionRate = 0.1,
            Withdrawal = 200,
            MidYearCashFlows = true,
        };
        var years = Projection.Run(member, FixedEconomy.FromYearlyRates(0, 0, 0.21), paths: 1).Statement(0).Years;
        Assert.Equal(1210 + 110, years[0].Closing, 1e-9);
        Assert.Equal((1320 * 1.21) - 220, years[1].Closing, 1e-9);
    }

    [Fact]
    public void The_minimum_is_drawn_first_then_savings_then_more_super()
    {
        var member = Retiree with { Balance = 100_000, Withdrawal = 20_000 };
        var years = YearsOf(new(member) { Savings = 20_000 });
        Assert.Equal((5000, -15_000), (years[0].Drawdown, years[0].Saved));
        Assert.Equal((15_000, -5000), (years[1].Drawdown, years[1].Saved));
    }

    private static void AssertReconciles(StatementYear year)
    {
        var inflow =
            year.Contributions + year.Earnings + year.Salary + year.AnnuityPayments + year.Pension + year.FromHome;
        var outflow = year.Fees + year.AnnuityPurchase + year.OwnContributions + year.Tax + year.Spending;
        Assert.Equal(year.Closing - year.Opening, inflow - outflow, 0.005);
        var moved = year.Contributions + year.Earnings - year.Fees - year.AnnuityPurchase - year.Drawdown + year.Saved;
        Assert.Equal(year.Closing - year.Opening, moved, 0.005);
        Assert.True(year.Closing >= 0 && year.Spending >= 0);
    }

    // Each bit of the options turns on one feature.
    private static Household WithEverything(int options, int age, double salary, double balance)
    {
        bool Has(int bit) => (options & (1 << bit)) != 0;

        var member = new Member
        {
            Age = age,
            StartYear = Has(0) ? 2026 : 2010,
            RetirementAge = Math.Max(age, 63),
            Salary = salary,
            Balance = balance,
            SalarySacrifice = 0.1,
            AfterTaxContribution = 0.02,
            FixedFee = 90,
            FeeRate = 0.004,
            EarningsTax = 0.1,
            Withdrawal = 30_000,
            MidYearCashFlows = Has(1),
            Annuity = Has(2) ? Annuity.Lifetime(0.3, 0.06) : Annuity.Term(0.2, 0.1, 12),
        };
        return new(member)
        {
            Rules = Has(0) ? RuleSets.Year2026 : RuleSets.Year2010,
            Partner = Has(3) ? member with { Age = age - 4, Salary = salary / 2 } : null,
            Savings = Has(9) ? 20_000 : 0,
            SavingRate = Has(9) ? 0.03 : 0,
            SavesSurplus = Has(6),
            HomeLoan = Has(7) ? new(900_000) : null,
            Downsizing = Has(8) ? new(age + 5, 700_000) : null,
            Drawdown =
                Has(4) ? Drawdown.SpendingTarget(70_000, 50_000)
                : Has(5) ? Drawdown.Minimum
                : Drawdown.FixedWithdrawal,
        };
    }
}

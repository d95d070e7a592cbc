using CsCheck;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>Expected values are worked by hand from the rule files' amounts.</summary>
public class HouseholdTests
{
    private const double FullSingle = 32_180.20, FullCouple = 2 * 24_258.00;

    private static readonly FixedEconomy Still = FixedEconomy.FromYearlyRates(0, 0, 0);
    private static readonly Member Retiree = new() { Age = 67, StartYear = 2026, RetirementAge = 67, DiesAt = 95 };
    private static readonly Member Worker = Retiree with { Age = 40 };

    [Fact]
    public void Money_is_conserved_on_every_path() => Gen.Select(Gen.Int[0, 63], Gen.Int[30, 70], Gen.Double[0, 250_000], Gen.Double[0, 1.5e6], Gen.Int[0, 199]).Seeded().Sample(
        (options, age, salary, balance, path) =>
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
            var household = new Household(member)
            {
                Rules = Has(0) ? RuleSets.Year2026 : RuleSets.Year2010,
                Partner = Has(3) ? member with { Age = age - 4, Salary = salary / 2 } : null,
                Savings = 20_000,
                SavingRate = 0.03,
                Drawdown = Has(4) ? Drawdown.SpendingTarget(70_000, 50_000) : Has(5) ? Drawdown.Minimum : Drawdown.FixedWithdrawal,
            };
            var outcome = Projection.Run(household, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), 200);
            var years = outcome.Statement(path).Years;
            Assert.All(years, year =>
            {
                var inflow = year.Contributions + year.Earnings + year.Salary + year.AnnuityPayments + year.Pension;
                var outflow = year.Fees + year.AnnuityPurchase + year.OwnContributions + year.Tax + year.Spending;
                Assert.Equal(year.Closing - year.Opening, inflow - outflow, 0.005);
                Assert.True(year.Closing >= 0 && year.Spending >= 0);
            });
            Assert.Equal(years.Select(year => year.Closing), years.Select(year => outcome.NominalBalance.At(year.Age + 1).Values[path]));
            Assert.All(years.Zip(years.Skip(1)), pair => Assert.Equal(pair.First.Closing, pair.Second.Opening));
        },
        iter: 40);

    [Fact]
    public void The_budget_and_the_plain_fund_agree()
    {
        var member = Member.Graduate with { ContributionsTax = 0.15, EarningsTax = 0.15, FixedFee = 50, LateLifeCosts = [new(85, 9000)] };
        var plain = Projection.Run(member, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), 300);
        var budgeted = Projection.Run(member with { Annuity = Annuity.Lifetime(0, 0) }, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), 300);
        Assert.Equal(plain.YearsInRuin.Values, budgeted.YearsInRuin.Values);
        Assert.All(plain.RealBalance.At(80).Minus(budgeted.RealBalance.At(80)).Values, gap => Assert.Equal(0, gap, 1e-6));
    }

    [Fact]
    public void A_worker_pays_the_scale_tax_and_gets_the_guarantee()
    {
        // Taxable: 100,000 less 5,000 sacrificed and the 1,000 deduction. Tax: 4,020 + 30% of 49,000, plus a 2% levy.
        var year = Years(new(Worker with { Salary = 100_000, SalarySacrifice = 0.05 }))[0];
        Assert.Equal(4020 + 14_700 + 1880, year.Tax, 1e-6);
        Assert.Equal(0.85 * 17_000, year.Contributions, 1e-6);
    }

    [Fact]
    public void A_low_earner_gets_the_refund_and_the_co_contribution() =>
        Assert.Equal((0.85 * 3600) + 500 + 600 + 300, Years(new(Worker with { Salary = 30_000, AfterTaxContribution = 0.02 }))[0].Contributions, 1e-6);

    [Fact]
    public void The_cap_cuts_salary_sacrifice_and_says_so()
    {
        var outcome = Run(new(Worker with { Salary = 200_000, SalarySacrifice = 0.2 }));
        Assert.Equal(32_500 - 24_000, outcome.Statement(0).Years[0].OwnContributions, 1e-6);
        Assert.Contains("caps cut voluntary contributions on 100.00%", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_rise_in_the_guarantee_leaves_the_employer_s_cost_unchanged()
    {
        var years = Years(new(Worker with { StartYear = 2010, Salary = 100_000 }) { Rules = RuleSets.Year2010 });
        Assert.Equal(109_000, years[15].Salary * 1.12, 1e-6);
    }

    [Fact]
    public void The_basic_rate_follows_wages_the_supplement_prices_and_the_Energy_Supplement_nothing()
    {
        var economy = FixedEconomy.FromYearlyRates(0.02, 0.05, 0);
        Assert.Equal(26 * ((1135.40 * 1.1025) + (88.20 * 1.0404) + 14.10), Run(new(Retiree), economy).Statement(0).Years[2].Pension, 1e-6);

        // A start in 2025 has 2026-27's actual amounts in its second year.
        Assert.Equal(FullSingle, Run(new(Retiree with { StartYear = 2025 }), economy).Statement(0).Years[1].Pension, 1e-6);
    }

    [Fact]
    public void A_survivor_inherits_and_moves_to_the_single_rate()
    {
        var years = Years(new(Retiree with { DiesAt = 70, Balance = 100_000 }) { Partner = Retiree, Drawdown = Drawdown.Minimum });
        Assert.Equal(28, years.Count);
        Assert.Equal(FullCouple, years[2].Pension, 1e-6);
        Assert.Equal(FullSingle, years[3].Pension, 1e-6);
        Assert.Equal(0.05 * 100_000 * Math.Pow(0.95, 3), years[3].Drawdown, 1e-6);
    }

    [Fact]
    public void A_survivor_too_young_for_their_own_super_draws_what_they_inherit()
    {
        var household = new Household(Retiree with { DiesAt = 69, Balance = 3e6 }) { Partner = Retiree with { Age = 50, DiesAt = 80, Balance = 1e5 }, Drawdown = Drawdown.Minimum };
        Assert.Equal(0.04 * 3e6 * 0.95 * 0.95, Years(household)[2].Drawdown, 1e-6);

        var outcome = Run(household with { Drawdown = Drawdown.SpendingTarget(200_000) });
        Assert.All(outcome.Statement(0).Years.Take(10), year => Assert.Equal(200_000, year.Spending, 0.005));
    }

    [Fact]
    public void Only_the_years_that_are_short_count_as_ruin_and_locked_super_is_named()
    {
        var outcome = Run(new(Retiree with { Age = 58, RetirementAge = 58, Balance = 3e6 }) { Drawdown = Drawdown.SpendingTarget(50_000) });
        Assert.Equal(2, outcome.YearsInRuin.Mean.Value);
        Assert.Contains("cannot yet draw", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_couple_s_target_starts_when_the_member_retires()
    {
        var household = new Household(Worker with { Salary = 60_000, Balance = 4e6 }) { Partner = Worker with { RetirementAge = 40 }, Drawdown = Drawdown.SpendingTarget(80_000) };
        Assert.Equal(0, Run(household).RuinProbability.Value);
    }

    [Fact]
    public void Ruin_agrees_with_the_statements_when_only_one_death_is_set()
    {
        var household = new Household(Retiree with { DiesAt = 85, Balance = 900_000 }) { Partner = Retiree with { DiesAt = null }, Drawdown = Drawdown.SpendingTarget(50_000, 50_000) };
        var outcome = Projection.Run(household, Still, Calibrations.LeeCarter(Sex.Male), 40);
        Assert.Equal(Enumerable.Range(0, 40).Select(path => (double)outcome.Statement(path).Years.Count(year => year.Spending < 49_999)), outcome.YearsInRuin.Values);
        Assert.InRange(outcome.RuinProbability.Value, 0.1, 0.9);
    }

    [Fact]
    public void A_one_earner_couple_s_replacement_rate_leaves_out_the_earner_s_early_death()
    {
        var earner = Worker with { DiesAt = null, Salary = 100_000, Balance = 1e7 };
        var household = new Household(earner) { Partner = Worker, Drawdown = Drawdown.SpendingTarget(60_000, 60_000) };
        var income = Projection.Run(household, Still, Calibrations.LeeCarter(Sex.Male), 300).Real;
        Assert.InRange(income.ReplacementRate.Count, 200, 299);
        Assert.All(income.ReplacementRate.Values, rate => Assert.Equal(0.6, rate, 1e-6));
    }

    [Fact]
    public void Fund_earnings_bear_the_rules_tax_until_they_are_drawn()
    {
        var years = Run(new(Retiree with { Age = 66, Balance = 100_000 }), FixedEconomy.FromYearlyRates(0, 0, 0.1)).Statement(0).Years;
        Assert.Equal(8500, years[0].Earnings, 1e-6);
        Assert.Equal(0.1 * 0.95 * 108_500, years[1].Earnings, 1e-6);
    }

    [Fact]
    public void Savings_pay_their_own_tax_when_nothing_else_can()
    {
        var outcome = Run(new(Retiree) { Savings = 2e6, Drawdown = Drawdown.Minimum }, FixedEconomy.FromYearlyRates(0, 0, 0.05));

        // Tax on 100,000 of earnings: 4,020 + 30% of 55,000, plus a 2% levy.
        var year = outcome.Statement(0).Years[0];
        Assert.Equal(0, year.Spending);
        Assert.Equal(2.1e6 - (4020 + 16_500 + 2000), year.Closing, 1e-6);
        Assert.Equal(outcome.Statement(0).Years.Sum(each => each.Tax), outcome.Real.TaxPaid.Mean.Value, 1e-6);
    }

    [Fact]
    public void Accumulating_super_is_tested_only_from_its_owner_s_pension_age()
    {
        var years = Years(new(Retiree) { Partner = Retiree with { Age = 66, RetirementAge = 70, Balance = 2e6 } });
        Assert.Equal((FullCouple / 2, 0), (Math.Round(years[0].Pension, 2), years[1].Pension));
    }

    [Fact]
    public void The_Work_Bonus_bank_is_used_once()
    {
        // Wages of 17,676 less 7,800 and the opening 4,000 are just the free area. Next year the 4,000 costs 2,000 of pension.
        var years = Years(new(Retiree with { RetirementAge = 70, Salary = 17_676, ContributionRate = 0 }));
        Assert.Equal(FullSingle, years[0].Pension, 1e-6);
        Assert.Equal(FullSingle - 2000, years[1].Pension, 1e-6);
    }

    [Fact]
    public void In_2010_the_payment_counts_less_the_deduction_amount()
    {
        // The Social Security Guide's example: 80,000 over a life expectancy of 20 is a deduction of 4,000.
        var rules = RuleSets.Year2010.With(Rule.LifeExpectancyMale, [.. Enumerable.Repeat(20.0, 16)]);
        var year = Years(new(Retiree with { StartYear = 2010, Balance = 80_000, Withdrawal = 10_000 }) { Rules = rules })[0];
        Assert.Equal(18_618.60 - ((10_000 - 4000 - 3796) / 2.0), year.Pension, 1e-6);
    }

    [Fact]
    public void A_spending_target_is_met_although_drawing_more_cuts_the_pension()
    {
        // d + 18,618.60 - (d - 150,000 / 16.99 - 3,796) / 2 = 40,000.
        var year = Years(new(Retiree with { StartYear = 2010, Balance = 150_000 }) { Rules = RuleSets.Year2010, Drawdown = Drawdown.SpendingTarget(40_000) })[0];
        Assert.Equal(40_000, year.Spending, 0.005);
        Assert.Equal((2 * (40_000 - 18_618.60)) - (150_000 / 16.99) - 3796, year.Drawdown, 0.005);
    }

    [Fact]
    public void The_wealthy_of_2010_draw_midway_and_get_the_Seniors_Supplement()
    {
        var year = Years(new(Retiree with { StartYear = 2010, Balance = 2e6 }) { Rules = RuleSets.Year2010, Drawdown = Drawdown.Midway })[0];
        Assert.Equal(((2e6 / 7.6) + (2e6 / 14.9)) / 2, year.Drawdown, 1e-6);
        Assert.Equal(806, year.Pension);
    }

    [Fact]
    public void A_lifetime_annuity_is_assessed_at_60_and_then_30_per_cent()
    {
        var years = Years(new(Retiree with { Balance = 1e6, Annuity = Annuity.Lifetime(1, 0.02) }));
        Assert.Equal(FullSingle - (78 * (600 - 333)), years[17].Pension, 1e-6);
        Assert.Equal(FullSingle - (((0.6 * 20_000) - 5876) / 2), years[18].Pension, 1e-6);
    }

    [Fact]
    public void A_term_annuity_s_price_runs_down_and_its_remainder_is_bequeathed()
    {
        var outcome = Run(new(Retiree with { DiesAt = 71, Balance = 600_000, Annuity = Annuity.Term(1, 0.1, 10) }));
        Assert.Equal(FullSingle - (78 * (480 - 333)), outcome.Statement(0).Years[2].Pension, 1e-6);
        Assert.Equal(360_000, outcome.Real.Bequest.Mean.Value, 1e-6);
    }

    [Fact]
    public void Replacement_rates_follow_the_deflator()
    {
        var member = Retiree with { Age = 66, DiesAt = 69, Salary = 100_000, Balance = 1e6, Withdrawal = 50_000 };
        var outcome = Projection.Run(member, FixedEconomy.FromYearlyRates(0.02, 0.05, 0), paths: 1);
        Assert.Equal(0.5, outcome.Real.ReplacementRate.Mean.Value, 1e-12);
        Assert.Equal(0.25 * ((1.02 / 1.05) + Math.Pow(1.02 / 1.05, 2)), outcome.WageDeflated.ReplacementRate.Mean.Value, 1e-12);
    }

    [Fact]
    public void Users_rules_see_each_path_s_fund()
    {
        var economy = FixedEconomy.FromYearlyRates((Series.PriceInflation, 0), (Series.AustralianShares, 0.5), (Series.Cash, 0));
        var investment = InvestmentStrategy.Custom(AssetMix.Of(australianShares: 1), AssetMix.Of(cash: 1), fund => fund.Balance < 1200 ? 1 : 0);
        var household = new Household(Retiree with { Balance = 1000, Investment = investment }) { Drawdown = Drawdown.Custom(fund => 0.1 * fund.Balance) };
        Assert.Equal(1000 * 0.9 * 1.5 * 0.9, Projection.Run(household, economy, paths: 1).RealBalance.At(69).Mean.Value, 1e-9);
        Expect.Refusal(() => Projection.Run(household with { Drawdown = Drawdown.Custom(_ => double.NaN) }, economy), "drawdown rule gave is NaN");
    }

    [Fact]
    public void A_start_outside_the_rules_is_refused() => Expect.Refusal(() => Run(new(Member.Graduate with { DiesAt = 90 })), "starts in July 2014", "Start in 2026");

    [Fact]
    public async Task The_couple_s_example_file_runs()
    {
        var results = (await CommandResult.Of("project", Repository.PathOf("data/samples/couple.toml"), "--paths", "300", "--format", "json")).Json["results"]!;
        Assert.InRange((double)results["average_spending"]!["value"]!, 64_000, 110_000);
        Assert.True((double)results["total_age_pension_wage_deflated"]!["value"]! < (double)results["total_age_pension"]!["value"]!);
    }

    private static Outcome Run(Household household, IEconomy? economy = null) => Projection.Run(household with { Rules = household.Rules ?? RuleSets.Year2026 }, economy ?? Still, paths: 1);

    private static IReadOnlyList<StatementYear> Years(Household household) => Run(household).Statement(0).Years;
}

using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

public class CoupleTests
{
    [Fact]
    public void A_survivor_inherits_and_moves_to_the_single_rate()
    {
        var years = YearsOf(
            new(Retiree with { DiesAt = 70, Balance = 100_000 }) { Partner = Retiree, Drawdown = Drawdown.Minimum }
        );
        Assert.Equal(28, years.Count);
        Assert.Equal(FullCouple, years[2].Pension, 1e-6);
        Assert.Equal(FullSingle, years[3].Pension, 1e-6);
        Assert.Equal(0.05 * 100_000 * Math.Pow(0.95, 3), years[3].Drawdown, 1e-6);
    }

    [Fact]
    public void A_survivor_too_young_for_their_own_super_draws_what_they_inherit()
    {
        var household = new Household(Retiree with { DiesAt = 69, Balance = 2e6 })
        {
            Partner = Retiree with { Age = 50, DiesAt = 80, Balance = 1e5 },
            Drawdown = Drawdown.Minimum,
        };
        Assert.Equal(0.04 * 2e6 * 0.95 * 0.95, YearsOf(household)[2].Drawdown, 1e-6);

        var outcome = UnderRules(household with { Drawdown = Drawdown.SpendingTarget(200_000) });
        Assert.All(outcome.Statement(0).Years.Take(10), year => Assert.Equal(200_000, year.Spending, 0.005));
    }

    [Fact]
    public void A_partner_who_never_works_does_not_start_the_target_before_super_can_be_drawn()
    {
        var household = new Household(Worker with { Salary = 60_000, Balance = 4e6 })
        {
            Partner = Worker with { RetirementAge = 40 },
            Drawdown = Drawdown.SpendingTarget(80_000),
        };
        Assert.Equal(0, UnderRules(household).RuinProbability.Value);
    }

    [Fact]
    public void Ruin_agrees_with_the_statements_when_only_one_death_is_set()
    {
        var household = new Household(Retiree with { DiesAt = 85, Balance = 900_000 })
        {
            Partner = Retiree with { DiesAt = null },
            Drawdown = Drawdown.SpendingTarget(50_000, 50_000),
        };
        var outcome = Projection.Run(household, Still, Males, 40);
        double YearsShort(int path) => outcome.Statement(path).Years.Count(year => year.Spending < 49_999);

        Assert.Equal(Enumerable.Range(0, 40).Select(YearsShort), outcome.YearsInRuin.Values);
        Assert.InRange(outcome.RuinProbability.Value, 0.1, 0.9);
    }

    [Fact]
    public void A_one_earner_couple_s_replacement_rate_leaves_out_the_earner_s_early_death()
    {
        var earner = Worker with { DiesAt = null, Salary = 100_000, Balance = 1e7 };
        var household = new Household(earner) { Partner = Worker, Drawdown = Drawdown.SpendingTarget(60_000, 60_000) };
        var income = Projection.Run(household, Still, Males, 300).Real;
        Assert.InRange(income.ReplacementRate.Count, 200, 299);
        Assert.All(income.ReplacementRate.Values, rate => Assert.Equal(0.6, rate, 1e-6));
    }

    [Fact]
    public void Partners_die_independently()
    {
        // Each dies at 67 or at 68, with even chances. The last death is at 67 only if both are: one time in four.
        var coin = LifeTable.FromDeathProbabilities("Coin", 67, [0.5, 1]);
        var person = Retiree with { DiesAt = null };

        var outcome = Projection.Run(new Household(person) { Partner = person }, Still, coin, paths: 4000);

        Expect.WithinError(0.25, outcome.AgeAtDeath.Probability(age => age == 67));
    }

    [Fact]
    public void The_last_death_is_told_by_the_member_s_age()
    {
        var outcome = UnderRules(
            new(Retiree with { DiesAt = 70 }) { Partner = Retiree with { Age = 62, DiesAt = 80 } }
        );
        Assert.Equal(85, outcome.AgeAtDeath.Mean.Value);
        Assert.Equal(84, outcome.Statement(0).Years[^1].Age);
    }

    [Fact]
    public void A_survivor_spends_the_survivor_s_target()
    {
        var household = new Household(Retiree with { Balance = 3e6 })
        {
            Partner = Retiree with { DiesAt = 69 },
            Drawdown = Drawdown.SpendingTarget(70_000, 50_000),
        };
        var years = Projection.Run(household, Still, paths: 1).Statement(0).Years;
        Assert.Equal([70_000, 70_000, 50_000], years.Take(3).Select(year => Math.Round(year.Spending, 2)));
    }

    [Fact]
    public void The_target_starts_once_a_retired_partner_is_left_alone()
    {
        var diesAt41 = LifeTable.FromDeathProbabilities("Certain", 40, [0, 1]);
        var household = new Household(Worker with { DiesAt = null })
        {
            Partner = Retiree with { Balance = 1e6 },
            Drawdown = Drawdown.SpendingTarget(30_000, 20_000),
            RetiresAt = 67,
        };
        var years = Projection.Run(household, Still, diesAt41, paths: 1).Statement(0).Years;
        Assert.Equal([0, 0, 20_000], years.Take(3).Select(year => Math.Round(year.Spending, 2)));
    }

    [Fact]
    public void Partners_share_a_draw_in_proportion_to_their_balances()
    {
        // Of 40,000, the member's account pays three quarters. Only that account then earns its 10%.
        var economy = FixedEconomy.FromYearlyRates(0, 0, 0.1);
        var member = Retiree with { Balance = 300_000, Withdrawal = 40_000 };
        var household = new Household(member) { Partner = Retiree with { Balance = 100_000, EarningsTax = 1 } };
        Assert.Equal(27_000, Projection.Run(household, economy, paths: 1).Statement(0).Years[0].Earnings, 1e-6);
    }

    [Fact]
    public void A_term_annuity_passes_to_the_survivor_and_a_lifetime_one_does_not()
    {
        double PaidAfterDeath(Annuity annuity)
        {
            var partner = Retiree with { DiesAt = 69, Balance = 100_000, Annuity = annuity };
            return YearsOf(new(Retiree) { Partner = partner })[2].AnnuityPayments;
        }

        Assert.Equal(10_000, PaidAfterDeath(Annuity.Term(1, 0.1, 10)), 1e-6);
        Assert.Equal(0, PaidAfterDeath(Annuity.Lifetime(1, 0.1)));
    }
}

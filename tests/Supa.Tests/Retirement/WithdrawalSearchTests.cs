using Supa.Mortality;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

public class WithdrawalSearchTests
{
    [Fact]
    public void The_sustainable_withdrawal_holds_ruin_to_its_target()
    {
        static double Ruin(double amount) =>
            OnSupa(Member.Graduate with { Withdrawal = amount }, 4000).RuinProbability.Value;

        var withdrawal = OnSupa(Member.Graduate, 4000).SustainableWithdrawal(0.1);

        Assert.True(Ruin(withdrawal.Value) <= 0.1 && Ruin(withdrawal.Value + 1) > 0.1);
    }

    [Theory]
    [InlineData(280_014, 10_000)]
    [InlineData(28_000_014, 1_000_000)]
    [InlineData(14, 0)]
    public void With_no_growth_it_is_the_balance_over_the_years_left(double balance, double expected)
    {
        var outcome = Projection.Run(Retiree with { Balance = balance }, Still, paths: 1);
        Assert.Equal(expected, outcome.SustainableWithdrawal(0.5).Value);
    }

    [Fact]
    public void A_target_keeps_the_survivor_s_share()
    {
        // Ten years together and eighteen alone at half the target are nineteen targets.
        var household = new Household(Retiree with { Balance = 190_010 })
        {
            Partner = Retiree with { DiesAt = 77 },
            Drawdown = Drawdown.SpendingTarget(80_000, 40_000),
        };
        Assert.Equal(10_000, Projection.Run(household, Still, paths: 1).SustainableWithdrawal(0.5).Value);
    }

    [Fact]
    public void It_takes_twenty_passes_over_the_paths()
    {
        // One to confirm the run, one to enclose, sixteen to halve 65,536 and two for the slope.
        var economy = new EditableEconomy(Still);
        var outcome = Projection.Run(Retiree with { Balance = 280_014 }, economy, paths: 1);
        economy.Starts = 0;

        outcome.SustainableWithdrawal(0.5);

        Assert.Equal(20, economy.Starts);
    }

    [Fact]
    public void A_question_with_no_answer_is_refused()
    {
        var diesAtOnce = LifeTable.FromDeathProbabilities("Certain", 40, [1]);
        var neverRetires = Projection.Run(Worker with { DiesAt = null }, Still, diesAtOnce, paths: 1);
        var costsTooMuch = Projection.Run(Retiree with { LateLifeCosts = [new(80, 1000)] }, Still, paths: 1);
        var hasNoAmount = UnderRules(new(Retiree) { Drawdown = Drawdown.Minimum });

        Expect.Refusal(() => neverRetires.SustainableWithdrawal(0.1), "No withdrawal makes ruin as likely as 10%");
        Expect.Refusal(() => costsTooMuch.SustainableWithdrawal(0.1), "Even with no withdrawal");
        Expect.Refusal(() => hasNoAmount.SustainableWithdrawal(0.1), "no amount to solve for");
        Expect.Refusal(() => costsTooMuch.SustainableWithdrawal(1), "The chance of ruin is 1");
    }
}

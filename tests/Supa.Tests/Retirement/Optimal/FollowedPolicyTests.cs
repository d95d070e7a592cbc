using MathNet.Numerics.Distributions;
using Supa.Data;
using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;
using static Supa.Tests.Problems;

namespace Supa.Tests;

/// <summary>A solved policy in a simulation, and the scoring of any strategy.</summary>
public class FollowedPolicyTests
{
    private static readonly FixedEconomy Still = FixedEconomy.FromYearlyRates(prices: 0, wages: 0, returns: 0);

    private static RetirementProblem UnderTheLaw =>
        B with
        {
            Rules = new ActualRules(RuleSets.Year2026),
            ReportAges = [],
        };

    private static Member Retiree =>
        new()
        {
            Age = 70,
            StartYear = 2026,
            RetirementAge = 70,
            DiesAt = 72,
            Balance = 120_000,
        };

    // Nothing of the kit's but the policy is used. Deaths are weighed in, not drawn.
    [Fact]
    public void Simulated_utility_is_the_solved_value()
    {
        var policy = EFixed.Solve();
        var normal = new Normal(0.045, 0.17, new Random(1));
        const double k = 0.83 / 0.17;
        double[] lives = [.. Ages.From(67, 109).Select(age => Lives(B, age))];
        var years = lives.Reverse().Aggregate(0.0, (later, p) => 1 + (0.97 * ((p * later) + ((1 - p) * k))));

        double Lifetime()
        {
            var (balance, weight, total) = (375_000.0, 1.0, 0.0);
            foreach (var age in Ages.From(67, 109))
            {
                var choice = policy.At(age, balance);
                var growth = ((1 - choice.GrowthShare) * 1.01) + (choice.GrowthShare * Math.Exp(normal.Sample()));
                balance = (balance - choice.Withdrawal) * growth;
                var ofBequest = 0.97 * (1 - lives[age - 67]) * k * Math.Pow(35_000 + (balance / k), -4);
                total += weight * (Math.Pow(choice.Spending, -4) + ofBequest);
                weight *= 0.97 * lives[age - 67];
            }

            return total / years / Math.Pow(policy.Start.CertaintyEquivalent, -4);
        }

        var ratio = Distribution.Of("Utility", Enumerable.Range(0, 4_000).Select(_ => Lifetime())).Mean;

        Expect.WithinError(1, ratio);
        Assert.InRange(ratio.StandardError, 0, 0.01);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.25, false)]
    public void A_projection_in_the_problems_own_world_gives_back_the_solved_value(double annuityShare, bool ownsHome)
    {
        var rules = new ActualRules(RuleSets.Year2026) { OwnsHome = ownsHome, Rent = ownsHome ? 0 : 15_000 };
        var problem = UnderTheLaw with { Rules = rules, Annuity = new(0.058, annuityShare) };
        var policy = problem.Solve(new() { Tolerance = 2e-4 });

        var outcome = Projection.Run(policy.Household, problem.Returns.AsEconomy(), paths: 4_096);
        var simulated = outcome.Welfare(problem.Preferences).CertaintyEquivalent;

        Assert.Equal(policy.Start.Spending, outcome.Statement(0).Years[0].Spending, 0.01);
        Expect.WithinError(policy.Start.CertaintyEquivalent, simulated);
        Assert.InRange(simulated.StandardError, 1, 250);
        Assert.Equal(0, outcome.RuinProbability.Value);
    }

    [Fact]
    public void A_couple_invests_by_its_whole_balance()
    {
        var rules = new ActualRules(RuleSets.Year2026) { Couple = true };
        var policy = (UnderTheLaw with { Age = 100, Balance = 3_000_000, Rules = rules }).Solve(
            new() { Tolerance = 1e-3 }
        );
        var (shares, bonds) = (Series.AustralianShares, Series.AustralianBonds);
        Series[] still = [Series.PriceInflation, Series.WageInflation, bonds, Series.InternationalBonds, Series.Cash];
        var boom = FixedEconomy.FromYearlyRates([
            (shares, 0.1),
            (Series.InternationalShares, 0.1),
            .. still.Select(series => (series, 0.0)),
        ]);

        var outcome = Projection.Run(policy.Household, boom, paths: 1);

        var saved = 3_000_000 - policy.Start.Withdrawal;
        Assert.NotEqual(policy.Start.GrowthShare, policy.At(100, 1_500_000).GrowthShare, 0.01);
        Assert.Equal(saved * (1 + (0.1 * policy.Start.GrowthShare)), outcome.RealBalance.At(101).Mean.Value, 0.01);
    }

    [Fact]
    public void The_record_describes_the_problem_and_a_mismatch_is_warned_of()
    {
        var policy = Short.Solve();
        var older = policy.Household with { Member = policy.Household.Member with { FinalAge = 95, Balance = 9e6 } };

        var outcome = Projection.Run(older, Calibrations.SupaToday, paths: 10);

        Assert.All(new[] { "Household.Drawdown", "Member.Investment" }, name =>
        {
            Assert.StartsWith(
                "the optimal policy for (Age 83",
                outcome.Record.Assumptions[name],
                StringComparison.Ordinal
            );
            Assert.Contains("AssetsTaper 0.078", outcome.Record.Assumptions[name], StringComparison.Ordinal);
        });
        Assert.All(new[] { "a stylised pension", "ages 83 to 88 alone", "passes the top" }, phrase =>
            Assert.Contains(outcome.Warnings, warning => warning.Contains(phrase, StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_summary_of_the_solvers_own_economy_gives_back_its_returns()
    {
        var returns = B.Returns with { Growth = AssetMix.TreasuryGrowth, Safe = AssetMix.TreasuryDefensive };

        var summary = RealReturns.Of(returns.AsEconomy(), returns.Growth, returns.Safe, years: 25, paths: 1_600);

        Assert.Equal(0.01, summary.SafeRate, 1e-12);
        Assert.Equal(0.045, summary.GrowthLogMean, 4 * 0.17 / 200);
        Assert.Equal(0.17, summary.GrowthLogSd, 4 * 0.17 / 200 / Math.Sqrt(2));
    }

    [Fact]
    public void A_summary_is_after_inflation_and_fees()
    {
        var economy = FixedEconomy.FromYearlyRates(prices: 0.025, wages: 0.03, returns: 0.07);

        var summary = RealReturns.Of(economy, growth: AssetMix.Growth(1).WithFee(0.01), paths: 1);

        Assert.Equal((1.07 / 1.025) - 1, summary.SafeRate, 1e-12);
        Assert.Equal(Math.Log(1.06 / 1.025), summary.GrowthLogMean, 1e-12);
        Assert.Equal(0, summary.GrowthLogSd);
    }

    // A real $50,000 is spent twice, and a real $20,000 is left. At a risk aversion of 2, utility is −1 / c.
    [Fact]
    public void A_sure_retirement_has_the_certainty_equivalent_worked_by_hand()
    {
        var inflating = FixedEconomy.FromYearlyRates(prices: 0.1, wages: 0.1, returns: 0.1);
        var tastes = new Preferences(2, 0.9) { BequestPhi = 0.8, BequestThreshold = 10_000 };

        var welfare = Projection.Run(Retiree with { Withdrawal = 50_000 }, inflating, paths: 3).Welfare(tastes);

        const double bequestYears = 0.9 * 0.9 * 4;
        var expected = (1.9 + bequestYears) / ((1.9 / 50_000) + (bequestYears / (10_000 + (20_000 / 4.0))));
        Assert.Equal(expected, welfare.CertaintyEquivalent.Value, 1e-6);
        Assert.Empty(welfare.Warnings);
    }

    [Fact]
    public void A_year_with_nothing_to_spend_is_warned_of()
    {
        var outcome = Projection.Run(Retiree with { Withdrawal = 120_000 }, Still, paths: 1);

        var welfare = outcome.Welfare(new(2, 1));

        Assert.Equal(0, welfare.CertaintyEquivalent.Value);
        Assert.Contains("is 0", Assert.Single(welfare.Warnings), StringComparison.Ordinal);
        Assert.Equal(30_000, outcome.Welfare(new(0.5, 1)).CertaintyEquivalent.Value, 1e-6);
    }

    [Fact]
    public void A_paired_error_is_the_spread_of_the_cost_between_seeds()
    {
        var member = Retiree with { DiesAt = null, FinalAge = 95, Balance = 500_000 };
        var world = B.Returns.AsEconomy();
        Welfare Score(double rate, int seed)
        {
            var household = new Household(member) { Drawdown = Drawdown.Custom(fund => rate * fund.Balance) };
            return Projection.Run(household, world, B.Mortality, paths: 256, seed).Welfare(new(2, 0.97));
        }

        var costs = Enumerable.Range(1, 60).Select(seed => Score(0.04, seed).CostAgainst(Score(0.05, seed))).ToArray();

        var spread = Distribution.Of("Cost", costs.Select(cost => cost.Value)).StandardDeviation;
        Expect.WithinError(costs.Average(cost => cost.StandardError), spread);
        Assert.All(costs, cost => Assert.True(cost.Value > 0));
        Expect.Refusal(() => Score(0.04, 1).CostAgainst(Score(0.05, 2)), "same paths and seed");
    }

    [Fact]
    public void Strategies_are_compared_with_the_first()
    {
        Outcome Drawing(double amount) => Projection.Run(Retiree with { Withdrawal = amount }, Still, paths: 1);

        var table = Welfare.Compare(new(2, 1), ("Level", Drawing(60_000)), ("Early", Drawing(80_000)));

        Assert.Equal(["", "$6,667"], table.Columns[2].Cells.Select(cell => cell.Text));
        Expect.Refusal(() => Drawing(1).Welfare(new(2, 1)).CostAgainst(Drawing(1).Welfare(new(3, 1))), "preferences");
    }
}

using Supa.Data;
using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>An outcome replays its paths. It must give the first run's, or refuse.</summary>
public class FinishedOutcomeTests
{
    private const string Refusal = "cannot be replayed";

    private static readonly Member Saver = Member.Graduate with { Age = 55, Balance = 200_000 };
    private static readonly AssetMix Shares = AssetMix.Of(australianShares: 1);
    private static readonly AssetMix Cash = AssetMix.Of(cash: 1);

    private static readonly Dictionary<string, Func<Outcome, double>> Looks = new()
    {
        ["real fan"] = outcome => outcome.RealBalance.Means().Sum(),
        ["nominal fan"] = outcome => outcome.NominalBalance.Means().Sum(),
        ["returns"] = outcome => outcome.Returns.RealReturn.Mean.Value,
        ["statement"] = outcome => outcome.Statement(7).Years.Sum(year => year.Closing),
        ["tallies"] = outcome => outcome.Real.Bequest.Mean.Value,
        ["wage-deflated tallies"] = outcome => outcome.WageDeflated.TotalSpending.Mean.Value,
        ["spending fan"] = outcome => outcome.Real.Spending.Means().Sum(),
        ["withdrawal"] = outcome => outcome.SustainableWithdrawal(0.2).Value,
    };

    public static TheoryData<string> Replays => [.. Looks.Keys];

    [Theory]
    [MemberData(nameof(Replays))]
    public void Edited_lists_and_a_changed_function_of_age_leave_it_as_it_was(string look)
    {
        var mix = Shares;
        List<LateLifeCost> costs = [];
        List<CareerBreak> breaks = [];
        var member = Saver with
        {
            Investment = InvestmentStrategy.ByAge(_ => mix),
            LateLifeCosts = costs,
            CareerBreaks = breaks,
        };
        var outcome = OnSupa(member, paths: 20);

        mix = Cash;
        costs.Add(new(70, 40_000));
        breaks.Add(new(56, 5));

        Assert.Equal(Looks[look](OnSupa(Saver with { Investment = Shares }, paths: 20)), Looks[look](outcome));
    }

    [Fact]
    public void A_partner_s_changed_function_of_age_leaves_the_withdrawal_as_it_was()
    {
        var mix = Shares;
        var household = new Household(Saver)
        {
            Partner = Saver with { Investment = InvestmentStrategy.ByAge(_ => mix), Withdrawal = 0 },
        };
        var outcome = OnSupa(household, paths: 20);
        var before = outcome.SustainableWithdrawal(0.2);

        mix = Cash;

        Assert.Equal(before, outcome.SustainableWithdrawal(0.2));
    }

    [Theory]
    [MemberData(nameof(Replays))]
    public void An_investment_rule_is_replayed_until_it_changes(string look)
    {
        // The share moves with the last bit of the balance, which a budget rounds differently from a plain fund.
        var most = 0.9;
        var strategy = InvestmentStrategy.Custom(Shares, Cash, fund => most / (1 + (fund.RealBalance / 1e6)));
        var member = Saver with { Investment = strategy, ContributionsTax = 0.15 };
        var outcome = OnSupa(member, paths: 20);
        Assert.True(Looks[look](OnSupa(member, paths: 20)) > 0);

        most = 0.1;

        Expect.Refusal(() => Looks[look](outcome), Refusal);
    }

    [Theory]
    [InlineData("real fan")]
    [InlineData("statement")]
    [InlineData("spending fan")]
    [InlineData("returns")]
    public void A_changed_drawdown_rule_is_noticed_although_the_fund_ends_empty_either_way(string look)
    {
        var amount = 30_000;
        var household = new Household(Retiree with { Balance = 100_000 }) { Drawdown = Drawdown.Custom(_ => amount) };
        var outcome = Projection.Run(household, Still, paths: 20);

        amount = 31_000;

        Expect.Refusal(() => Looks[look](outcome), Refusal);
    }

    [Fact]
    public void A_partner_s_changed_investment_rule_is_noticed()
    {
        var share = 0.9;
        var partner = Saver with { Investment = InvestmentStrategy.Custom(Shares, Cash, _ => share), Withdrawal = 0 };
        var outcome = OnSupa(new(Saver with { Withdrawal = 0 }) { Partner = partner }, paths: 20);

        share = 0.1;

        Expect.Refusal(() => outcome.RealBalance, Refusal);
    }

    [Theory]
    [MemberData(nameof(Replays))]
    public void A_change_to_any_series_of_a_user_s_economy_is_noticed(string look)
    {
        var economy = new EditableEconomy(Still);
        var outcome = Projection.Run(Saver, economy, Males, paths: 20);

        foreach (var (prices, wages, returns) in new[] { (0.01, 0.0, 0.0), (0, 0.01, 0), (0, 0, 0.01) })
        {
            economy.Current = FixedEconomy.FromYearlyRates(prices, wages, returns);
            Expect.Refusal(() => Looks[look](outcome), Refusal);
        }
    }

    [Theory]
    [InlineData("statement")]
    [InlineData("tallies")]
    [InlineData("spending fan")]
    [InlineData("withdrawal")]
    public void A_change_to_a_user_s_mortality_is_noticed(string look)
    {
        var mortality = new EditableMortality();
        var outcome = Projection.Run(Saver, Still, mortality, paths: 20);

        mortality.DeathAge = 80;

        Expect.Refusal(() => Looks[look](outcome), Refusal);
    }

    [Fact]
    public void What_it_says_of_a_user_s_economy_stays_as_it_was()
    {
        var economy = new EditableEconomy(Still);
        var outcome = Projection.Run(Retiree, economy, paths: 1);

        economy.Name = "other";
        economy.Warnings = ["Added later."];

        Assert.Equal("mine", outcome.Record.Assumptions["Economy"]);
        Assert.StartsWith("mine economy; death at 95;", outcome.ToTable().Notes[0], StringComparison.Ordinal);
        Assert.Empty(outcome.Warnings);
    }

    [Theory]
    [MemberData(nameof(Replays))]
    public void Cancelling_after_the_run_stops_nothing(string look)
    {
        using var stop = new CancellationTokenSource();
        var outcome = Projection.Run(
            Saver,
            Calibrations.Supa,
            Males,
            new RunOptions(20, 1) { Cancellation = stop.Token }
        );

        stop.Cancel();

        Assert.Equal(Looks[look](OnSupa(Saver, paths: 20)), Looks[look](outcome));
    }

    [Fact]
    public void A_statement_can_be_had_from_the_last_block_of_a_small_scenario_set()
    {
        using var scratch = new Scratch();
        Calibrations.Supa.Simulate(years: 15, paths: 300).Export(scratch.PathOf("paths.csv"));
        var stored = ScenarioSets.Read(scratch.PathOf("paths.csv"));

        var outcome = Projection.Run(Saver with { FinalAge = 70, DiesAt = 70 }, stored, paths: 300);

        Assert.Equal(outcome.NominalRetirementBalance.Values[299], outcome.Statement(299).Years[10].Opening, 1e-6);
        Expect.Refusal(() => outcome.Statement(300), "The path is 300", "from 0 to 299");
    }

    [Fact]
    public void No_list_that_is_handed_out_can_be_edited()
    {
        var scale = RuleSets.Year2026.Entries.First(entry => entry.Rule == Rule.TaxRates);
        Assert.Throws<NotSupportedException>(() => ((IList<double>)scale.Values)[0] = 0);
        Assert.Throws<NotSupportedException>(((IList<StatementYear>)YearsOf(Retiree)).Clear);
    }
}

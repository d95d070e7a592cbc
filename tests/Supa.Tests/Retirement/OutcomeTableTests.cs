using Supa.Data;
using Supa.Retirement;
using Supa.Tables;
using static Supa.Tests.Households;

namespace Supa.Tests;

/// <summary>How a projection's results are paired and shown.</summary>
public class OutcomeTableTests
{
    private static readonly Household Saver = new(Member.Graduate) { Savings = 1000 };

    [Fact]
    public void Spending_knows_its_paths_and_pairs_with_the_whole_run()
    {
        var outcome = OnSupa(Member.Graduate);
        var retirees = Enumerable.Range(0, 300).Where(path => outcome.AgeAtDeath.Values[path] >= 65).ToArray();

        var paired = outcome.Real.AverageSpending.Combine(outcome.RealRetirementBalance, "Balance", (_, balance) =>
            balance
        );

        Assert.InRange(retirees.Length, 200, 299);
        Assert.Equal(retirees, outcome.Real.AverageSpending.PathIndexes);
        Assert.Equal(retirees, outcome.Real.ReplacementRate.PathIndexes);
        Assert.Equal(retirees.Select(path => outcome.RealRetirementBalance.Values[path]), paired.Values);
    }

    [Fact]
    public void A_comparison_pairs_the_same_paths()
    {
        var before = OnSupa(Saver);
        var after = OnSupa(Saver with { Savings = 50_000 });

        var comparison = after.Against(before);

        var paired = after.Real.AverageSpending.Minus(before.Real.AverageSpending).Mean;
        var cell = ChangeIn(comparison, "Average spending (2014 $)");
        Assert.Equal((paired.Value, paired.StandardError), ((double)cell.Value!, cell.StandardError!.Value));
        Assert.True(comparison.RealRetirementBalance.Value > 0 && comparison.FundLength.Value > 0);
        Assert.True(comparison.RuinProbability.Value < 0);
    }

    [Fact]
    public void A_comparison_does_not_pair_different_paths_that_are_equal_in_number()
    {
        // In one run the life on path 0 dies before retiring, and in the other that on path 1.
        var before = Projection.Run(Saver, Calibrations.Supa, new EditableMortality { DiesAtOnce = 0 }, paths: 50);
        var after = Projection.Run(Saver, Calibrations.Supa, new EditableMortality { DiesAtOnce = 1 }, paths: 50);
        var first = before.Real.AverageSpending;
        var second = after.Real.AverageSpending;

        var change = ChangeIn(after.Against(before), first.Name);

        Assert.Equal((49, 49), (first.Count, second.Count));
        Assert.Equal(second.Mean.Value - first.Mean.Value, (double)change.Value!, 1e-9);
        Assert.Equal(
            double.Hypot(first.Mean.StandardError, second.Mean.StandardError),
            change.StandardError!.Value,
            1e-9
        );
    }

    [Fact]
    public void A_comparison_keeps_the_rows_that_both_have_whatever_their_dollars()
    {
        var withRate = UnderRules(Worker with { Salary = 50_000 });
        var withoutRate = UnderRules(Retiree with { StartYear = 2025 });

        var table = withoutRate.Against(withRate).ToTable();

        string[] expected =
        [
            "Balance at retirement (2026 $)",
            "Balance at retirement (nominal $)",
            "Fund length (years)",
            "Chance of ruin before death",
            "Years in ruin, if ruined",
            "Average spending (2026 $)",
            "Total Age Pension (2026 $)",
            "Bequest (2026 $)",
        ];
        Assert.Equal(expected, table.Columns[0].Cells.Select(cell => cell.Text));
        Assert.Contains("different dollars", Assert.Single(table.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Runs_on_different_scenarios_cannot_be_compared()
    {
        var baseline = OnSupa(Retiree, paths: 10, seed: 1);
        Expect.Refusal(() => OnSupa(Retiree, paths: 10, seed: 2).Against(baseline), "same paths and seed");
        Expect.Refusal(() => OnSupa(Retiree, paths: 11, seed: 1).Against(baseline), "same paths and seed");
    }

    [Fact]
    public void Warnings_reach_every_table()
    {
        var economy = new EditableEconomy(Still) { Warnings = ["Of the economy."] };
        var partner = Member.Graduate with { Mortality = new EditableMortality { Warnings = ["Of the partner."] } };
        var outcome = Projection.Run(Saver with { Partner = partner }, economy, Males, paths: 5);

        ITabular[] results =
        [
            outcome,
            outcome.Real,
            outcome.WageDeflated,
            outcome.Statement(0),
            outcome.Against(outcome),
        ];

        Assert.All(results, result => Assert.Equal(["Of the economy.", "Of the partner."], result.ToTable().Warnings));
    }

    [Fact]
    public void Where_nobody_lives_to_retire_there_is_only_a_bequest()
    {
        var income = Projection.Run(Saver, Still, new EditableMortality { DeathAge = 30 }, paths: 5).Real;

        Assert.Equal("Bequest (2014 $)", Assert.Single(income.ToTable().Columns[0].Cells).Text);
        Assert.Contains("of which 0 reach retirement", income.ToTable().Notes[0], StringComparison.Ordinal);
        Expect.Refusal(() => income.AverageSpending, "Nobody lives to retirement");
        Expect.Refusal(() => income.ReplacementRate, "There is no replacement rate");
    }

    [Fact]
    public void A_statement_leaves_out_the_columns_that_are_always_zero()
    {
        var outcome = Projection.Run(Retiree with { Balance = 1000, Withdrawal = 100 }, Still, paths: 1);
        var columns = outcome.Statement(0).ToTable().Columns;
        Assert.Equal(["Age", "Opening", "Drawdown", "Closing", "Spending"], columns.Select(column => column.Name));
    }

    private static TableCell ChangeIn(Comparison comparison, string statistic)
    {
        var columns = comparison.ToTable().Columns;
        return columns[0].Cells.Zip(columns[^1].Cells).Single(row => row.First.Text == statistic).Second;
    }
}

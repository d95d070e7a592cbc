using Supa.Economy;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Tests;

/// <summary>Each table puts the right figure in each place, and carries its warnings.</summary>
public class InsuranceTableTests
{
    private static readonly IEconomy Warned = RandomWalkModel.Published.WithFixed((Series.PriceInflation, 0.02));

    [Fact]
    public void A_balance_sheet_lists_the_papers_figures() =>
        AssertColumn(BalanceSheet.Published.ToTable(), 1, 100, 150, 30, 60, 360, 700);

    [Fact]
    public void An_insurers_tables_hold_its_statistics()
    {
        var outcome = new GeneralInsurer { SharesHeld = 3 }.Simulate(Warned, years: 2, paths: 500);
        var comparison = InsurerComparison.Of("Title", ("Case", outcome)).ToTable();

        var equity = outcome.ReturnOnEquity;
        var ruin = outcome.RuinProbability();
        AssertColumn(
            outcome.ToTable(),
            1,
            [
                outcome.Profit.Mean,
                .. Range(equity),
                outcome.Beta,
                outcome.LossProbability,
                outcome.BelowCashProbability,
                ruin,
            ]
        );
        AssertLastRow(outcome.ProfitTable(), [outcome.Profit.Mean, .. Range(outcome.Profit)]);
        AssertLastRow(comparison, [equity.Mean, .. Range(equity), outcome.Beta, outcome.LossProbability, ruin]);
        AssertWarned(outcome.ToTable(), outcome.ProfitTable(), comparison);
        Assert.Contains(
            "Ruin is by year 2. 500 paths, seed 1;",
            Assert.Single(comparison.Notes),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_crediting_table_holds_the_strategys_statistics()
    {
        var outcome = new LifeCompany { MinimumSurplus = 110 }.Simulate(
            new CreditingStrategy(),
            Warned,
            years: 3,
            new(500, 1)
        );

        AssertLastRow(
            outcome.ToTable(),
            outcome.AccountProfit.Mean,
            outcome.Company.RuinProbability(),
            outcome.CreditedRate.Mean,
            outcome.RateChange.Mean,
            outcome.OverCrediting.Quantile(0.1),
            outcome.OverCrediting.Quantile(0.9)
        );
        AssertWarned(outcome.ToTable());
    }

    [Fact]
    public void A_capital_table_has_each_source_and_then_the_whole()
    {
        var mortality = LifeTable.FromDeathProbabilities("Short", 65, [0.1, 0.5, 1]);
        var outcome = new AnnuityBook { Year = 2020 }.Simulate(InterestRate.Zero, Warned, mortality, paths: 500);
        var table = outcome.CapitalTable(0.9);

        var risks = Enum.GetValues<AnnuityRisk>();
        var capital = outcome.Loss.Quantile(0.9);
        AssertColumn(table, 1, [.. risks.Select(risk => outcome.LossFrom(risk).Quantile(0.9)), capital]);
        AssertColumn(table, 2, [.. risks.Select(risk => outcome.AllocatedCapital(risk, 0.9)), capital]);
        AssertLastRow(table, capital, capital, capital.Value / 270);
        AssertWarned(table);

        // Payments of 200 go to 90% of the lives and then to 45%.
        var saved = risks.Sum(risk => outcome.StandAloneCapital(risk, 0.9).Value) - capital.Value;
        Assert.Equal(
            Invariant(
                $"The best estimate is $270.0m, with a duration of 1.3 years. Diversification saves ${saved:N1}m."
            ),
            table.Notes[0]
        );
    }

    [Fact]
    public void The_exact_models_tables_hold_their_closed_forms()
    {
        AssertColumn(CompoundPoisson.Of(4, 100).ToTable(), 1, 4, Math.Exp(-4), 100, 400, 200);

        var premium = new GrossPremium
        {
            ExpectedClaims = 60,
            Overheads = 20,
            Commission = 0.15,
            ProfitMargin = 0.05,
        };
        AssertColumn(premium.ToTable(), 2, 0.6, 0, 0, 0.2, 0.15, 0.05, 1);

        // One life gives a profit of 30, or a loss of 70 that the capital cannot meet.
        var insurer = new GroupLifeInsurer
        {
            Policies = 1,
            SumInsured = 100,
            DeathProbability = 0.2,
            Premium = 30,
            Capital = 50,
        };
        AssertColumn(insurer.ToTable(), 1, 30, 20, 10, 40, 0.2, 0.2);
        AssertLastRow(GroupLifeInsurer.Compare(("Plan", insurer)), 30, 50, 10, 40, 0.2, 0.2);
    }

    private static Estimate[] Range(Distribution values) => [values.Quantile(0.1), values.Median, values.Quantile(0.9)];

    private static void AssertColumn(Table table, int column, params Estimate[] expected) =>
        AssertCells(expected, table.Columns[column].Cells);

    private static void AssertLastRow(Table table, params Estimate[] expected) =>
        AssertCells(expected, table.Columns.Skip(1).Select(column => column.Cells[^1]));

    private static void AssertCells(Estimate[] expected, IEnumerable<TableCell> cells) =>
        Assert.Equal(expected.Select(estimate => estimate.Value), cells.Select(cell => (double)cell.Value!), (a, b) =>
            Math.Abs(a - b) < 1e-9
        );

    private static void AssertWarned(params Table[] tables) =>
        Assert.All(tables, table => Assert.Contains(Assert.Single(Warned.Warnings), table.Warnings));
}

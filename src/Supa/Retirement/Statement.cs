using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>One path's years, in nominal dollars, up to the last death.</summary>
public sealed class Statement : ITabular
{
    private readonly string title;

    internal Statement(LifecyclePlan plan, RunOptions options, int path)
    {
        var lane = Guard.InRange(path, 0, options.Paths - 1, "The path") % PathBlock.Size;
        var block = PathBlock.Holding(path, options);
        var life = new Lifecycle(block, plan, withBudget: true);
        var (flows, years) = (life.Budget!.Flows, new List<StatementYear>());
        while (life.Year <= life.Budget.Deaths.LastYear[lane])
        {
            var opening = life.Wealth()[lane];
            double Sum(Func<SuperAccount, PathValues> item) => life.Accounts.Sum(account => item(account)[lane]);
            life.Advance(() => years.Add(new(
                plan.Member.Age + life.Year,
                opening,
                Sum(account => account.Contribution),
                Sum(account => account.Earnings) + flows.SavingsEarnings[lane],
                Sum(account => account.Fee),
                flows.AnnuityPurchase[lane],
                Sum(account => account.Payment),
                flows.Saved[lane],
                life.Wealth()[lane],
                flows.Salary[lane],
                flows.OwnContributions[lane],
                flows.AnnuityPayments[lane],
                flows.Pension[lane],
                flows.Tax[lane],
                flows.Spending[lane],
                life.Indexes.Prices[lane])));
        }

        (Years, title) = (years, Invariant($"Path {path} of seed {options.Seed}, in nominal dollars"));
    }

    /// <summary>The years, in order.</summary>
    public IReadOnlyList<StatementYear> Years { get; }

    /// <summary>Every year, leaving out the columns that are always zero.</summary>
    public Table ToTable()
    {
        (string Name, Func<StatementYear, double> Amount)[] columns =
        [
            ("Opening", year => year.Opening), ("Contributions", year => year.Contributions), ("Earnings", year => year.Earnings), ("Fees", year => year.Fees),
            ("Annuity bought", year => year.AnnuityPurchase), ("Drawdown", year => year.Drawdown), ("Saved", year => year.Saved), ("Closing", year => year.Closing),
            ("Salary", year => year.Salary), ("Own contributions", year => year.OwnContributions), ("Annuity", year => year.AnnuityPayments),
            ("Age Pension", year => year.Pension), ("Tax", year => year.Tax), ("Spending", year => year.Spending),
        ];
        return Table.Of(title, Years).Column("Age", year => year.Age)
            .ColumnForEach(columns.Where(column => Years.Any(year => column.Amount(year) != 0)), column => column.Name, (year, column) => column.Amount(year), "#,##0.00")
            .WithNotes(
                "Closing = opening + contributions + earnings − fees − annuity bought − drawdown + saved. Spending = salary − own contributions + annuity + Age Pension − tax + drawdown − saved.",
                "Amounts are held unrounded, so the figures shown can sum to a cent or two either way.");
    }
}

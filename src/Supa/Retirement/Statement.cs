using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>One path's years, in nominal dollars, up to the last death.</summary>
public sealed class Statement : ITabular
{
    internal Statement(Replay replay, int path, IReadOnlyList<string> warnings)
    {
        Path = Guard.InRange(path, 0, replay.Options.Paths - 1, "The path");
        Seed = replay.Options.Seed;
        Warnings = warnings;

        var block = PathBlock.Holding(path, replay.Options);
        var life = new Lifecycle(block, replay.Plan, withBudget: true);
        Years = Follow(life, replay.Plan, place: path - block.First);
        replay.Confirm(block, life);
    }

    /// <summary>The years, in order.</summary>
    public IReadOnlyList<StatementYear> Years { get; }

    internal int Path { get; }

    internal int Seed { get; }

    internal IReadOnlyList<string> Warnings { get; }

    /// <summary>Every year, leaving out the columns that are always zero.</summary>
    public Table ToTable() => OutcomeTables.Of(this);

    private static IReadOnlyList<StatementYear> Follow(Lifecycle life, LifecyclePlan plan, int place)
    {
        var years = new List<StatementYear>();
        var opening = life.Wealth()[place];
        life.YearSettled += () =>
        {
            years.Add(Settled(life, place, age: plan.Member.Age + life.Year, opening));
            opening = years[^1].Closing;
        };

        var yearsLived = (int)life.Budget!.Deaths.LastYear[place] + 1;
        life.AdvanceTo(yearsLived);

        // A copy, since confirming the replay may run further years.
        return Frozen.List(years);
    }

    private static StatementYear Settled(Lifecycle life, int place, int age, double opening)
    {
        var flows = life.Budget!.Flows;
        var lumps = flows.LumpSums;
        return new(
            age,
            opening,
            Contributions: OverAccounts(account => account.Contribution) + lumps.IntoSuper[place],
            Earnings: OverAccounts(account => account.Earnings) + flows.SavingsEarnings[place],
            Fees: OverAccounts(account => account.Fee),
            AnnuityPurchase: flows.AnnuityPurchase[place],
            Drawdown: OverAccounts(account => account.Payment) + lumps.FromSuper[place],
            Saved: flows.Saved[place] + lumps.IntoSavings[place],
            Closing: life.Wealth()[place],
            Salary: flows.Salary[place],
            OwnContributions: flows.OwnContributions[place] + lumps.IntoSuper[place],
            AnnuityPayments: flows.AnnuityPayments[place],
            Pension: flows.Pension[place],
            Tax: flows.Tax[place],
            Spending: flows.Spending[place],
            Prices: life.Indexes.Prices[place]
        )
        {
            FromHome = flows.Borrowed[place] + lumps.FromHome[place],
            HomeLoanDebt = life.Budget.Loan?.Debt[place] ?? 0,
        };

        double OverAccounts(Func<SuperAccount, PathValues> item) => life.Accounts.Sum(account => item(account)[place]);
    }
}

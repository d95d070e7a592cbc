using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>Each path's retirement, added up under one deflator. Its arrays span the whole run.</summary>
internal sealed class LifetimeTally(RunOptions options, bool isByWages, double[] yearsRetired)
{
    public bool IsByWages => isByWages;

    /// <summary>The years from the member's retirement that someone begins alive.</summary>
    public double[] YearsRetired => yearsRetired;

    public double[] Spending { get; } = options.NewResults();

    public double[] Pension { get; } = options.NewResults();

    public double[] Tax { get; } = options.NewResults();

    /// <summary>NaN where an earner does not live to the retirement.</summary>
    public double[] FinalWorkingIncome { get; } = options.NewResults();

    public double[] Bequest { get; } = options.NewResults();

    public PathValues Deflator(Lifecycle life) => isByWages ? life.Indexes.Wages : life.Indexes.Prices;
}

/// <summary>A run's tallies under both deflators.</summary>
internal sealed class LifetimeTallies
{
    private readonly LifecyclePlan plan;

    public LifetimeTallies(LifecyclePlan plan, RunOptions options)
    {
        this.plan = plan;
        var yearsRetired = options.NewResults();
        ByPrices = new(options, isByWages: false, yearsRetired);
        ByWages = new(options, isByWages: true, yearsRetired);
    }

    public LifetimeTally ByPrices { get; }

    public LifetimeTally ByWages { get; }

    /// <summary>For a plain fund, whose first run had no budget.</summary>
    public static LifetimeTallies From(Replay replay)
    {
        var tallies = new LifetimeTallies(replay.Plan, replay.Options);
        replay.Run(replay.Options, withBudget: true, (block, life) =>
        {
            tallies.Follow(block, life);
            life.AdvanceTo(replay.Plan.Years);
        });
        return tallies;
    }

    /// <summary>Adds up a block's years as they pass, and stores the totals after the last.</summary>
    public void Follow(PathBlock block, Lifecycle life)
    {
        foreach (var tally in (ReadOnlySpan<LifetimeTally>)[ByPrices, ByWages])
        {
            var sums = new LifetimeSums(tally, block, plan, life);
            life.YearSettled += sums.AddYear;
            life.YearEnded += sums.EndYear;
        }
    }
}

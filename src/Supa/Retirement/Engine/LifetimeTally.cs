using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>What puts a nominal amount into the first year's dollars.</summary>
internal enum Deflator
{
    Prices,
    Wages,

    /// <summary>The fixed rates of <see cref="TodaysDollars"/>.</summary>
    Prescribed,
}

/// <summary>Each path's retirement, added up under one deflator. Its arrays span the whole run.</summary>
internal sealed class LifetimeTally(LifecyclePlan plan, RunOptions options, Deflator deflator, double[] yearsRetired)
{
    public Deflator Deflator => deflator;

    /// <summary>The years from the household's retirement that someone begins alive.</summary>
    public double[] YearsRetired => yearsRetired;

    public double[] Spending { get; } = options.NewResults();

    public double[] Pension { get; } = options.NewResults();

    public double[] Tax { get; } = options.NewResults();

    /// <summary>NaN where an earner does not live to the retirement.</summary>
    public double[] FinalWorkingIncome { get; } = options.NewResults();

    public double[] Bequest { get; } = options.NewResults();

    /// <summary>Null where there can be none.</summary>
    public double[]? DeathBenefitTax { get; } = plan.Household.Heir == Heir.Dependant ? null : options.NewResults();

    /// <summary>Null where there is no loan.</summary>
    public double[]? LoanRepaid { get; } = plan.Household.HomeLoan is null ? null : options.NewResults();

    /// <summary>For a deflator that the first run did not use.</summary>
    public static LifetimeTally From(Replay replay, Deflator deflator)
    {
        var tally = new LifetimeTally(replay.Plan, replay.Options, deflator, replay.Options.NewResults());
        replay.RunWhole(tally.Follow);
        return tally;
    }

    /// <summary>Adds up a block's years as they pass, and stores the totals after the last.</summary>
    public void Follow(PathBlock block, Lifecycle life)
    {
        var sums = new LifetimeSums(this, block, plan, life);
        life.YearSettled += sums.AddYear;
        life.YearEnded += sums.EndYear;
    }

    /// <summary>The deflator on each path, which keeps up with the years as they pass.</summary>
    public PathValues Levels(PathBlock block, Lifecycle life)
    {
        if (deflator != Deflator.Prescribed)
        {
            return deflator == Deflator.Wages ? life.Indexes.Wages : life.Indexes.Prices;
        }

        var levels = block.NewValues(1);
        life.YearEnded += () =>
            levels.Fill(TodaysDollars.Deflator(life.Year, plan.YearsToRetirement, plan.Member.StartYear));
        return levels;
    }
}

/// <summary>A run's tallies by prices and by wages.</summary>
internal sealed class LifetimeTallies
{
    public LifetimeTallies(LifecyclePlan plan, RunOptions options)
    {
        var yearsRetired = options.NewResults();
        ByPrices = new(plan, options, Deflator.Prices, yearsRetired);
        ByWages = new(plan, options, Deflator.Wages, yearsRetired);
    }

    public LifetimeTally ByPrices { get; }

    public LifetimeTally ByWages { get; }

    /// <summary>For a plain fund, whose first run had no budget.</summary>
    public static LifetimeTallies From(Replay replay)
    {
        var tallies = new LifetimeTallies(replay.Plan, replay.Options);
        replay.RunWhole(tallies.Follow);
        return tallies;
    }

    public void Follow(PathBlock block, Lifecycle life)
    {
        ByPrices.Follow(block, life);
        ByWages.Follow(block, life);
    }
}

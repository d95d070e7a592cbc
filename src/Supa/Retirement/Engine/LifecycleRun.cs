using System.Runtime.CompilerServices;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>The first pass over every path, which keeps a few numbers for each.</summary>
internal sealed class LifecycleRun
{
    private int pathsCapped;
    private int pathsUnsettled;
    private int pathsLocked;

    public LifecycleRun(LifecyclePlan plan, RunOptions options, bool withBudget)
    {
        Replay = new(plan, options);
        NominalBalance = options.NewResults();
        RealBalance = options.NewResults();
        RuinAge = new short[options.Paths];
        AgeAtDeath = new short[options.Paths];
        YearsInRuin = new short[options.Paths];
        Tallies = withBudget ? new(plan, options) : null;
        BlockRunner.Run(options, block => Simulate(block, plan));
    }

    public Replay Replay { get; }

    /// <summary>At retirement.</summary>
    public double[] NominalBalance { get; }

    public double[] RealBalance { get; }

    /// <summary>Ages are whole, so they take a quarter of the memory.</summary>
    public short[] RuinAge { get; }

    public short[] AgeAtDeath { get; }

    public short[] YearsInRuin { get; }

    /// <summary>Null without the budget.</summary>
    public LifetimeTallies? Tallies { get; }

    public IEnumerable<string> Warnings
    {
        get
        {
            if (pathsCapped > 0)
            {
                yield return $"The caps cut voluntary contributions on {Share(pathsCapped)} of paths. "
                    + "The excess was kept as salary.";
            }

            if (pathsUnsettled > 0)
            {
                yield return $"On {Share(pathsUnsettled)} of paths a year's spending target was not met to the cent, "
                    + "because the pension jumps at its cut-off.";
            }

            if (pathsLocked > 0)
            {
                yield return $"On {Share(pathsLocked)} of paths the household is short in a year when it has super "
                    + "that it cannot yet draw. That counts as ruin: add savings to bridge those years, "
                    + "or retire later.";
            }
        }
    }

    internal void Simulate(PathBlock block, LifecyclePlan plan)
    {
        var life = new Lifecycle(block, plan, withBudget: Tallies is not null);
        Tallies?.Follow(block, life);

        life.AdvanceTo(plan.YearsToRetirement);
        block.Store(life.Wealth(), NominalBalance);
        block.Store(life.RealWealth(), RealBalance);
        Replay.NoteRetirement(block, life);

        life.AdvanceTo(plan.Years);
        StoreWhole(block, life.RuinAge, RuinAge);
        Replay.NoteEnd(block, life);
        if (life.Budget is { } budget)
        {
            StoreHousehold(block, budget);
        }
        else
        {
            StorePlainFund(block, life.AgesAtDeath[0], plan.FinalAge);
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void StoreWhole(PathBlock block, PathValues values, short[] wholeRun)
    {
        var from = values.Span;
        var to = wholeRun.AsSpan(block.First, block.Count);
        for (var path = 0; path < to.Length; path++)
        {
            to[path] = (short)double.ConvertToIntegerNative<int>(from[path]);
        }
    }

    private void StoreHousehold(PathBlock block, HouseholdBudget budget)
    {
        StoreWhole(block, budget.Deaths.AgeAtLastDeath, AgeAtDeath);
        StoreWhole(block, budget.Flows.YearsShort, YearsInRuin);
        Interlocked.Add(ref pathsLocked, Count(budget.Flows.ShortWhileLocked));
        Interlocked.Add(ref pathsCapped, Count(budget.Flows.Capped));
        Interlocked.Add(ref pathsUnsettled, Count(budget.Unsettled));

        int Count(PathValues flags) => flags.Span[..block.Count].Count(1.0);
    }

    // A plain fund that has run out stays so.
    [MethodImpl(Simd.Hot)]
    private void StorePlainFund(PathBlock block, PathValues ageAtDeath, int finalAge)
    {
        StoreWhole(block, ageAtDeath, AgeAtDeath);
        for (var path = block.First; path < block.First + block.Count; path++)
        {
            var firstAgeNotBegun = Math.Min(AgeAtDeath[path] + 1, finalAge);
            YearsInRuin[path] = (short)Math.Max(0, firstAgeNotBegun - RuinAge[path]);
        }
    }

    private string Share(int paths) => Formats.Apply((double)paths / Replay.Options.Paths, Formats.Percent2);
}

using System.Runtime.CompilerServices;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>The first pass over every path, which keeps a few numbers for each.</summary>
internal sealed class LifecycleRun
{
    private readonly int[] pathsWithNotice = new int[Notices.Kinds.Length];

    public LifecycleRun(LifecyclePlan plan, RunOptions options)
    {
        Replay = new(plan, options);
        NominalBalance = options.NewResults();
        RealBalance = options.NewResults();
        RuinAge = new short[options.Paths];
        AgeAtDeath = new short[options.Paths];
        YearsInRuin = new short[options.Paths];
        Tallies = plan.IsPlain ? null : new(plan, options);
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

    public IEnumerable<string> Warnings =>
        from notice in Notices.Kinds
        let paths = pathsWithNotice[(int)notice]
        where paths > 0
        select Notices.Warning(notice, Share(paths));

    /// <summary>Fills in one block's results.</summary>
    public void Simulate(PathBlock block)
    {
        var plan = Replay.Plan;
        var life = new Lifecycle(block, plan);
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
        foreach (var notice in Notices.Kinds)
        {
            Interlocked.Add(ref pathsWithNotice[(int)notice], budget.Notices.Count(notice));
        }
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

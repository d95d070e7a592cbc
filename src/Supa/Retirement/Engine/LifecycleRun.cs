using System.Runtime.CompilerServices;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>One pass over every path, which keeps a few numbers for each.</summary>
internal sealed class LifecycleRun
{
    private int capped;
    private int unsettled;
    private int locked;

    public LifecycleRun(LifecyclePlan plan, RunOptions options, bool withBudget)
    {
        (Nominal, Real) = (options.NewResults(), options.NewResults());
        (RuinAge, AgeAtDeath, YearsInRuin) = (new short[options.Paths], new short[options.Paths], new short[options.Paths]);
        Tallies = withBudget && options.NewResults() is var yearsRetired ? [new(plan, options, byWages: false, yearsRetired), new(plan, options, byWages: true, yearsRetired)] : [];
        BlockRunner.Run(options, block => Simulate(block, plan));
        string Share(int paths) => Formats.Apply((double)paths / options.Paths, Formats.Percent2);
        string?[] warnings =
        [
            capped > 0 ? $"The caps cut voluntary contributions on {Share(capped)} of paths. The excess was kept as salary." : null,
            unsettled > 0 ? $"On {Share(unsettled)} of paths a year's spending target was not met to the cent, because the pension jumps at its cut-off." : null,
            locked > 0 ? $"On {Share(locked)} of paths the household is short in a year when it has super that it cannot yet draw. That counts as ruin: add savings to bridge those years, or retire later." : null,
        ];
        Warnings = [.. warnings.OfType<string>()];
    }

    public double[] Nominal { get; }

    public double[] Real { get; }

    /// <summary>Ages are whole, so they take a quarter of the memory.</summary>
    public short[] RuinAge { get; }

    public short[] AgeAtDeath { get; }

    public short[] YearsInRuin { get; }

    /// <summary>Deflated by prices, then by wages; empty without the budget.</summary>
    public LifetimeTally[] Tallies { get; }

    public IReadOnlyList<string> Warnings { get; }

    internal void Simulate(PathBlock block, LifecyclePlan plan)
    {
        var life = new Lifecycle(block, plan, Tallies.Length > 0);
        var sums = Array.ConvertAll(Tallies, tally => tally.Start(block, life));
        Action? addYear = sums is [var byPrices, var byWages] ? () =>
        {
            byPrices.AddYear();
            byWages.AddYear();
        }
        : null;
        while (life.Year < plan.Years)
        {
            if (life.Year == plan.YearsToRetirement)
            {
                block.Store(life.Wealth(), Nominal);
                block.Store(life.RealWealth(), Real);
            }

            life.Advance(addYear);
            foreach (var sum in sums)
            {
                sum.AddBequests();
            }
        }

        Array.ForEach(sums, sum => sum.Store());
        StoreWhole(block, life.RuinAge, RuinAge);
        StoreWhole(block, life.Budget?.Deaths.AgeAtLastDeath ?? Lifecycle.AgeAtDeath(block, plan, 0), AgeAtDeath);
        if (life.Budget?.Flows is not { } flows)
        {
            // A plain fund that has run out stays so.
            for (var path = block.First; path < block.First + block.Count; path++)
            {
                YearsInRuin[path] = (short)Math.Max(0, Math.Min(AgeAtDeath[path] + 1, plan.FinalAge) - RuinAge[path]);
            }
        }
        else
        {
            StoreWhole(block, flows.YearsShort, YearsInRuin);
            Interlocked.Add(ref locked, flows.ShortWhileLocked.Span[..block.Count].Count(1.0));
            Interlocked.Add(ref capped, flows.Capped.Span[..block.Count].Count(1.0));
            Interlocked.Add(ref unsettled, flows.Unsettled.Span[..block.Count].Count(1.0));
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
}

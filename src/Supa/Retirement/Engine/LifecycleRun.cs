using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>One pass over every path, which keeps a few numbers for each.</summary>
internal sealed class LifecycleRun
{
    private int capped;
    private int unsettled;

    public LifecycleRun(LifecyclePlan plan, RunOptions options, bool withBudget)
    {
        (Nominal, Real, RuinAge, AgeAtDeath) = (options.NewResults(), options.NewResults(), new short[options.Paths], new short[options.Paths]);
        Tallies = withBudget && options.NewResults() is var yearsRetired ? [new(plan, options, byWages: false, yearsRetired), new(plan, options, byWages: true, yearsRetired)] : [];
        BlockRunner.Run(options, block => Simulate(block, plan));
        string Share(int paths) => Formats.Apply((double)paths / options.Paths, Formats.Percent2);
        string?[] warnings =
        [
            capped > 0 ? $"The caps cut voluntary contributions on {Share(capped)} of paths. The excess was kept as salary." : null,
            unsettled > 0 ? $"On {Share(unsettled)} of paths a year's spending target was not met to the cent, because the pension jumps at its cut-off." : null,
        ];
        Warnings = [.. warnings.OfType<string>()];
    }

    public double[] Nominal { get; }

    public double[] Real { get; }

    /// <summary>Ages are whole, so they take a quarter of the memory.</summary>
    public short[] RuinAge { get; }

    public short[] AgeAtDeath { get; }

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
        StoreAges(block, life.RuinAge, RuinAge);
        StoreAges(block, life.Budget?.AgeAtDeath ?? Lifecycle.AgeAtDeath(block, plan, 0), AgeAtDeath);
        if (life.Budget?.Flows is { } flows)
        {
            Interlocked.Add(ref capped, flows.Capped.Span[..block.Count].Count(1.0));
            Interlocked.Add(ref unsettled, flows.Unsettled.Span[..block.Count].Count(1.0));
        }
    }

    private static void StoreAges(PathBlock block, PathValues ages, short[] wholeRun)
    {
        for (var path = 0; path < block.Count; path++)
        {
            wholeRun[block.First + path] = (short)ages[path];
        }
    }
}

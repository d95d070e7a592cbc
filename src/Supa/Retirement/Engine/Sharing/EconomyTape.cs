using Supa.Economy;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// The series that a projection reads, kept year by year for one block. Each is kept as its logarithm, as the growth
/// e^log that every run would otherwise work out again, or as both.
/// </summary>
internal sealed class EconomyTape
{
    private static readonly Series[] Indexes = [Series.PriceInflation, Series.WageInflation];
    private static readonly int SeriesCount = Enum.GetValues<Series>().Length;

    private readonly PathBlock store;
    private readonly EconomyPaths source;
    private readonly Series[] asGrowth;
    private readonly List<Year> years = [];

    private EconomyTape(PathBlock store, Key key)
    {
        this.store = store;
        source = key.Economy.Start(store);
        Series[] read = [.. Indexes.Concat(AssetMix.AssetClasses).Intersect(key.Economy.Supplies)];
        Series[] indexes = [.. read.Intersect(Indexes)];
        AsLogarithms = key.KeepsLogReturns ? read : indexes;
        asGrowth = key.KeepsLogReturns ? indexes : read;
    }

    public Series[] AsLogarithms { get; }

    /// <summary>What two plans must have in common to share a tape.</summary>
    public static object KeyOf(LifecyclePlan plan) =>
        new Key(plan.Economy, Array.Exists(plan.Members, member => member.Member.AveragesLogReturns));

    /// <summary>A plan's economy on a block: from a tape where other runs can share it, and otherwise afresh.</summary>
    public static EconomyPaths Start(PathBlock block, LifecyclePlan plan)
    {
        if (block is not { Memory: { } memory, IsMirrored: false } || (!memory.IsBrief && plan.Economy.CanChange()))
        {
            return plan.Economy.Start(block);
        }

        var key = KeyOf(plan);
        var tape = memory.IsWorthKeeping(key) ? memory.Keep(key, store => new EconomyTape(store, (Key)key)) : null;
        return tape is null ? plan.Economy.Start(block) : new TapedEconomy(block, tape);
    }

    /// <summary>A year, counted from 0. The first run to reach it simulates it.</summary>
    public Year At(int year)
    {
        while (years.Count <= year)
        {
            years.Add(RecordNext());
        }

        return years[year];
    }

    private Year RecordNext()
    {
        source.Advance();
        var year = new Year(new PathValues[SeriesCount], new PathValues?[SeriesCount]);
        foreach (var series in AsLogarithms)
        {
            year.Logarithms[(int)series] = store.UnsetValues();
            source[series].CopyTo(year.Logarithms[(int)series]);
        }

        foreach (var series in asGrowth)
        {
            var growth = store.UnsetValues();
            Simd.Exp(source[series], growth);
            year.Growth[(int)series] = growth;
        }

        return year;
    }

    /// <summary>Both are indexed by <see cref="Series"/>.</summary>
    internal sealed record Year(PathValues[] Logarithms, PathValues?[] Growth);

    private sealed record Key(IEconomy Economy, bool KeepsLogReturns);
}

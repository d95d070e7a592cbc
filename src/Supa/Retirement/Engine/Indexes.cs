using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// A first-year amount is now <paramref name="Scale"/> times it, times each path's <paramref name="Level"/>.
/// </summary>
internal readonly record struct IndexNow(PathValues Level, double Scale);

/// <summary>Each path's price and wage levels, which start at 1.</summary>
internal sealed class Indexes(PathBlock block, EconomyPaths economy)
{
    private readonly PathValues one = block.NewValues(1);
    private int elapsed;

    public PathValues Prices { get; } = block.NewValues(1);

    public PathValues Wages { get; } = block.NewValues(1);

    public IndexNow Of(Indexation indexation)
    {
        var level = indexation.Follows switch
        {
            Series.PriceInflation => Prices,
            Series.WageInflation => Wages,
            _ => one,
        };
        var scale = indexation.Rate == 0 ? 1 : Math.Pow(1 + indexation.Rate, elapsed);
        return new(level, scale);
    }

    /// <summary>Sets each path to a first-year amount, indexed to now.</summary>
    [MethodImpl(Simd.Hot)]
    public void Set(double amount, Indexation indexation, PathValues result)
    {
        var (levels, scale) = Of(indexation);
        var scaled = Simd.All(amount * scale);
        var level = levels.Lanes;
        var indexed = result.Lanes;
        for (var i = 0; i < level.Length; i++)
        {
            indexed[i] = level[i] * scaled;
        }
    }

    /// <summary>Sets each path to an amount that grows as a member's salary does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetWithSalary(double amount, Member member, PathValues result)
    {
        Set(amount, member.SalaryGrowth, result);
        if (member.IndexesSalaryFirst && amount > 0)
        {
            GrowByThisYear(member.SalaryGrowth, result);
        }
    }

    /// <summary>Adds a first-year amount, indexed to now, to each path's total.</summary>
    public void Add(double amount, Indexation indexation, PathValues total)
    {
        var (level, scale) = Of(indexation);
        Simd.AddScaled(level, amount * scale, total);
    }

    /// <summary>
    /// Takes in the year that the economy has just simulated. With no factor for wages, they are not needed.
    /// </summary>
    public void Advance(double? wageFactor)
    {
        elapsed++;
        Grow(Prices, Series.PriceInflation, 1);
        if (wageFactor is { } factor)
        {
            Grow(Wages, Series.WageInflation, factor);
        }
    }

    private void GrowByThisYear(Indexation indexation, PathValues amounts)
    {
        if (indexation.Follows is { } series)
        {
            Grow(amounts, series, 1 + indexation.Rate);
        }
        else
        {
            TensorPrimitives.Multiply(amounts.Span, 1 + indexation.Rate, amounts.Span);
        }
    }

    [MethodImpl(Simd.Hot)]
    private void Grow(PathValues index, Series series, double factor)
    {
        var level = index.Lanes;
        var ready = TapedEconomy.GrowthOf(economy, series);
        var from = (ready ?? economy[series]).Lanes;
        for (var i = 0; i < level.Length; i++)
        {
            var growth = ready is null ? Simd.Exp(from[i]) : from[i];
            level[i] *= growth * factor;
        }
    }
}

using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>Adds up each path's retirement under one deflator. Its arrays span the whole run.</summary>
internal sealed class LifetimeTally(LifecyclePlan plan, RunOptions options, bool byWages)
{
    public bool ByWages => byWages;

    public double[] YearsRetired { get; } = new double[options.Paths];

    public double[] Spending { get; } = new double[options.Paths];

    public double[] Pension { get; } = new double[options.Paths];

    public double[] FinalWorkingIncome { get; } = new double[options.Paths];

    public double[] Bequest { get; } = new double[options.Paths];

    public PathValues Deflator(Lifecycle life) => byWages ? life.Indexes.Wages : life.Indexes.Prices;

    /// <summary>Call while the year's prices and wages still stand.</summary>
    [MethodImpl(Simd.Hot)]
    public void AddYear(PathBlock block, Lifecycle life)
    {
        if (life.Year < plan.YearsToRetirement - 1)
        {
            return;
        }

        var budget = life.Budget!;
        Span<double> level = Deflator(life).Span, spending = budget.Flows.Spending.Span, pension = budget.Flows.Pension.Span, lastYear = budget.LastYear.Span;
        for (int path = 0, at = block.First; path < block.Count; path++, at++)
        {
            if (life.Year < plan.YearsToRetirement)
            {
                FinalWorkingIncome[at] = spending[path] / level[path];
            }
            else if (life.Year <= lastYear[path])
            {
                YearsRetired[at]++;
                Spending[at] += spending[path] / level[path];
                Pension[at] += pension[path] / level[path];
            }
        }
    }

    /// <summary>Call once the year has ended.</summary>
    [MethodImpl(Simd.Hot)]
    public void AddBequests(PathBlock block, Lifecycle life)
    {
        Span<double> wealth = life.Wealth().Span, level = Deflator(life).Span, lastYear = life.Budget!.LastYear.Span[..block.Count];
        for (var path = 0; path < lastYear.Length; path++)
        {
            if (lastYear[path] == life.Year - 1)
            {
                Bequest[block.First + path] = (wealth[path] + life.Budget.UnexpiredAnnuities(path)) / level[path];
            }
        }
    }
}

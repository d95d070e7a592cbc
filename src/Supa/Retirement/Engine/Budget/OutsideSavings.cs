using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Economy;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// A household's savings outside super, on a block of paths. Their money moves when its super's does.
/// </summary>
internal sealed class OutsideSavings(PathBlock block, LifecyclePlan plan, EconomyPaths economy)
{
    private readonly AssetMix mix = plan.Household.SavingsMix;
    private readonly bool isMidYear = Array.TrueForAll(plan.Household.Members, member => member.MidYearCashFlows);
    private readonly PathValues rate = block.NewValues();

    public PathValues Balance { get; } = block.NewValues(plan.Household.Savings);

    /// <summary>Whether any path can have savings.</summary>
    public bool AreHeld { get; private set; } = plan.HasSavings;

    /// <summary>Adds a lump sum at the start of a year.</summary>
    public void Deposit(int group, in Lanes amount)
    {
        if (!AreHeld)
        {
            plan.Economy.Require("Saving what cannot stay in super", mix.Holdings.Select(holding => holding.Asset));
            AreHeld = true;
        }

        Balance.Lanes[group] += amount;
    }

    [MethodImpl(Hot)]
    public void Earn()
    {
        if (!AreHeld)
        {
            return;
        }

        mix.Returns(economy, rate);
        foreach (ref var yearsReturn in rate.Lanes)
        {
            yearsReturn = Max(yearsReturn, -Lanes.One);
        }
    }

    /// <summary>The most that can be drawn this year.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Available(int group) =>
        isMidYear ? Balance.Lanes[group] * HalfYearsGrowth(group) : Balance.Lanes[group];

    /// <summary>The year's earnings, given what is drawn and what is added from salaries.</summary>
    [MethodImpl(Hot)]
    public Lanes Earnings(int group, in Lanes drawn, in Lanes added) =>
        isMidYear
            ? (Balance.Lanes[group] * rate.Lanes[group]) + ((added - drawn) * (HalfYearsGrowth(group) - Lanes.One))
            : (Balance.Lanes[group] - drawn) * rate.Lanes[group];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes HalfYearsGrowth(int group) => Vector512.Sqrt(Lanes.One + rate.Lanes[group]);
}

using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>How far each path has indexed the rules' amounts.</summary>
internal sealed class RuleIndexes(PathBlock block, LifecyclePlan plan, Indexes household, EconomyPaths economy)
{
    // The rules' own amounts hold until their span ends, so their indexes can start later than the household's.
    private readonly Indexes levels = plan.UnindexedYears > 0 ? new(block, economy) : household;
    private readonly PathValues pension = block.NewValues(1);
    private readonly PathValues lastPrices = block.NewValues(1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RuleValues In(int year, int group, Lanes couple = default) =>
        new(plan.Rules[year], levels.Prices.Lanes[group], levels.Wages.Lanes[group], pension.Lanes[group], couple);

    /// <summary>Call at the end of a year, once the household's indexes have moved on.</summary>
    public void Advance(int year, double? wageFactor)
    {
        if (year < plan.UnindexedYears)
        {
            return;
        }

        if (levels != household)
        {
            levels.Advance(wageFactor);
        }

        if (plan.HasWageFloor && year + 1 < plan.Years)
        {
            IndexPension(plan.Rules[year + 1]);
        }
    }

    /// <summary>
    /// rate = max(last rate × max(1, price growth), benchmark × male earnings), for each of a couple.
    /// </summary>
    [MethodImpl(Hot)]
    private void IndexPension(RuleTable rules)
    {
        // Two fortnightly rates are set against two weeks' earnings. A rate reformed to below its floor stays so.
        var givenRate = rules[Rule.BasicRateCouple];
        var givenFloor = rules[Rule.WageBenchmark] * rules[Rule.MaleAverageEarnings];
        var floor = rules.BasicRateIsReformed ? Math.Min(givenFloor, givenRate) : givenFloor;
        var floorShare = givenRate > 0 ? floor / givenRate : 0;

        var level = pension.Lanes;
        var prices = levels.Prices.Lanes;
        var wages = levels.Wages.Lanes;
        var before = lastPrices.Lanes;
        for (var i = 0; i < level.Length; i++)
        {
            var byPrices = level[i] * Max(Lanes.One, prices[i] / before[i]);
            var earningsLevel = new RuleValues(rules, prices[i], wages[i], default, default).LevelOf(
                Rule.MaleAverageEarnings
            );
            level[i] = Max(byPrices, earningsLevel * floorShare);
            before[i] = prices[i];
        }
    }
}

using System.Runtime.CompilerServices;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// The member's returns after tax and the percentage fee, up to retirement, or for life if the member starts retired.
/// </summary>
public sealed class InvestmentReturns
{
    internal InvestmentReturns(Replay replay, Origin origin)
    {
        var plan = replay.Plan;
        var years = plan.YearsToRetirement > 0 ? plan.YearsToRetirement : plan.Years;
        var negativeShares = replay.Options.NewResults();
        var realReturns = replay.Options.NewResults();
        replay.Run(replay.Options, withBudget: false, Follow);
        NegativeYearProbability = new Distribution("Share of years with a negative return", negativeShares).Mean;
        RealReturn = new("Compound real return, a year", realReturns, Formats.Percent2) { Origin = origin };

        void Follow(PathBlock block, Lifecycle life)
        {
            var negativeYears = block.NewValues();
            var growth = block.NewValues(1);
            while (life.Year < years)
            {
                life.Advance();
                AddYear(life.Accounts[0].Return, negativeYears, growth);
            }

            for (var path = 0; path < block.Count; path++)
            {
                var realGrowth = growth[path] / life.Indexes.Prices[path];
                realReturns[block.First + path] = Math.Pow(realGrowth, 1.0 / years) - 1;
                negativeShares[block.First + path] = negativeYears[path] / years;
            }
        }
    }

    /// <summary>The chance that a year's return is negative.</summary>
    public Estimate NegativeYearProbability { get; }

    /// <summary>The compound yearly return above inflation.</summary>
    /// <remarks>Over n years it is (Π(1 + return) / prices)^(1/n) − 1.</remarks>
    public Distribution RealReturn { get; }

    /// <summary>The chance of meeting an objective of inflation plus <paramref name="margin"/> a year.</summary>
    /// <exception cref="InputException">The margin is not from -0.5 to 0.5.</exception>
    public Estimate ObjectiveProbability(double margin)
    {
        CheckedObjective(margin);
        return RealReturn.Probability(value => value >= margin);
    }

    internal static double CheckedObjective(double margin) => Guard.Rate(margin, -0.5, 0.5, "The return objective");

    [MethodImpl(Simd.Hot)]
    private static void AddYear(PathValues yearsReturn, PathValues negativeYears, PathValues growthSoFar)
    {
        var returns = yearsReturn.Lanes;
        var losses = negativeYears.Lanes;
        var growth = growthSoFar.Lanes;
        for (var i = 0; i < returns.Length; i++)
        {
            losses[i] += Simd.Above(Lanes.Zero, returns[i]) & Lanes.One;
            growth[i] *= Lanes.One + returns[i];
        }
    }
}

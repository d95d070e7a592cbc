using System.Runtime.CompilerServices;
using Supa.Mortality;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// Each path's chance of ruin, given its economy and its mortality trend: the chance of living to the age at which the
/// money runs out. Its mean is that of ruin by one drawn death, and it varies less.
/// </summary>
internal static class ExpectedRuin
{
    /// <summary>For a couple or a set age at death, it is ruin as drawn.</summary>
    public static Distribution Of(Outcome outcome)
    {
        var plan = outcome.Replay.Plan;
        if (plan.Members is not [{ Mortality: { } mortality }])
        {
            return outcome.Ruined;
        }

        var chances = outcome.Options.NewResults();
        BlockRunner.Run(outcome.Options, block =>
        {
            var ruinAge = block.NewValues();
            for (var path = 0; path < block.Count; path++)
            {
                ruinAge[path] = outcome.RuinAge[block.First + path];
            }

            var cohort = mortality.Start(block, plan.Member.Age, plan.Member.StartYear);
            block.Store(Survival(block, cohort, plan, ruinAge), chances);
        });
        return new(outcome.Ruined.Name, chances, outcome.Ruined.Format);
    }

    [MethodImpl(Hot)]
    private static PathValues Survival(PathBlock block, MortalityPaths cohort, LifecyclePlan plan, PathValues ruinAges)
    {
        var result = block.NewValues();
        var total = result.Lanes;
        var hazard = cohort.Hazard.Lanes;
        var ruinAge = ruinAges.Lanes;

        // Money that lasts to the final age never runs out.
        for (var age = plan.Member.Age; age < plan.FinalAge - 1; age++)
        {
            cohort.Advance();
            for (var i = 0; i < total.Length; i++)
            {
                total[i] += Above(ruinAge[i], All(age)) & hazard[i];
            }
        }

        for (var i = 0; i < total.Length; i++)
        {
            total[i] = Above(All(plan.FinalAge), ruinAge[i]) & Exp(-total[i]);
        }

        return result;
    }
}

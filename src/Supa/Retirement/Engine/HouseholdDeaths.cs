using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>When each member dies, on one block of paths. Years count from 0, and a life's last is the last that it begins.</summary>
internal sealed class HouseholdDeaths
{
    private readonly PathValues[] lastYears;

    [MethodImpl(Hot)]
    public HouseholdDeaths(PathBlock block, LifecyclePlan plan)
    {
        (AgeAtLastDeath, LastYear, LastYearOfAllEarners) = (block.NewValues(), block.NewValues(), block.NewValues(plan.Years));
        lastYears = new PathValues[plan.Members.Length];
        for (var index = 0; index < lastYears.Length; index++)
        {
            var (member, last) = (plan.Members[index].Member, lastYears[index] = Lifecycle.AgeAtDeath(block, plan, index));
            for (var path = 0; path < PathBlock.Size; path++)
            {
                AgeAtLastDeath[path] = Math.Max(AgeAtLastDeath[path], last[path] - member.Age + plan.Member.Age);
                last[path] = Math.Min(last[path], member.LastAge - 1) - member.Age;
                LastYear[path] = Math.Max(LastYear[path], last[path]);
                LastYearOfAllEarners[path] = Math.Min(LastYearOfAllEarners[path], member.Salary > 0 ? last[path] : plan.Years);
            }
        }
    }

    /// <summary>The age that the member has, or would have, at the last death.</summary>
    public PathValues AgeAtLastDeath { get; }

    /// <summary>The last year that anyone begins alive.</summary>
    public PathValues LastYear { get; }

    /// <summary>The last year that everyone who has a salary begins alive.</summary>
    public PathValues LastYearOfAllEarners { get; }

    /// <summary>The paths on which one of a couple has died first. Where both die in one year, that is the partner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes IsSurvived(int index, int year, int group) =>
        Above(All(year), lastYears[index].Lanes[group]) & (Above(lastYears[1].Lanes[group], lastYears[0].Lanes[group]) ^ Mask(index == 1));
}

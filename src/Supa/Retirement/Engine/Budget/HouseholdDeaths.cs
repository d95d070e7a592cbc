using System.Runtime.CompilerServices;
using Supa.Mortality;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// When each member dies, on one block of paths. Years count from 0, and a life's last is the last that it begins.
/// </summary>
internal sealed class HouseholdDeaths
{
    private readonly PathValues[] lastYears;
    private readonly bool partnerOutlivesTie;

    public HouseholdDeaths(PathBlock block, LifecyclePlan plan)
    {
        partnerOutlivesTie = plan.Household.Partner is { } partner && IsSenior(partner, plan.Member);
        AgeAtLastDeath = block.NewValues();
        LastYear = block.NewValues();
        LastYearOfAllEarners = block.NewValues(plan.Years);
        AgesAtDeath = new PathValues[plan.Members.Length];
        lastYears = new PathValues[plan.Members.Length];
        for (var index = 0; index < lastYears.Length; index++)
        {
            AgesAtDeath[index] = Lifecycle.AgeAtDeath(block, plan, index);
            lastYears[index] = block.NewValues();
            Include(index, plan);
        }
    }

    /// <summary>Each member's own age at death.</summary>
    public PathValues[] AgesAtDeath { get; }

    /// <summary>The age that the member has, or would have, at the last death.</summary>
    public PathValues AgeAtLastDeath { get; }

    /// <summary>The last year that anyone begins alive.</summary>
    public PathValues LastYear { get; }

    /// <summary>The last year that everyone who has a salary begins alive.</summary>
    public PathValues LastYearOfAllEarners { get; }

    /// <summary>
    /// The paths on which one of a couple has died first. Where both die in one year, the money runs on as though the
    /// elder lived.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes IsSurvived(int index, int year, int group)
    {
        var hasDied = Above(All(year), lastYears[index].Lanes[group]);
        var members = lastYears[0].Lanes[group];
        var partners = lastYears[1].Lanes[group];
        var memberDiesFirst = partnerOutlivesTie ? ~Above(members, partners) : Above(partners, members);
        return hasDied & (index == 0 ? memberDiesFirst : ~memberDiesFirst);
    }

    // Any order will do that does not depend on who is listed first.
    private static bool IsSenior(Member one, Member other) =>
        one.Age != other.Age ? one.Age > other.Age : one.Sex == Sex.Male && other.Sex != Sex.Male;

    [MethodImpl(Hot)]
    private void Include(int index, LifecyclePlan plan)
    {
        var person = plan.Members[index].Member;
        var youngerBy = All(plan.Member.Age - person.Age);
        var oldestFollowed = All(person.LastAge - 1);
        var ageAtDeath = AgesAtDeath[index].Lanes;
        var ownLastYear = lastYears[index].Lanes;
        for (var i = 0; i < ageAtDeath.Length; i++)
        {
            ownLastYear[i] = Min(ageAtDeath[i], oldestFollowed) - All(person.Age);
            AgeAtLastDeath.Lanes[i] = Max(AgeAtLastDeath.Lanes[i], ageAtDeath[i] + youngerBy);
            LastYear.Lanes[i] = Max(LastYear.Lanes[i], ownLastYear[i]);
            if (person.Salary > 0)
            {
                LastYearOfAllEarners.Lanes[i] = Min(LastYearOfAllEarners.Lanes[i], ownLastYear[i]);
            }
        }
    }
}

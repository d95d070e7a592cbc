using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// One member's cap on after-tax contributions. Passing a year's cap brings forward those of the next years.
/// </summary>
internal sealed class AfterTaxCap(PathBlock block)
{
    // The first year after the years that have been brought forward, and what is left of their caps.
    private readonly PathValues periodEnds = block.NewValues();
    private readonly PathValues remaining = block.NewValues();

    /// <summary>
    /// What is left under the general transfer balance cap, or all that a number can hold if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Headroom(Lanes openingBalance, in RuleValues rules) =>
        rules.Has(Rule.TransferBalanceCap) ? rules.GeneralTransferBalanceCap() - openingBalance : All(double.MaxValue);

    /// <summary>As much of a contribution as the cap allows, which is then counted against it.</summary>
    [MethodImpl(Hot)]
    public Lanes Take(int year, int group, in Lanes wanted, in Lanes headroom, int age, in RuleValues rules)
    {
        var yearlyCap = rules[Rule.NonConcessionalCap];
        var mayBringForward = rules.Has(Rule.BringForwardYears) && age < rules.Fixed(Rule.BringForwardAge);
        var mostYears = All(mayBringForward ? rules.Fixed(Rule.BringForwardYears) : 1);
        var yearsOfHeadroom = Vector512.Ceiling((headroom / yearlyCap) - All(RuleValues.Slack));
        var years = Min(mostYears, Max(Lanes.One, yearsOfHeadroom));

        var isInPeriod = Above(periodEnds.Lanes[group], All(year));
        var room = Choose(isInPeriod, remaining.Lanes[group], yearlyCap * years);
        var taken = Above(headroom, Lanes.Zero) & Min(wanted, room);

        var beginsPeriod = ~isInPeriod & Above(taken, yearlyCap);
        periodEnds.Lanes[group] = Choose(beginsPeriod, All(year) + years, periodEnds.Lanes[group]);
        remaining.Lanes[group] = room - taken;
        return taken;
    }
}

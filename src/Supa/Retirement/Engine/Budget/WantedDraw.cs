using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// What a household's <see cref="Drawdown"/> asks of its super and savings in a year, whether or not they can pay it.
/// </summary>
internal sealed class WantedDraw(
    PathBlock block,
    LifecyclePlan plan,
    Indexes indexes,
    Person[] people,
    HouseholdMeans means,
    PensionAndTax government
)
{
    private const double TenthOfCent = 0.001;
    private const int MostRounds = 40;

    // The least that a further dollar drawn is taken to add to spending. It bounds a step across the pension's cut-off.
    private const double LeastSlope = 0.25;

    private readonly Drawdown drawdown = plan.Household.Drawdown;
    private readonly PathValues targetIndex = block.NewValues();
    private int year;

    /// <summary>1 once the draw for a spending target has not been found in any year.</summary>
    public PathValues Unsettled { get; } = block.NewValues();

    public void Open(int newYear)
    {
        year = newYear;
        if (drawdown.Kind == DrawdownKind.Target)
        {
            indexes.Set(1, drawdown.Indexation, targetIndex);
        }
    }

    /// <summary>Call once the group's means have been gathered.</summary>
    [MethodImpl(Hot)]
    public Lanes Decide(int group, in RuleValues rules)
    {
        // The household retires with its member. A partner who retires first draws only their own withdrawal or
        // minimum, until left alone.
        var retiredAndAlone = means.AnyoneIsRetired & ~people[0].IsPresent;
        var hasBegun = Mask(year >= plan.YearsToRetirement) | retiredAndAlone;
        var draws = means.AnyoneIsRetired | hasBegun;
        if (!Any(draws))
        {
            return Lanes.Zero;
        }

        var wanted = drawdown.Kind switch
        {
            DrawdownKind.Fixed => means.Withdrawals,
            DrawdownKind.Custom => means.Withdrawals + ByUsersRule(group, hasBegun),
            DrawdownKind.Target => Choose(hasBegun, ToMeetTarget(group, hasBegun, rules), means.Withdrawals),
            _ => means.LeastPayments + means.Withdrawals,
        };
        return draws & wanted;
    }

    [MethodImpl(Hot)]
    private Lanes ByUsersRule(int group, Lanes hasBegun)
    {
        var drawable = means.OpeningSavings;
        foreach (var person in people)
        {
            drawable += Above(person.Available, Lanes.Zero) & person.Account.Balance.Lanes[group];
        }

        var membersReturn = people[0].Account.LastReturn.Lanes[group];
        var survivorsReturn = people[^1].Account.LastReturn.Lanes[group];
        var lastReturn = Choose(people[0].IsPresent, membersReturn, survivorsReturn);
        var prices = indexes.Prices.Lanes[group];
        var draws = Lanes.Zero;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            if (hasBegun.AsInt64()[lane] != 0)
            {
                var fund = new FundState(plan.Member.Age + year, drawable[lane], prices[lane], lastReturn[lane]);
                var draw = Guard.NotNegative(drawdown.Rule!(fund), "The amount that the drawdown rule gave");
                draws = draws.WithElement(lane, draw);
            }
        }

        return draws;
    }

    /// <summary>
    /// The draw that, with the pension and after tax, meets the target. Where payments count as income, drawing more
    /// cuts the pension, along straight lines: so secant steps find it exactly. A path keeps its draw once it is found.
    /// </summary>
    [MethodImpl(Hot)]
    private Lanes ToMeetTarget(int group, Lanes seeking, in RuleValues rules)
    {
        var needed = means.Withdrawals + Target(group, rules) - means.OwnIncome;
        var draw = means.LeastPayments;
        var lastDraw = Lanes.Zero;
        var lastGap = Lanes.Zero;
        for (var round = 0; round < MostRounds; round++)
        {
            government.Assess(means.FromSuper(draw, out _), rules);
            var gap = needed - (draw + government.Pension - government.Tax);

            // The first round draws the minimum, which stands even if it is more than is needed.
            var miss = round == 0 ? gap : Vector512.Abs(gap);
            seeking &= ~Above(All(TenthOfCent), miss);
            if (!Any(seeking))
            {
                return draw;
            }

            var step = round == 0 ? gap : gap / Slope(lastGap - gap, draw - lastDraw);
            lastDraw = draw;
            lastGap = gap;
            draw = Choose(seeking, Max(means.LeastPayments, draw + step), draw);
        }

        Unsettled.Lanes[group] |= seeking & Lanes.One;
        return draw;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Slope(Lanes moreSpent, Lanes moreDrawn) =>
        Min(Max(moreSpent / moreDrawn, All(LeastSlope)), Lanes.One);

    [MethodImpl(Hot)]
    private Lanes Target(int group, in RuleValues rules)
    {
        var nobodyHasDied = rules.Couple | Mask(people.Length == 1);
        return targetIndex.Lanes[group] * Choose(nobodyHasDied, All(drawdown.Amount), All(drawdown.SurvivorAmount));
    }
}

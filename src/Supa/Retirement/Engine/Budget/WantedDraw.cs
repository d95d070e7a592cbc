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
    PensionAndTax government,
    Notices notices
)
{
    private const double TenthOfCent = 0.001;
    private const int MostRounds = 40;

    // An offset that is rounded to a dollar can leave no draw that meets the target to the cent.
    private const int RoundsToCent = 6;

    // The least that a further dollar drawn is taken to add to spending. It bounds a step across the pension's cut-off.
    private const double LeastSlope = 0.25;

    private readonly Drawdown drawdown = plan.Household.Drawdown;
    private readonly bool hasStatedRetirement = plan.Household.RetiresAt is not null;
    private readonly PathValues householdHasRetired = block.NewValues();
    private readonly PathValues targetIndex = block.NewValues();
    private int year;

    // The target in the first year's dollars: while nobody has died, and for each of a couple once left alone.
    private double wholeTarget;
    private double membersTarget;
    private double partnersTarget;

    /// <summary>What there is to spend, beyond what was wanted, when only the minimum is drawn.</summary>
    public Lanes Surplus { get; private set; }

    /// <summary>The paths on which the legal minimum takes spending above an amount that was asked for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes MinimumIsUnwanted(Lanes wanted) =>
        Above(Min(Surplus, means.LeastPayments), Lanes.One)
        & (Above(wanted, Lanes.Zero) | Mask(drawdown.Kind != DrawdownKind.Fixed));

    public void Open(int newYear)
    {
        year = newYear;
        if (drawdown.Kind == DrawdownKind.Target)
        {
            indexes.Set(1, drawdown.Indexation, targetIndex);
            var membersAge = people[0].Year.Age;
            var partnersAge = people[^1].Year.Age;
            wholeTarget = drawdown.TargetFor(couple: people.Length > 1, Math.Min(membersAge, partnersAge));
            membersTarget = drawdown.SurvivorsTarget(membersAge);
            partnersTarget = drawdown.SurvivorsTarget(partnersAge);
        }
    }

    /// <summary>Call once the group's means have been gathered.</summary>
    [MethodImpl(Hot)]
    public Lanes Decide(int group, in RuleValues rules)
    {
        if (year == plan.YearsToRetirement)
        {
            householdHasRetired.Lanes[group] = rules.Couple | Mask(hasStatedRetirement);
        }

        // Until then a retired partner draws only their own withdrawal or minimum. Someone who is alone before it
        // retires by their own age.
        var hasBegun = householdHasRetired.Lanes[group] | (means.AnyoneIsRetired & ~rules.Couple);
        var draws = means.AnyoneIsRetired | hasBegun;
        if (drawdown.Kind is DrawdownKind.Minimum or DrawdownKind.Midway)
        {
            return draws & (means.LeastPayments + means.Withdrawals);
        }

        Surplus = Positive(means.LeastPayments - means.Withdrawals);
        if (drawdown.Kind == DrawdownKind.Fixed || !Any(hasBegun))
        {
            return draws & means.Withdrawals;
        }

        if (drawdown.Kind == DrawdownKind.Target)
        {
            return draws & Choose(hasBegun, ToMeetTarget(group, hasBegun, rules), means.Withdrawals);
        }

        var wanted = means.Withdrawals + ByUsersRule(group, hasBegun);
        Surplus = Positive(means.LeastPayments - wanted);
        return draws & wanted;
    }

    [MethodImpl(Hot)]
    private Lanes ByUsersRule(int group, Lanes hasBegun)
    {
        var drawable = means.OpeningSavings;
        foreach (var person in people)
        {
            var balance = person.Account.Balance.Lanes[group];
            drawable += (Above(person.Access.Available, Lanes.Zero) & balance) + Min(person.Access.Reserve, balance);
        }

        var membersReturn = people[0].Account.LastReturn.Lanes[group];
        var survivorsReturn = people[^1].Account.LastReturn.Lanes[group];
        var lastReturn = Choose(people[0].IsPresent, membersReturn, survivorsReturn);
        var prices = indexes.Prices.Lanes[group];
        if (drawdown.Policy is { } policy)
        {
            notices.Raise(
                Notice.BeyondPolicyGrid,
                group,
                hasBegun & Above(drawable, prices * policy.Accuracy.LargestBalance)
            );
        }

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
            var fromSuper = means.FromSuper(draw, out var fromSavings);
            government.Assess(fromSuper, fromSavings, rules);
            var gap = needed - (draw + government.Pension - government.Tax);

            // The first round draws the minimum, which stands even if it is more than is needed.
            Surplus = round == 0 ? Choose(seeking, Positive(-gap), Surplus) : Surplus;
            var miss = round == 0 ? gap : Vector512.Abs(gap);
            var tolerance = round < RoundsToCent ? TenthOfCent : TenthOfCent + rules.Fixed(Rule.SeniorsOffsetRounding);
            seeking &= ~Above(All(tolerance), miss);
            if (!Any(seeking))
            {
                return draw;
            }

            var step = round == 0 ? gap : gap / Slope(lastGap - gap, draw - lastDraw);
            lastDraw = draw;
            lastGap = gap;
            draw = Choose(seeking, Max(means.LeastPayments, draw + step), draw);
        }

        notices.Raise(Notice.Unsettled, group, seeking);
        return draw;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Slope(Lanes moreSpent, Lanes moreDrawn) =>
        Min(Max(moreSpent / moreDrawn, All(LeastSlope)), Lanes.One);

    [MethodImpl(Hot)]
    private Lanes Target(int group, in RuleValues rules)
    {
        var nobodyHasDied = rules.Couple | Mask(people.Length == 1);
        var survivorsTarget = Choose(people[0].IsPresent, All(membersTarget), All(partnersTarget));
        return targetIndex.Lanes[group] * Choose(nobodyHasDied, All(wholeTarget), survivorsTarget);
    }
}

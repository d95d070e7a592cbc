namespace Supa.Retirement;

/// <summary>The household that a policy was solved for, and how another differs from it.</summary>
internal static class PolicyHousehold
{
    public static Household Of(OptimalPolicy policy)
    {
        var problem = policy.Problem;
        var member = new Member
        {
            Age = problem.Age,
            StartYear = problem.StartYear,
            RetirementAge = problem.Age,
            FinalAge = problem.LastAge + 1,
            Mortality = problem.Mortality,
            Balance = problem.IsCouple ? problem.Balance / 2 : problem.Balance,
            Investment = policy.Investment,
            Annuity = AnnuityOf(policy),
        };
        var household = new Household(member) { Drawdown = policy.Drawdown, SavesSurplus = false };
        if (problem.Rules is not ActualRules actual)
        {
            return household;
        }

        return household with
        {
            Partner = actual.Couple ? member with { Mortality = problem.Lives.Last() } : null,
            Rules = actual.RuleSet,
            OwnsHome = actual.OwnsHome,
            Rent = actual.Rent,
            OtherAssets = actual.OtherAssets,
        };
    }

    /// <summary>What a projection must be told of each policy that it follows.</summary>
    public static IEnumerable<string> Warnings(LifecyclePlan plan) =>
        from policy in plan.Policies
        from warning in policy.Warnings.Concat(Mismatch(policy, plan)).Concat(UnusedMortality(plan))
        select warning;

    // A policy's household brings its own mortality, which a user who stresses longevity may not expect.
    private static IEnumerable<string> UnusedMortality(LifecyclePlan plan)
    {
        if (
            plan.Mortality is { } given
            && plan.Mortalities.Any()
            && !plan.Mortalities.Any(used => used.Name == given.Name)
        )
        {
            yield return $"{given.Name} was not used, since each member has a mortality of their own. "
                + "To change it, set Member.Mortality.";
        }
    }

    private static Annuity? AnnuityOf(OptimalPolicy policy) =>
        policy.AnnuityShare > 0 ? Annuity.Lifetime(policy.AnnuityShare, policy.Problem.Annuity!.PayoutRate) : null;

    private static IEnumerable<string> Mismatch(OptimalPolicy policy, LifecyclePlan plan)
    {
        var problem = policy.Problem;
        var household = plan.Household;
        var solvedFor = policy.Household;
        var hasPension = problem.Rules is not StylisedRules { MaximumPension: 0 };
        var isStylised = problem.Rules is StylisedRules;
        var invests = household.Members.Any(member => member.Investment.Rule?.Policy == policy);
        var firstAge = plan.Member.Age + (invests ? 0 : plan.YearsToRetirement);
        (bool Differs, string What)[] checks =
        [
            (isStylised && hasPension, "a stylised pension, which no projection has"),
            (!isStylised && household.Rules is null, "a pension, which needs Household.Rules"),
            (!isStylised && household.Rules is { } rules && rules.InFull() != solvedFor.Rules!.InFull(), "other rules"),
            (!isStylised && solvedFor.OtherAssets != household.OtherAssets, "other assets outside super"),
            (!isStylised && solvedFor.Rent != household.Rent, "another rent"),
            (!hasPension && household.Rules is not null, "no pension"),
            (problem.IsCouple != household.Partner is not null, problem.IsCouple ? "a couple" : "one person"),
            (solvedFor.OwnsHome != household.OwnsHome, solvedFor.OwnsHome ? "a home owner" : "a renter"),
            (
                solvedFor.Member.Annuity != plan.Member.Annuity,
                policy.AnnuityShare > 0 ? "another annuity" : "no annuity"
            ),
            (
                firstAge < problem.Age || plan.FinalAge - 1 > problem.LastAge,
                Invariant($"ages {problem.Age} to {problem.LastAge} alone, the nearest of which stood in for others")
            ),
        ];
        return from check in checks
            where check.Differs
            select $"The optimal policy was solved for {check.What}. This household differs.";
    }
}

namespace Supa.Retirement;

/// <summary>What a household asks for and does not get, as far as that is known before any path is run.</summary>
internal static class PlanWarnings
{
    public static IEnumerable<string> Of(LifecyclePlan plan) =>
        [
            .. plan.Members.SelectMany(AgeLimit).Take(1),
            .. Retirement(plan),
            .. UnusedCap(plan),
            .. Housing(plan),
            .. Budget(plan.Household),
        ];

    private static IEnumerable<string> AgeLimit(MemberPlan plan)
    {
        var member = plan.Member;
        var volunteers = member.SalarySacrifice + member.AfterTaxContribution > 0;
        bool IsCut(MemberYear year) =>
            volunteers || member.ContributionRate?.In(member.StartYear + year.Age - member.Age) > year.ContributionRate;

        return from year in plan.Years
            where
                year is { WorkFraction: > 0, TakesVoluntary: false }
                && member.Salary > 0
                && year.Age < member.LastAge
                && IsCut(year)
            select Invariant(
                $"At {year.Age} a fund takes only the guarantee. The member's own contributions were kept as salary, "
                    + $"and any more from the employer was not paid."
            );
    }

    private static IEnumerable<string> Retirement(LifecyclePlan plan)
    {
        var age = plan.Member.Age + plan.YearsToRetirement;
        if (plan.Household.RetiresAt is null && age != plan.Member.RetirementAge)
        {
            yield return Invariant(
                $"The couple was taken to retire when the member is {age}, not {plan.Member.RetirementAge}. Any target "
                    + $"starts then, and the balance is read then. To choose, set retires_at under [household] "
                    + $"(Household.RetiresAt)."
            );
        }
    }

    private static IEnumerable<string> UnusedCap(LifecyclePlan plan)
    {
        if (plan.Members.Any(member => member is { Member.UnusedConcessionalCap: > 0, CarryForwardYears: 0 }))
        {
            yield return "The unused concessional cap was ignored, since these rules carry none forward.";
        }
    }

    private static IEnumerable<string> Housing(LifecyclePlan plan)
    {
        var household = plan.Household;
        if (
            household.Downsizing is { } move
            && !plan.Members.Any(member => member.MayDownsize(move.AtAge - plan.Member.Age))
        )
        {
            yield return Invariant(
                $"Nobody may make a downsizer contribution when the home is sold at {move.AtAge}, "
                    + $"so all the money went to savings outside super."
            );
        }

        if (household.HomeLoan is not null && !plan.Rules.Any(rules => rules.Has(Rule.HomeLoanTopUp)))
        {
            yield return $"The {household.Rules!.Name} rules have no Home Equity Access Scheme, so nothing was borrowed.";
        }
    }

    private static IEnumerable<string> Budget(Household household)
    {
        if (household.Drawdown.Budget is not { } budget)
        {
            yield break;
        }

        if (household.Member.StartYear != AsfaBudget.Year)
        {
            yield return Invariant(
                $"The budget {budget} is in {AsfaBudget.Year} dollars, but was taken as {household.Member.StartYear} "
                    + $"dollars. Start in {AsfaBudget.Year}, or give that year's amount."
            );
        }

        if (budget.IsForOwners != household.OwnsHome)
        {
            var whose = budget.IsForOwners ? "home owners" : "renters";
            yield return $"The budget {budget} is for {whose}, which this household is not. Choose another.";
        }
        else if (household.Rent > 0)
        {
            yield return $"The budget {budget} is after Rent Assistance, which is so counted twice. Leave the rent out.";
        }
    }
}

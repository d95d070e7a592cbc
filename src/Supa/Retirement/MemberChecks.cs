namespace Supa.Retirement;

/// <summary>A member's values depend on one another, so they are checked together and not as each is set.</summary>
internal static class MemberChecks
{
    private const int FirstGuaranteeYear = 2014;

    public static Member Validated(this Member member)
    {
        CheckDates(member);
        CheckAmounts(member);
        CheckRates(member);
        CheckCareerBreaks(member);
        CheckLateLifeCosts(member);
        return member;
    }

    private static void CheckDates(Member member)
    {
        Guard.InRange(member.Age, 0, Ages.Limit - 1, "The starting age");
        Guard.InRange(member.StartYear, 1900, 2200, "The starting year");
        Guard.Require(
            member.StartYear >= FirstGuaranteeYear || !FollowsGuaranteeSchedule(member),
            $"The guarantee schedules begin in {FirstGuaranteeYear}, but the member starts in {member.StartYear}. "
                + $"Give a contribution rate for those years."
        );
        Guard.Require(
            member.RetirementAge >= member.Age,
            $"The retirement age, {member.RetirementAge}, is before the starting age, {member.Age}. "
                + $"Retire at {member.Age} or later."
        );
        Guard.InRange(member.FinalAge, member.Age + 1, Ages.Limit, "The final age");
        Guard.Require(
            member.RetirementAge < member.FinalAge,
            $"The retirement age, {member.RetirementAge}, is not before the final age, {member.FinalAge}. "
                + $"Retire earlier or project further."
        );
        Guard.InRange(member.DiesAt ?? member.FinalAge, member.Age + 1, member.FinalAge, "The age at death");
        Guard.InRange(
            member.IncomeStreamAge ?? member.RetirementAge,
            member.RetirementAge,
            Ages.Limit,
            "The age at which the income stream starts"
        );
    }

    private static bool FollowsGuaranteeSchedule(Member member)
    {
        var rate = member.ContributionRate;
        return member.Salary > 0 && (rate == RateSchedule.Guarantee2014 || rate == RateSchedule.GuaranteeBefore2014);
    }

    private static void CheckAmounts(Member member)
    {
        Guard.NotNegative(member.Salary, "The salary");
        Guard.NotNegative(member.Balance, "The starting balance");
        Guard.NotNegative(member.UnusedConcessionalCap, "The unused concessional cap");
        Guard.NotNegative(member.Withdrawal, "The withdrawal");
        Guard.NotNegative(member.FixedFee, "The fixed fee");
    }

    private static void CheckRates(Member member)
    {
        Guard.Fraction(member.ContributionsTax ?? 0, "The contributions tax");
        Guard.Fraction(member.TaxFreeShare, "The tax-free share of the balance");
        Guard.Fraction(member.SalarySacrifice, "The salary sacrificed");
        Guard.Rate(member.AfterTaxContribution, 0, 1 - member.SalarySacrifice, "The after-tax contribution");
        Guard.Fraction(member.EarningsTax ?? 0, "The earnings tax");
        Guard.Rate(member.RetirementEarningsTax ?? 0, -0.5, 1, "The earnings tax in retirement");
        Guard.Rate(member.FeeRate, 0, 0.2, "The fee rate");
    }

    private static void CheckCareerBreaks(Member member)
    {
        var freeFrom = 0;
        foreach (var gap in member.CareerBreaks.OrderBy(gap => gap.FromAge))
        {
            Guard.InRange(gap.FromAge, member.Age, member.RetirementAge - 1, "The age at which a career break begins");
            Guard.InRange(gap.Years, 1, Ages.Limit, "The length of a career break");
            Guard.Fraction(gap.WorkFraction, "The work fraction in a career break");
            Guard.Require(
                gap.FromAge >= freeFrom,
                $"The career break from age {gap.FromAge} overlaps the one before it. Begin it at {freeFrom} or later."
            );
            freeFrom = gap.FromAge + gap.Years;
        }
    }

    private static void CheckLateLifeCosts(Member member)
    {
        var lastYearsAge = member.FinalAge - 1;
        foreach (var cost in member.LateLifeCosts)
        {
            Guard.InRange(cost.FromAge, member.RetirementAge, lastYearsAge, "The age at which a late-life cost begins");
            Guard.NotNegative(cost.Amount, "A late-life cost");
        }
    }
}

using Supa.Mortality;

namespace Supa.Retirement;

/// <summary>What is known about one member's years before any path is simulated.</summary>
internal sealed class MemberPlan
{
    public MemberPlan(Member member, LifecyclePlan plan)
    {
        Member = member;
        Mortality = member.DiesAt is null ? member.Mortality ?? plan.Mortality : null;
        Guard.Require(member.DiesAt is not null || Mortality is not null, $"The projection has no mortality. Pass one, or give each member a Mortality or a DiesAt age.");
        var years = Enumerable.Range(0, plan.Years).ToArray();
        Mixes = Array.ConvertAll(years, year => member.Investment.At(member.Age + year));
        DrawsFrom = years.FirstOrDefault(year => member.Age + year >= Math.Max(member.RetirementAge, plan.Rules[year][Rule.AccessAge]), int.MaxValue);
        Years = Array.ConvertAll(years, year =>
        {
            var (rules, age) = (plan.Rules[year], member.Age + year);
            var legalMinimum = rules.MinimumDrawdown(age);
            var accumulatingTax = member.EarningsTax ?? rules[Rule.EarningsTax];
            var drawingTax = member.RetirementEarningsTax ?? (plan.Household.Rules is null ? accumulatingTax : rules[Rule.RetirementEarningsTax]);
            return new MemberYear(
                age,
                member.WorkFraction(age),
                member.ContributionRate?.In(member.StartYear + year) ?? rules[Rule.GuaranteeRate],
                member.ContributionsTax ?? rules[Rule.ContributionsTax],
                year < DrawsFrom ? accumulatingTax : drawingTax,
                legalMinimum,
                year < DrawsFrom ? 0 : Math.Max(legalMinimum, plan.Household.Drawdown.Kind == DrawdownKind.Midway ? rules.MidwayDrawdown(age) : 0),
                age >= rules[member.Sex == Sex.Female ? Rule.PensionAgeFemale : Rule.PensionAgeMale]);
        });

        // An income stream keeps the means test that applied when it began.
        var atStart = DrawsFrom < plan.Years ? plan.Rules[DrawsFrom] : RuleTable.None;
        var neverHasSuper = member is { Balance: 0, Salary: 0 } && plan.Household.Partner is null;
        double LifeExpectancy() => neverHasSuper ? 1 : atStart.LifeExpectancy(member.Sex, member.Age + DrawsFrom);
        AccountDeductionYears = atStart[Rule.AccountPensionDeemed] == 0 ? LifeExpectancy() : null;
        AnnuityDeductionYears = member.Annuity is null ? null : (double?)member.Annuity.Years ?? (atStart[Rule.AnnuityAssessedShare] == 0 ? LifeExpectancy() : null);
    }

    public Member Member { get; }

    /// <summary>Null if the age at death is fixed.</summary>
    public IMortality? Mortality { get; }

    public AssetMix[] Mixes { get; }

    public MemberYear[] Years { get; }

    /// <summary>The year in which super becomes an income stream.</summary>
    public int DrawsFrom { get; }

    /// <summary>The years over which the account's price is deducted from its payments, or null if it is deemed.</summary>
    public double? AccountDeductionYears { get; }

    /// <summary>The same for the annuity, or null if fixed shares of it are assessed.</summary>
    public double? AnnuityDeductionYears { get; }
}

internal sealed record MemberYear(int Age, double WorkFraction, double ContributionRate, double ContributionsTax, double EarningsTax, double LegalMinimum, double LeastDrawdown, bool IsPensionAge);

using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>The rates that apply to one member in one year.</summary>
/// <param name="Age">At the start of the year.</param>
/// <param name="WorkFraction">The share of the full-time salary earned.</param>
/// <param name="ContributionRate">The employer's, as a share of salary.</param>
/// <param name="ContributionsTax">On the employer's contribution and salary sacrificed.</param>
/// <param name="EarningsTax">On the fund's return.</param>
/// <param name="LegalMinimum">The share that an income stream must pay at this age.</param>
/// <param name="LeastDrawdown">The share that their own account pays at least: nil until it is drawn on.</param>
/// <param name="IsPensionAge">Whether they are old enough for the Age Pension.</param>
internal sealed record MemberYear(
    int Age,
    double WorkFraction,
    double ContributionRate,
    double ContributionsTax,
    double EarningsTax,
    double LegalMinimum,
    double LeastDrawdown,
    bool IsPensionAge
);

/// <summary>What is known about one member's years before any path is simulated.</summary>
internal sealed class MemberPlan
{
    private const int Never = int.MaxValue;

    private readonly Household household;

    public MemberPlan(Member member, LifecyclePlan plan)
    {
        household = plan.Household;
        Member = member;
        Mortality = member.DiesAt is null ? member.Mortality ?? plan.Mortality : null;
        Guard.Require(
            member.DiesAt is not null || Mortality is not null,
            $"The projection has no mortality. Pass one, or give each member a Mortality or a DiesAt age."
        );

        var years = Enumerable.Range(0, plan.Years).ToArray();
        Mixes = Array.ConvertAll(years, year => member.Investment.At(member.Age + year));
        DrawsFrom = years.FirstOrDefault(year => CanDraw(member.Age + year, plan.Rules[year]), Never);
        Years = Array.ConvertAll(years, year => PlanYear(year, plan.Rules[year]));

        // An income stream keeps the means test that applied when it began.
        var atStart = DrawsFrom == Never ? RuleTable.None : plan.Rules[DrawsFrom];
        AccountDeductionYears = atStart[Rule.AccountPensionDeemed] == 0 ? LifeExpectancy(atStart) : null;
        AnnuityDeductionYears = member.Annuity switch
        {
            { Years: { } term } => term,
            not null when atStart[Rule.AnnuityAssessedShare] == 0 => LifeExpectancy(atStart),
            _ => null,
        };
    }

    public Member Member { get; }

    /// <summary>Null if the age at death is fixed.</summary>
    public IMortality? Mortality { get; }

    public AssetMix[] Mixes { get; }

    public MemberYear[] Years { get; }

    /// <summary>The year in which super becomes an income stream.</summary>
    public int DrawsFrom { get; }

    /// <summary>
    /// The years over which the account's price is deducted from its payments, or null if it is deemed.
    /// </summary>
    public double? AccountDeductionYears { get; }

    /// <summary>The same for the annuity, or null if fixed shares of it are assessed.</summary>
    public double? AnnuityDeductionYears { get; }

    public Member AsPlanned() => Member with { Investment = Member.Investment.WithMixes(Member.Age, Mixes) };

    /// <summary>
    /// Each path's fixed withdrawal at an age, if that is the drawdown, plus the late-life costs then due.
    /// </summary>
    public void SetWithdrawal(int age, Indexes indexes, PathValues result)
    {
        var isDue = household.Drawdown.Kind == DrawdownKind.Fixed && age >= Member.RetirementAge;
        indexes.Set(isDue ? Member.Withdrawal : 0, Member.WithdrawalIndexation, result);
        for (var i = 0; i < Member.LateLifeCosts.Count; i++)
        {
            var cost = Member.LateLifeCosts[i];
            if (age >= cost.FromAge)
            {
                indexes.Add(cost.Amount, cost.Indexation, result);
            }
        }
    }

    private bool CanDraw(int age, RuleTable rules) => age >= Member.RetirementAge && age >= rules[Rule.AccessAge];

    private MemberYear PlanYear(int year, RuleTable rules)
    {
        var age = Member.Age + year;
        var isDrawing = year >= DrawsFrom;
        var accumulatingTax = Member.EarningsTax ?? rules[Rule.EarningsTax];
        var usualDrawingTax = household.Rules is null ? accumulatingTax : rules[Rule.RetirementEarningsTax];
        var drawingTax = Member.RetirementEarningsTax ?? usualDrawingTax;
        var legalMinimum = rules.MinimumDrawdown(age);
        var midway = isDrawing && household.Drawdown.Kind == DrawdownKind.Midway ? rules.MidwayDrawdown(age) : 0;
        return new(
            age,
            Member.WorkFraction(age),
            ContributionRate: Member.ContributionRate?.In(Member.StartYear + year) ?? rules[Rule.GuaranteeRate],
            ContributionsTax: Member.ContributionsTax ?? rules[Rule.ContributionsTax],
            EarningsTax: isDrawing ? drawingTax : accumulatingTax,
            legalMinimum,
            LeastDrawdown: isDrawing ? Math.Max(legalMinimum, midway) : 0,
            IsPensionAge: age >= rules.PensionAge(Member.Sex)
        );
    }

    private double LifeExpectancy(RuleTable rules)
    {
        // With nothing to deduct any divisor will do, and the rules' table need not reach this age.
        var neverHasSuper = Member is { Balance: 0, Salary: 0 } && household.Partner is null;
        return neverHasSuper ? 1 : rules.LifeExpectancy(Member.Sex, Member.Age + DrawsFrom);
    }
}

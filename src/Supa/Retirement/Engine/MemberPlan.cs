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
)
{
    /// <summary>The share of an account in accumulation that can be drawn.</summary>
    public double OpenShare { get; init; }

    /// <summary>Whether the fund takes more than the guarantee.</summary>
    public bool TakesVoluntary { get; init; }

    public bool GetsCoContribution { get; init; }

    /// <summary>The cap for this age.</summary>
    public Rule ConcessionalCap { get; init; }
}

/// <summary>What is known about one member's years before any path is simulated.</summary>
internal sealed class MemberPlan
{
    private const int Never = int.MaxValue;

    private const int UsualHigherCapAge = 50;

    private readonly Household household;
    private readonly RuleTable[] rulesByYear;

    public MemberPlan(Member member, LifecyclePlan plan)
    {
        household = plan.Household;
        rulesByYear = plan.Rules;
        Member = member;
        Mortality = member.DiesAt is null ? member.Mortality ?? plan.Mortality : null;
        Guard.Require(
            member.DiesAt is not null || Mortality is not null,
            $"The projection has no mortality. Pass one, or give each member a Mortality or a DiesAt age."
        );

        var years = Enumerable.Range(0, plan.Years).ToArray();
        Mixes = Array.ConvertAll(years, year => member.Investment.At(member.Age + year));
        DrawsFrom = years.FirstOrDefault(year => StartsIncomeStream(member.Age + year, plan.Rules[year]), Never);
        CappedFrom = years.FirstOrDefault(
            year => year >= DrawsFrom && plan.Rules[year].Has(Rule.TransferBalanceCap),
            Never
        );
        Years = Array.ConvertAll(years, year => PlanYear(year, plan.Rules[year]));
        MayReachCap = member.SalarySacrifice > 0 || years.Any(EmployerMayPassCap);
        CarryForwardYears = (int)plan.Rules.Max(rules => rules[Rule.CarryForwardYears]);
        TracksTaxFreeComponent = NeedsTaxFreeComponent(household);

        var atStart = DrawsFrom == Never ? RuleTable.None : plan.Rules[DrawsFrom];
        DeemedFrom = FirstDeemedYear();
        AccountDeductionYears = DeemedFrom > DrawsFrom ? LifeExpectancy(atStart) : null;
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

    /// <summary>The year in which that income stream is first held to the transfer balance cap.</summary>
    public int CappedFrom { get; }

    /// <summary>The year from which that income stream is deemed.</summary>
    public int DeemedFrom { get; }

    /// <summary>Whether the concessional cap can bind. If not, no path keeps account of it.</summary>
    public bool MayReachCap { get; }

    public int CarryForwardYears { get; }

    /// <summary>The first year of retirement or of pension age.</summary>
    public int FirstYearOfOtherIncome =>
        Years.TakeWhile(year => year.Age < Member.RetirementAge && !year.IsPensionAge).Count();

    public bool TracksTaxFreeComponent { get; }

    /// <summary>
    /// The years over which the account's price is deducted from its payments, or null if it is deemed.
    /// </summary>
    public double? AccountDeductionYears { get; }

    /// <summary>The same for the annuity, or null if fixed shares of it are assessed.</summary>
    public double? AnnuityDeductionYears { get; }

    public double AccumulatingTax(int year) => Member.EarningsTax ?? rulesByYear[year][Rule.EarningsTax];

    public double DrawingTax(int year) =>
        Member.RetirementEarningsTax
        ?? (household.Rules is null ? AccumulatingTax(year) : rulesByYear[year][Rule.RetirementEarningsTax]);

    public bool MayDownsize(int year) =>
        rulesByYear[year].Has(Rule.DownsizerCap) && Member.Age + year >= rulesByYear[year][Rule.DownsizerAge];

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

    // Only a death brings the component into any result, and only some contributions make one.
    private static bool NeedsTaxFreeComponent(Household household)
    {
        var isTaxedAtDeath =
            household is { Rules: not null } and ({ Partner: not null } or { Heir: not Heir.Dependant });
        var hasOne = household.Members.Any(member => member.TaxFreeShare + member.AfterTaxContribution > 0);
        return isTaxedAtDeath && (hasOne || household.Downsizing is not null);
    }

    private bool StartsIncomeStream(int age, RuleTable rules) =>
        age >= (Member.IncomeStreamAge ?? Member.RetirementAge) && age >= rules[Rule.AccessAge];

    private MemberYear PlanYear(int year, RuleTable rules)
    {
        var age = Member.Age + year;
        var isDrawing = year >= DrawsFrom;

        var legalMinimum = rules.MinimumDrawdown(age);
        var midway = isDrawing && household.Drawdown.Kind == DrawdownKind.Midway ? rules.MidwayDrawdown(age) : 0;

        var guarantee = rules[Rule.GuaranteeRate];
        var offered = Member.ContributionRate?.In(Member.StartYear + year) ?? guarantee;
        var higherCapAge = rules.Has(Rule.HigherCapAge) ? rules[Rule.HigherCapAge] : UsualHigherCapAge;
        var takesVoluntary = !rules.HasReached(age, Rule.VoluntaryContributionAge);

        return new(
            age,
            Member.WorkFraction(age),
            ContributionRate: takesVoluntary ? offered : Math.Min(offered, guarantee),
            ContributionsTax: Member.ContributionsTax ?? rules[Rule.ContributionsTax],
            EarningsTax: isDrawing ? DrawingTax(year) : AccumulatingTax(year),
            legalMinimum,
            LeastDrawdown: isDrawing ? Math.Max(legalMinimum, midway) : 0,
            IsPensionAge: age >= rules.PensionAge(Member.Sex)
        )
        {
            OpenShare = OpenShare(age, rules),
            TakesVoluntary = takesVoluntary,
            GetsCoContribution = !rules.HasReached(age, Rule.CoContributionAge),
            ConcessionalCap = age >= higherCapAge ? Rule.ConcessionalCapFrom50 : Rule.ConcessionalCap,
        };
    }

    // An income stream that began before deeming did keeps the old test, if its owner was by then of pension age.
    private int FirstDeemedYear()
    {
        if (DrawsFrom == Never || household.Rules is not { } rules)
        {
            return DrawsFrom;
        }

        var firstDay = new DateOnly(Member.StartYear + DrawsFrom, month: 7, day: 1);
        var onFirstDay = rules.Find(Rule.AccountPensionDeemed, firstDay < rules.From ? rules.From : firstDay)!;
        if (onFirstDay.Values[0] > 0)
        {
            return DrawsFrom;
        }

        var change = Array.FindIndex(rulesByYear, DrawsFrom, year => year.Has(Rule.AccountPensionDeemed));
        return change < 0 || Years[change].IsPensionAge ? Never : change;
    }

    private double OpenShare(int age, RuleTable rules)
    {
        if (rules.HasReached(age, Rule.UnrestrictedAccessAge))
        {
            return 1;
        }

        var ofAge = age >= Member.RetirementAge ? 1 : rules[Rule.TransitionDrawdown];
        return age >= rules[Rule.AccessAge] ? ofAge : 0;
    }

    // The guarantee on the highest salary that bears it is within the cap, while the two are indexed alike.
    private bool EmployerMayPassCap(int year)
    {
        var rules = rulesByYear[year];
        if (Years[year].WorkFraction == 0 || !rules.Has(Rule.ExcessContributionOffset))
        {
            return false;
        }

        var highestSalary = rules.Terms[(int)Rule.MaximumContributionBase];
        var cap = rules.Terms[(int)Years[year].ConcessionalCap];
        return highestSalary.Level != cap.Level || highestSalary.Value * Years[year].ContributionRate > cap.Value;
    }

    private double LifeExpectancy(RuleTable rules)
    {
        // With nothing to deduct any divisor will do, and the rules' table need not reach this age.
        var neverHasSuper = Member is { Balance: 0, Salary: 0 } && household.Partner is null;
        return neverHasSuper ? 1 : rules.LifeExpectancy(Member.Sex, Member.Age + DrawsFrom);
    }
}

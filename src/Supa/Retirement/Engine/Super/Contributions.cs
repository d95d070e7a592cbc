using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>What goes into one member's super in a year, on the eight paths being settled.</summary>
internal sealed class Contributions(PathBlock block, MemberPlan plan)
{
    private readonly Member member = plan.Member;
    private readonly AfterTaxCap? afterTaxCap = plan.Member.AfterTaxContribution > 0 ? new(block) : null;

    private readonly UnusedCaps? unusedCaps = plan is { MayReachCap: true, CarryForwardYears: > 0 }
        ? new(block, plan.CarryForwardYears, plan.Member.UnusedConcessionalCap)
        : null;

    public Lanes Sacrifice { get; private set; }

    public Lanes AfterTax { get; private set; }

    /// <summary>The paths on which a cap cut either of those.</summary>
    public Lanes WasCapped { get; private set; }

    /// <summary>The employer's contribution and the salary sacrificed, as far as they are within the cap.</summary>
    public Lanes WithinCap { get; private set; }

    /// <summary>The employer's contribution above the cap, where that is taxable income.</summary>
    public Lanes Excess { get; private set; }

    /// <summary>Whether a year needs settling: one without work still adds its cap to those carried forward.</summary>
    public bool Open(MemberYear year)
    {
        Sacrifice = Lanes.Zero;
        AfterTax = Lanes.Zero;
        WasCapped = Lanes.Zero;
        WithinCap = Lanes.Zero;
        Excess = Lanes.Zero;
        return year.WorkFraction > 0 || (unusedCaps is not null && year.Age < member.RetirementAge);
    }

    /// <summary>What the fund receives, after contributions tax and with the government's additions.</summary>
    [MethodImpl(Hot)]
    public Lanes Pay(int group, in Lanes salary, in Lanes openingBalance, MemberYear year, in RuleValues rules)
    {
        var employer = Min(salary, rules[Rule.MaximumContributionBase]) * year.ContributionRate;
        WithinCap = employer;
        if (plan.MayReachCap)
        {
            ApplyConcessionalCap(group, salary, employer, openingBalance, year, rules);
        }

        var coContribution = Lanes.Zero;
        if (afterTaxCap is not null && year.TakesVoluntary)
        {
            var wanted = salary * member.AfterTaxContribution;
            var headroom = AfterTaxCap.Headroom(openingBalance, rules);
            AfterTax = afterTaxCap.Take(year.Age - member.Age, group, wanted, headroom, year.Age, rules);
            WasCapped = (Mask(plan.MayReachCap) & WasCapped) | Above(wanted, AfterTax);
            coContribution = year.GetsCoContribution ? CoContribution(salary, rules) : Lanes.Zero;
        }

        var concessional = employer + Sacrifice;
        var tax = concessional * year.ContributionsTax;
        var isLowIncome = ~Above(salary, rules[Rule.LowIncomeContributionLimit]);
        var refund = isLowIncome & Min(tax, rules[Rule.LowIncomeContribution]);
        return concessional - tax + refund + AfterTax + coContribution;
    }

    [MethodImpl(Hot)]
    private void ApplyConcessionalCap(
        int group,
        in Lanes salary,
        in Lanes employer,
        in Lanes openingBalance,
        MemberYear year,
        in RuleValues rules
    )
    {
        var yearsCap = rules[year.ConcessionalCap];
        var cap = unusedCaps is null ? yearsCap : yearsCap + unusedCaps.Usable(group, openingBalance, rules);

        var wanted = year.TakesVoluntary ? salary * member.SalarySacrifice : Lanes.Zero;
        Sacrifice = Min(wanted, Positive(cap - employer));
        WasCapped = Above(wanted, Sacrifice);
        Excess = Mask(rules.Has(Rule.ExcessContributionOffset)) & Positive(employer - cap);
        WithinCap = Min(employer, cap) + Sacrifice;

        unusedCaps?.Close(year.Age - member.Age, group, yearsCap - WithinCap, rules);
    }

    // The most that is matched falls in a straight line from the lower income to the upper.
    [MethodImpl(Hot)]
    private Lanes CoContribution(in Lanes salary, in RuleValues rules)
    {
        var lower = rules[Rule.CoContributionLowerIncome];
        var upper = rules[Rule.CoContributionUpperIncome];
        var tapered = Choose(Above(salary, lower), (upper - salary) / (upper - lower), Lanes.One);
        var most = rules[Rule.CoContribution] * (Above(upper, salary) & tapered);
        return Min(AfterTax * rules.Fixed(Rule.CoContributionMatch), most);
    }
}

using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>What goes into one member's super in a year, on the eight paths being settled.</summary>
internal sealed class Contributions(Member member)
{
    private const int HigherCapAge = 50;

    public Lanes Sacrifice { get; private set; }

    public Lanes AfterTax { get; private set; }

    /// <summary>The paths on which a cap cut either of those.</summary>
    public Lanes WasCapped { get; private set; }

    /// <summary>Call in a year without work.</summary>
    public void Stop()
    {
        Sacrifice = Lanes.Zero;
        AfterTax = Lanes.Zero;
        WasCapped = Lanes.Zero;
    }

    /// <summary>What the fund receives, after contributions tax and with the government's additions.</summary>
    [MethodImpl(Hot)]
    public Lanes Pay(in Lanes salary, MemberYear year, in RuleValues rules)
    {
        var employer = Min(salary, rules[Rule.MaximumContributionBase]) * year.ContributionRate;
        var coContribution = Lanes.Zero;
        if (member.SalarySacrifice + member.AfterTaxContribution > 0)
        {
            SetVoluntary(salary, employer, year.Age, rules);
            coContribution = CoContribution(salary, rules);
        }

        var concessional = employer + Sacrifice;
        var tax = concessional * year.ContributionsTax;
        var isLowIncome = ~Above(salary, rules[Rule.LowIncomeContributionLimit]);
        var refund = isLowIncome & Min(tax, rules[Rule.LowIncomeContribution]);
        return concessional - tax + refund + AfterTax + coContribution;
    }

    [MethodImpl(Hot)]
    private void SetVoluntary(in Lanes salary, in Lanes employer, int age, in RuleValues rules)
    {
        var wantedSacrifice = salary * member.SalarySacrifice;
        var wantedAfterTax = salary * member.AfterTaxContribution;
        var concessionalCap = rules[age >= HigherCapAge ? Rule.ConcessionalCapFrom50 : Rule.ConcessionalCap];
        Sacrifice = Min(wantedSacrifice, Positive(concessionalCap - employer));
        AfterTax = Min(wantedAfterTax, rules[Rule.NonConcessionalCap]);
        WasCapped = Above(wantedSacrifice, Sacrifice) | Above(wantedAfterTax, AfterTax);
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

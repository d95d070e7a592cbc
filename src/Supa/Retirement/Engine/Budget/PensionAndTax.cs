using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// A household's Age Pension and income tax for a year, on the eight paths being settled. Under no rules both are nil.
/// </summary>
internal sealed class PensionAndTax(Household household, Person[] people, HouseholdMeans means)
{
    // The income last put to the means test.
    private Lanes testedIncome;

    /// <summary>The Age Pension or Seniors Supplement.</summary>
    public Lanes Pension { get; private set; }

    public Lanes Tax { get; private set; }

    /// <summary>Call when the means have changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forget() => testedIncome = All(double.NaN);

    /// <summary>Sets the pension and tax, given what is drawn from super.</summary>
    [MethodImpl(Hot)]
    public void Assess(in Lanes fromSuper, in RuleValues rules)
    {
        if (household.Rules is null)
        {
            return;
        }

        var income = Lanes.Zero;
        foreach (var person in people)
        {
            income += person.AssessedIncome + Positive(means.PaymentOf(person, fromSuper) - person.ExemptPayment);
        }

        // The draw matters only through this income, which it leaves alone wherever accounts are deemed.
        if (income != testedIncome)
        {
            testedIncome = income;
            Reassess(rules);
        }
    }

    [MethodImpl(Hot)]
    private void Reassess(in RuleValues rules)
    {
        var claimants = Lanes.Zero;
        foreach (var person in people)
        {
            claimants += person.Year.IsPensionAge ? person.IsPresent & Lanes.One : Lanes.Zero;
        }

        var rate = Lanes.Zero;
        var taxedPension = Lanes.Zero;
        if (Any(claimants))
        {
            rate = MeansTest
                .Apply(rules, household.OwnsHome, means.AssessedAssets, means.DeemedAssets, testedIncome)
                .Rate;
            taxedPension = Above(rate, Lanes.Zero) & MeansTest.Taxable(rules, rate);
        }

        var taxableIncome = AssessTax(taxedPension, rules);
        var holdsSeniorsCard = Above(rules.For(Rule.SeniorsCardLimitSingle), taxableIncome);
        var supplement = holdsSeniorsCard & rules.For(Rule.SeniorsSupplementSingle);
        Pension = claimants * Choose(Above(rate, Lanes.Zero), rate, supplement);
    }

    /// <summary>Sets the tax, and gives the household's taxable income.</summary>
    [MethodImpl(Hot)]
    private Lanes AssessTax(in Lanes taxedPension, in RuleValues rules)
    {
        var member = AsTaxpayer(people[0], taxedPension, rules);
        if (people.Length == 1)
        {
            Tax = IncomeTax.Assess(rules, member, member).Total;
            return member.Income;
        }

        var partner = AsTaxpayer(people[1], taxedPension, rules);
        var membersTax = people[0].IsPresent & IncomeTax.Assess(rules, member, partner).Total;
        var partnersTax = people[1].IsPresent & IncomeTax.Assess(rules, partner, member).Total;
        Tax = membersTax + partnersTax;
        return (people[0].IsPresent & member.Income) + (people[1].IsPresent & partner.Income);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Taxpayer AsTaxpayer(Person person, Lanes taxedPension, in RuleValues rules)
    {
        var wages = Positive(person.Salary - person.Contributions.Sacrifice - rules[Rule.WorkDeduction]);
        var earnings = means.TaxableEarnings * rules.Share;
        var pension = person.Year.IsPensionAge ? taxedPension : Lanes.Zero;
        return new(wages + earnings + pension, wages, person.Year.Age, person.Year.IsPensionAge);
    }
}

using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// A household's Age Pension and income tax for a year, on the eight paths being settled. Under no rules both are nil.
/// </summary>
internal sealed class PensionAndTax(Household household, Person[] people, HouseholdMeans means)
{
    // All through which a draw can change the pension or the tax, as last assessed.
    private Lanes testedIncome;
    private Lanes taxedEarnings;
    private Lanes taxedInheritance;

    private Lanes rentAssistance;
    private MeansTest test;

    /// <summary>The Age Pension with Rent Assistance, or the Seniors Supplement.</summary>
    public Lanes Pension { get; private set; }

    public Lanes Tax { get; private set; }

    /// <summary>How many are of pension age.</summary>
    public Lanes Claimants { get; private set; }

    /// <summary>Each claimant's rates. It means nothing on a path that has no claimant.</summary>
    public ref readonly MeansTest Test => ref test;

    /// <summary>Call when the means have changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forget() => testedIncome = All(double.NaN);

    /// <summary>Sets the pension and tax, given what is drawn.</summary>
    [MethodImpl(Hot)]
    public void Assess(in Lanes fromSuper, in Lanes fromSavings, in RuleValues rules)
    {
        if (household.Rules is null)
        {
            return;
        }

        var income = Lanes.Zero;
        var inheritance = Lanes.Zero;
        foreach (var person in people)
        {
            var payment = means.PaymentOf(person, fromSuper);
            income += person.AssessedIncome + Positive(payment - person.ExemptPayment);
            inheritance += payment * person.TaxedShareOfPayment;
        }

        var earnings = Positive(means.SavingsEarnings(fromSavings));
        if (income != testedIncome || earnings != taxedEarnings || inheritance != taxedInheritance)
        {
            testedIncome = income;
            taxedEarnings = earnings;
            taxedInheritance = inheritance;
            Reassess(rules);
        }
    }

    /// <summary>The paths on which the pension would be higher if some deemed assets were not counted.</summary>
    [MethodImpl(Hot)]
    public Lanes WouldPayMoreWithout(in Lanes assets, in RuleValues rules)
    {
        var deemed = Positive(means.DeemedAssets - assets);
        var without = MeansTest.Apply(
            rules,
            household.OwnsHome,
            means.AssessedAssets - assets,
            deemed,
            testedIncome,
            rentAssistance
        );
        return Above(without.Rate, test.Rate + Lanes.One);
    }

    [MethodImpl(Hot)]
    private void Reassess(in RuleValues rules)
    {
        var claimants = Lanes.Zero;
        foreach (var person in people)
        {
            claimants += person.Year.IsPensionAge ? person.IsPresent & Lanes.One : Lanes.Zero;
        }

        Claimants = claimants;
        var rate = Lanes.Zero;
        var taxedPension = Lanes.Zero;
        if (Any(claimants))
        {
            if (household.Rent > 0)
            {
                rentAssistance = MeansTest.RentAssistance(rules, means.Prices * household.Rent, claimants);
            }

            test = MeansTest.Apply(
                rules,
                household.OwnsHome,
                means.AssessedAssets,
                means.DeemedAssets,
                testedIncome,
                rentAssistance
            );
            rate = test.Rate;
            taxedPension = Above(rate, Lanes.Zero) & MeansTest.Taxable(rules, rate, rentAssistance);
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
            Tax = TaxOf(people[0], member, member, rules);
            return member.Income;
        }

        var partner = AsTaxpayer(people[1], taxedPension, rules);
        var membersTax = people[0].IsPresent & TaxOf(people[0], member, partner, rules);
        var partnersTax = people[1].IsPresent & TaxOf(people[1], partner, member, rules);
        Tax = membersTax + partnersTax;
        return (people[0].IsPresent & member.Income) + (people[1].IsPresent & partner.Income);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes TaxOf(Person person, in Taxpayer own, in Taxpayer partner, in RuleValues rules)
    {
        var tax = IncomeTax.Assess(rules, own, partner).Total;
        return person.Year.WorkFraction > 0 && rules.Has(Rule.Division293Rate)
            ? tax + IncomeTax.OnHighEarnersContributions(rules, own.Income, person.Contributions.WithinCap)
            : tax;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Taxpayer AsTaxpayer(Person person, Lanes taxedPension, in RuleValues rules)
    {
        var contributions = person.Contributions;
        var wages = Positive(person.Salary - contributions.Sacrifice - rules[Rule.WorkDeduction]);
        var earnings = taxedEarnings * rules.Share;
        var pension = person.Year.IsPensionAge ? taxedPension : Lanes.Zero;
        var income = wages + earnings + pension + contributions.Excess + taxedInheritance;

        var excessOffset = contributions.Excess * rules.Fixed(Rule.ExcessContributionOffset);
        var inheritanceOffset = taxedInheritance * rules.Fixed(Rule.DeathPensionOffset);
        return new(
            income,
            income + contributions.Sacrifice,
            wages,
            excessOffset + inheritanceOffset,
            person.Year.Age,
            person.Year.IsPensionAge
        );
    }
}

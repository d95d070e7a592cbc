using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// A household's Age Pension and income tax for a year, on the eight paths being settled. Under no rules both are nil.
/// </summary>
internal sealed class PensionAndTax(Household household, Person[] people, HouseholdMeans means, Indexes indexes)
{
    // All through which a draw can change the pension or the tax, as last assessed.
    private Lanes testedIncome;
    private Lanes taxedEarnings;
    private Lanes taxedInheritance;

    private Lanes rentAssistance;
    private bool mayTaxInheritance;

    /// <summary>The Age Pension with Rent Assistance, or the Seniors Supplement.</summary>
    public Lanes Pension { get; private set; }

    public Lanes Tax { get; private set; }

    /// <summary>How many are of pension age.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Claimants()
    {
        var claimants = Lanes.Zero;
        foreach (var person in people)
        {
            claimants += person.Year.IsPensionAge ? person.IsPresent & Lanes.One : Lanes.Zero;
        }

        return claimants;
    }

    /// <summary>Call once each person has opened the year.</summary>
    public void Open()
    {
        mayTaxInheritance = people[0].Access.MayBeTaxed || people[^1].Access.MayBeTaxed;
        taxedInheritance = Lanes.Zero;
    }

    /// <summary>Each claimant's rates, as last assessed. They mean nothing on a path that has no claimant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MeansTest Test(in RuleValues rules) =>
        MeansTest.Apply(
            rules,
            household.OwnsHome,
            means.AssessedAssets,
            means.DeemedAssets,
            testedIncome,
            rentAssistance
        );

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
        foreach (var person in people)
        {
            income += person.AssessedIncome + Positive(means.PaymentOf(person, fromSuper) - person.ExemptPayment);
        }

        var hasChanged = Update(ref testedIncome, income);
        if (means.HasSavings)
        {
            hasChanged |= Update(ref taxedEarnings, Positive(means.SavingsEarnings(fromSavings)));
        }

        if (mayTaxInheritance)
        {
            hasChanged |= Update(ref taxedInheritance, TaxedInheritance(fromSuper));
        }

        if (hasChanged)
        {
            Reassess(rules);
        }
    }

    /// <summary>The paths on which the pension would be higher if a retired partner's super were not counted.</summary>
    [MethodImpl(Hot)]
    public Lanes WouldPayMoreWithout(Person partner, in RuleValues rules)
    {
        var countedPayment = Positive(partner.Account.Payment.Lanes[means.Group] - partner.ExemptPayment);
        var income = testedIncome - countedPayment - partner.AssessedIncome;
        var assets = means.AssessedAssets - partner.AssessedAssets;
        var deemed = means.DeemedAssets - partner.DeemedAssets;
        var without = MeansTest.Apply(rules, household.OwnsHome, assets, deemed, income, rentAssistance);
        return Above(without.Rate, Test(rules).Rate + Lanes.One);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Update(ref Lanes kept, Lanes now)
    {
        var hasChanged = kept != now;
        kept = now;
        return hasChanged;
    }

    [MethodImpl(Hot)]
    private Lanes TaxedInheritance(in Lanes fromSuper)
    {
        var taxed = Lanes.Zero;
        foreach (var person in people)
        {
            var taxable = means.PaymentOf(person, fromSuper) * person.TaxableShare(means.Group);
            taxed += Mask(person.Access.MayBeTaxed) & person.Access.IsTaxedInheritance & taxable;
        }

        return taxed;
    }

    [MethodImpl(Hot)]
    private void Reassess(in RuleValues rules)
    {
        var claimants = Claimants();
        var rate = Lanes.Zero;
        var taxedPension = Lanes.Zero;
        if (Any(claimants))
        {
            if (household.Rent > 0)
            {
                var rent = indexes.Prices.Lanes[means.Group] * household.Rent;
                rentAssistance = MeansTest.RentAssistance(rules, rent, claimants);
            }

            rate = Test(rules).Rate;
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
        var earnings = taxedEarnings * rules.Share;
        var pension = person.Year.IsPensionAge ? taxedPension : Lanes.Zero;
        var wages = Lanes.Zero;
        var sacrificed = Lanes.Zero;
        var fromSuper = Lanes.Zero;
        var offsets = Lanes.Zero;

        if (person.Year.WorkFraction > 0)
        {
            sacrificed = person.Contributions.Sacrifice;
            wages = Positive(person.Salary - sacrificed - rules[Rule.WorkDeduction]);
            fromSuper = person.Contributions.Excess;
            offsets = fromSuper * rules.Fixed(Rule.ExcessContributionOffset);
        }

        if (mayTaxInheritance)
        {
            fromSuper += taxedInheritance;
            offsets += taxedInheritance * rules.Fixed(Rule.DeathPensionOffset);
        }

        var income = wages + earnings + pension + fromSuper;
        return new(income, income + sacrificed, wages, offsets, person.Year.Age, person.Year.IsPensionAge);
    }
}

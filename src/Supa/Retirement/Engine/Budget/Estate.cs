using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>What a household would leave if its last death came at the end of a year, on eight paths.</summary>
/// <param name="UnexpiredAnnuities">What is left of the price of term annuities.</param>
/// <param name="DeathBenefitTax">On the taxable component of super.</param>
/// <param name="LoanRepaid">The debt on the home.</param>
internal readonly record struct Estate(Lanes UnexpiredAnnuities, Lanes DeathBenefitTax, Lanes LoanRepaid)
{
    [MethodImpl(Simd.Hot)]
    public static Estate Of(Person[] people, HomeEquity? loan, double taxRate, int group)
    {
        var annuities = Lanes.Zero;
        var tax = Lanes.Zero;
        foreach (var person in people)
        {
            annuities += person.UnexpiredAnnuity(group);
            tax += person.Account.Balance.Lanes[group] * person.TaxableShare(group) * taxRate;
        }

        return new(annuities, tax, loan is null ? Lanes.Zero : loan.Repayment(group));
    }

    public static double TaxRate(Heir heir, RuleTable rules) =>
        heir switch
        {
            _ when !rules.Has(Rule.DeathBenefitTax) => 0,
            Heir.NonDependant => rules[Rule.DeathBenefitTax] + rules[Rule.MedicareRate],
            Heir.NonDependantThroughEstate => rules[Rule.DeathBenefitTax],
            _ => 0,
        };

    /// <summary>What the heirs get, apart from the home, given the super and savings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Bequest(Lanes wealth) => wealth + UnexpiredAnnuities - DeathBenefitTax - LoanRepaid;
}

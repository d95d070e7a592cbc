using Supa.Tables;
using static Supa.Retirement.RuleValues;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// An Age Pension with its working. Amounts are dollars a fortnight, to the cent, and rates are each person's.
/// </summary>
public sealed class PensionAssessment : ITabular
{
    private const double LargestDecimal = 1e20;

    internal PensionAssessment(RuleSet ruleSet, DateOnly on, PensionClaim claim)
    {
        Check(claim);
        Rules = ruleSet;
        On = on;
        Claim = claim;

        var rules = new RuleValues(ruleSet.On(on), claim.Couple);
        AssessableAssets = claim.Assets + claim.FinancialAssets;
        var partnersWages = claim.PartnerIsYounger ? claim.PartnerWages : AfterWorkBonus(rules, claim.PartnerWages);
        OtherIncome = claim.Income + AfterWorkBonus(rules, claim.Wages) + partnersWages;

        var claimants = All(claim is { Couple: true, PartnerIsYounger: false } ? 2 : 1);
        var rentAssistance = MeansTest.RentAssistance(rules, All(Fortnights * claim.Rent), claimants);
        var assets = All(AssessableAssets);
        var yearlyIncome = All(Fortnights * OtherIncome);
        var test = MeansTest.Apply(
            rules,
            claim.OwnsHome,
            assets,
            All(claim.FinancialAssets),
            yearlyIncome,
            rentAssistance
        );

        Maximum = Instalment(test.Maximum);
        RentAssistance = Instalment(rentAssistance);
        DeemedIncome = Instalment(test.DeemedIncome);
        IncomeTested = Instalment(test.Maximum - test.IncomeReduction);
        AssetsTested = Instalment(test.Maximum - test.AssetsReduction);
        Floor = Instalment(test.Floor);
        PerFortnight = Instalment(test.Rate);
    }

    /// <summary>The pension paid: the lower tested rate, but no less than the floor while any is due.</summary>
    public double PerFortnight { get; }

    /// <summary>The rate before either test.</summary>
    public double Maximum { get; }

    /// <summary>The part of <see cref="Maximum"/> that is Rent Assistance.</summary>
    public double RentAssistance { get; }

    /// <summary>The rate under the income test.</summary>
    public double IncomeTested { get; }

    /// <summary>The rate under the assets test.</summary>
    public double AssetsTested { get; }

    /// <summary>The income deemed on financial assets; a couple's is combined.</summary>
    public double DeemedIncome { get; }

    /// <summary>
    /// What is doubtful in the rules, and any that this claim needs which are missing or only recalled.
    /// </summary>
    public IReadOnlyList<string> Warnings => [.. Rules.Warnings, .. new PensionWorking(this).Caveats()];

    internal RuleSet Rules { get; }

    internal DateOnly On { get; }

    internal PensionClaim Claim { get; }

    /// <summary>Income other than the deemed, after any Work Bonus.</summary>
    internal double OtherIncome { get; }

    internal double AssessableAssets { get; }

    internal double Floor { get; }

    /// <inheritdoc/>
    public Table ToTable() => new PensionWorking(this).ToTable();

    private static void Check(PensionClaim claim)
    {
        Guard.Require(
            claim.Couple || claim.PartnerWages == 0,
            $"A partner's wages are given for a single person. Claim as a couple, or leave them out."
        );
        Guard.Require(
            claim.Couple || !claim.PartnerIsYounger,
            $"A younger partner is given for a single person. Claim as a couple, or leave the partner out."
        );
        Guard.NotNegative(claim.Rent, "The rent");
        Guard.Require(
            claim.Rent == 0 || !claim.OwnsHome,
            $"Rent is given for a home owner, who gets no Rent Assistance. Claim as a renter, or leave the rent out."
        );
        Guard.NotNegative(claim.Assets, "The assets");
        Guard.NotNegative(claim.FinancialAssets, "The financial assets");
        Guard.NotNegative(claim.Income, "The income");
        Guard.NotNegative(claim.Wages, "The wages");
        Guard.NotNegative(claim.PartnerWages, "The wages");
    }

    private static double AfterWorkBonus(in RuleValues rules, double wages)
    {
        var bonus = WorkBonus.On(rules, All(Fortnights * wages), bank: Lanes.Zero);
        return wages - (bonus.Ignored[0] / Fortnights);
    }

    // Through decimal, so that an exact half cent rounds up as the law says.
    private static double Instalment(Lanes yearly)
    {
        var amount = (decimal)Math.Clamp(yearly[0], 0, LargestDecimal);
        var withoutBinaryError = Math.Round(amount, 6);
        return (double)Math.Round(withoutBinaryError / Fortnights, 2, MidpointRounding.AwayFromZero);
    }
}

using Supa.Tables;
using static Supa.Retirement.RuleValues;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>An Age Pension with its working. Amounts are a fortnight, and rates are each person's.</summary>
public sealed class PensionAssessment : ITabular
{
    private readonly Table working;

    internal PensionAssessment(RuleSet ruleSet, DateOnly on, PensionClaim claim)
    {
        Guard.Require(claim.Couple || claim.PartnerWages == 0, $"A partner's wages are given for a single person. Claim as a couple, or leave them out.");
        var rules = new RuleValues(ruleSet.On(on), claim.Couple);
        var assets = Guard.NotNegative(claim.Assets, "The assets") + Guard.NotNegative(claim.FinancialAssets, "The financial assets");
        double Assessed(double wages) => wages - (MeansTest.WorkBonus(rules, All(Fortnights * Guard.NotNegative(wages, "The wages")), Lanes.Zero).Ignored[0] / Fortnights);
        var income = Guard.NotNegative(claim.Income, "The income") + Assessed(claim.Wages) + Assessed(claim.PartnerWages);
        var test = MeansTest.Apply(rules, claim.OwnsHome, All(assets), All(claim.FinancialAssets), All(Fortnights * income));
        (Maximum, DeemedIncome, PerFortnight) = (Instalment(test.Maximum), Instalment(test.DeemedIncome), Instalment(test.Rate));
        (IncomeTested, AssetsTested) = (Instalment(test.Maximum - test.IncomeReduction), Instalment(test.Maximum - test.AssetsReduction));

        (string Step, double Amount, RuleEntry? Entry) Cited(string step, Rule single)
        {
            var rule = claim.Couple ? single + 1 : single;
            return (step, rules[rule][0], ruleSet.Find(rule, on));
        }

        var each = claim.Couple ? ", each" : "";
        (string Step, double Amount, RuleEntry? Entry)[] steps =
        [
            Cited($"Basic rate{each}", Rule.BasicRateSingle),
            Cited($"Pension Supplement{each}", Rule.PensionSupplementSingle),
            Cited($"Energy Supplement{each}", Rule.EnergySupplementSingle),
            ($"Maximum rate{each}", Maximum, null),
            (Invariant($"Deemed income, at {rules.Fixed(Rule.DeemingLowerRate):0.##%} up to ${rules.For(Rule.DeemingThresholdSingle)[0]:N0} and {rules.Fixed(Rule.DeemingUpperRate):0.##%} above"),
                DeemedIncome, ruleSet.Find(Rule.DeemingUpperRate, on)),
            ("Other income, after any Work Bonus", income, null),
            Cited("Income free area", Rule.IncomeFreeAreaSingle),
            (Invariant($"Income-tested rate{each}, losing {100 * rules.Fixed(Rule.IncomeTaper) / (claim.Couple ? 2 : 1):0.##}c for each $1 over"), IncomeTested, ruleSet.Find(Rule.IncomeTaper, on)),
            ("Assessable assets (a total)", assets, null),
            Cited("Assets limit (a total)", claim.OwnsHome ? Rule.AssetsOwnerSingle : Rule.AssetsRenterSingle),
            (Invariant($"Assets-tested rate{each}, losing ${rules.Fixed(Rule.AssetsTaper) / (claim.Couple ? 2 : 1):0.00} for each $1,000 over"), AssetsTested, ruleSet.Find(Rule.AssetsTaper, on)),
            ($"Floor while any pension is due{each}", Instalment(test.Floor), ruleSet.Find(Rule.MinimumSupplementSingle, on)),
            ($"Age Pension{each}", PerFortnight, null),
        ];
        working = Table.Of(Invariant($"Age Pension on {on:O}: {(claim.Couple ? "couple" : "single")}, {(claim.OwnsHome ? "home owner" : "not a home owner")}"), steps)
            .Column("Step", step => step.Step)
            .Column("A fortnight", step => step.Amount, Formats.Cents)
            .Column("In force from", step => step.Entry?.From)
            .Column("Evidence", step => step.Entry?.Status)
            .WithNotes("The lower tested rate is paid. Rent Assistance is not included. This is research, not an assessment of entitlement.");
    }

    /// <summary>The pension paid, to the cent.</summary>
    public double PerFortnight { get; }

    /// <summary>The rate before either test.</summary>
    public double Maximum { get; }

    /// <summary>The rate under the income test.</summary>
    public double IncomeTested { get; }

    /// <summary>The rate under the assets test.</summary>
    public double AssetsTested { get; }

    /// <summary>The income deemed on financial assets; a couple's is combined.</summary>
    public double DeemedIncome { get; }

    /// <inheritdoc/>
    public Table ToTable() => working;

    // Through decimal, so that an exact half cent rounds up as the law says.
    private static double Instalment(Lanes yearly) => (double)Math.Round(Math.Round((decimal)Math.Clamp(yearly[0], 0, 1e20), 6) / Fortnights, 2, MidpointRounding.AwayFromZero);
}

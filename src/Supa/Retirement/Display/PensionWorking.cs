using Supa.Tables;

namespace Supa.Retirement;

/// <summary>The steps to an Age Pension, each with the rule behind it.</summary>
internal sealed class PensionWorking(PensionAssessment pension)
{
    private readonly PensionClaim claim = pension.Claim;
    private readonly string each = pension.Claim is { Couple: true, PartnerIsYounger: false } ? ", each" : "";

    // A couple's tapers are shared between them.
    private readonly int people = pension.Claim.Couple ? 2 : 1;

    private Step[] Steps => [.. MaximumRate(), .. IncomeTest(), .. AssetsTest(), .. Payment()];

    public Table ToTable()
    {
        var status =
            claim.PartnerIsYounger ? "partner below pension age"
            : claim.Couple ? "couple"
            : "single";
        var home = claim.OwnsHome ? "home owner" : "not a home owner";
        var unstatedRent = claim is { OwnsHome: false, Rent: 0 }
            ? "There is no Rent Assistance, as no rent is stated. "
            : "";
        return Table
            .Of(Invariant($"Age Pension on {pension.On:O}: {status}, {home}"), Steps)
            .Column("Step", step => step.Label)
            .Column("A fortnight", step => step.Amount, Formats.Cents)
            .Column("In force from", step => step.Entry?.From)
            .Column("Evidence", step => step.Entry?.Status)
            .WithNotes(
                $"The lower tested rate is paid. {unstatedRent}" + "This is research, not an assessment of entitlement."
            )
            .WithWarnings(pension.Warnings);
    }

    public IEnumerable<string> Caveats()
    {
        var used = Steps.Select(step => step.Entry).OfType<RuleEntry>().ToArray();
        string[] recalled =
            claim.PartnerIsYounger && pension.RentAssistance > 0 ? [RuleCaveats.WholeRentAssistance] : [];
        var lacksRent = claim.Rent > 0 && pension.Rules.Find(Rule.RentAssistanceRate, pension.On) is null;
        return
        [
            .. lacksRent ? [RuleCaveats.Lacking(pension.Rules, LaterRules.RentAssistance)] : Array.Empty<string>(),
            .. RuleCaveats.Of(used, recalled),
        ];
    }

    private Step[] MaximumRate() =>
        [
            Quoted($"Basic rate{each}", Rule.BasicRateSingle),
            Quoted($"Pension Supplement{each}", Rule.PensionSupplementSingle),
            Quoted($"Energy Supplement{each}", Rule.EnergySupplementSingle),
            .. claim.Rent > 0 ? [RentAssistance()] : Array.Empty<Step>(),
            new($"Maximum rate{each}", pension.Maximum),
        ];

    private Step RentAssistance()
    {
        var label = Invariant($"Rent Assistance{each}, on rent of ${claim.Rent:N2}");
        return new(label, pension.RentAssistance, pension.Rules.Find(Theirs(Rule.RentAssistanceSingle), pension.On));
    }

    private Step[] IncomeTest()
    {
        var lower = Value(Rule.DeemingLowerRate);
        var upper = Value(Rule.DeemingUpperRate);
        var threshold = Value(Theirs(Rule.DeemingThresholdSingle));
        var deemed = Invariant($"Deemed income, at {lower:0.##%} up to ${threshold:N0} and {upper:0.##%} above");
        var centsLost = 100 * Value(Rule.IncomeTaper) / people;
        var tested = Invariant($"Income-tested rate{each}, losing {centsLost:0.##}c for each $1 over");
        return
        [
            new(deemed, pension.DeemedIncome, Entry(Rule.DeemingUpperRate)),
            new("Other income, after any Work Bonus", pension.OtherIncome),
            Quoted("Income free area", Rule.IncomeFreeAreaSingle),
            new(tested, pension.IncomeTested, Entry(Rule.IncomeTaper)),
        ];
    }

    private Step[] AssetsTest()
    {
        var dollarsLost = Value(Rule.AssetsTaper) / people;
        var tested = Invariant($"Assets-tested rate{each}, losing ${dollarsLost:0.00} for each $1,000 over");
        return
        [
            new("Assessable assets (a total)", pension.AssessableAssets),
            Quoted("Assets limit (a total)", claim.OwnsHome ? Rule.AssetsOwnerSingle : Rule.AssetsRenterSingle),
            new(tested, pension.AssetsTested, Entry(Rule.AssetsTaper)),
        ];
    }

    private Step[] Payment() =>
        [
            new($"Floor while any pension is due{each}", pension.Floor, Entry(Rule.MinimumSupplementSingle)),
            new($"Age Pension{each}", pension.PerFortnight),
        ];

    private Step Quoted(string label, Rule single) => new(label, Value(Theirs(single)), Entry(Theirs(single)));

    private Rule Theirs(Rule single) => claim.Couple ? single.ForCouple() : single;

    private RuleEntry Entry(Rule rule) => pension.Rules.Find(rule, pension.On)!;

    private double Value(Rule rule) => Entry(rule).Values[0];

    private sealed record Step(string Label, double Amount, RuleEntry? Entry = null);
}

using Supa.Tables;

namespace Supa.Retirement;

/// <summary>Lays out optimal policies, and the scores of any strategy.</summary>
internal static class PolicyTables
{
    private const string SmallPercent = "0.0000%";

    private const string EquivalentNote =
        "The certainty equivalent is the sure, level spending that is as good. Amounts are real, and flows are yearly.";

    public static Table Summary(OptimalPolicy policy)
    {
        var start = policy.Start;
        var accuracy = policy.Accuracy;
        (string, object?, string)[] annuity = [("Share that buys the annuity", policy.AnnuityShare, Formats.Percent1)];
        (string, object?, string)[] rows =
        [
            .. policy.Problem.Annuity is null ? [] : annuity,
            ("Spending", start.Spending, Formats.Dollars),
            ("Drawn from the balance", start.Withdrawal, Formats.Dollars),
            ("Pension", start.Pension, Formats.Dollars),
            ("Growth share", start.GrowthShare, Formats.Percent1),
            ("Certainty equivalent", start.CertaintyEquivalent, Formats.Dollars),
        ];
        var accuracyNote = Invariant(
            $"Solved on {accuracy.Balances:N0} balances up to ${accuracy.LargestBalance:N0}. The last halving of the "
                + $"grid moved the certainty equivalent by at most {Small(accuracy.CertaintyEquivalent)}, spending by "
                + $"{Small(accuracy.Spending)} and the growth share by {accuracy.GrowthShare:0.0000}. "
                + $"Widening it moved the certainty equivalent by {Small(accuracy.EdgeEffect)}."
        );
        return Table
            .OfValues(Invariant($"The best policy at {start.Age}, with ${policy.Problem.Balance:N0}"), rows)
            .WithNotes(EquivalentNote, accuracyNote)
            .WithWarnings(policy.Warnings);
    }

    public static Table Of(OptimalPolicy policy, IEnumerable<PolicyChoice> choices) =>
        Table
            .Of("The best policy by age and balance", choices)
            .Column("Age", choice => choice.Age)
            .Column("Balance", choice => choice.Balance, Formats.Dollars)
            .Column("Spending", choice => choice.Spending, Formats.Dollars)
            .Column("Withdrawal", choice => choice.Withdrawal, Formats.Dollars)
            .Column("Pension", choice => choice.Pension, Formats.Dollars)
            .Column("Growth share", choice => choice.GrowthShare, Formats.Percent1)
            .Column("Certainty equivalent", choice => choice.CertaintyEquivalent, Formats.Dollars)
            .WithWarnings(policy.Warnings);

    public static Table Of(Welfare welfare) =>
        Table
            .OfValues(
                "What the retirement is worth",
                ("Certainty equivalent", welfare.CertaintyEquivalent, Formats.Dollars)
            )
            .WithNotes(NotesOn(welfare))
            .WithWarnings(welfare.Warnings);

    public static Table Of(ScoredStrategy[] strategies)
    {
        var baseline = strategies[0];
        var best = baseline.Welfare.CertaintyEquivalent.Value;
        return Table
            .Of("What each strategy is worth", strategies)
            .Column("Strategy", one => one.Name)
            .Column("Certainty equivalent", one => one.Welfare.CertaintyEquivalent, Formats.Dollars)
            .Column("Cost a year", one => Cost(one), Formats.Dollars)
            .Column("Cost as a share", one => best > 0 ? Cost(one) * (1 / best) : null, Formats.Percent1)
            .WithNotes([$"Each cost is against \"{baseline.Name}\", path by path.", .. NotesOn(baseline.Welfare)])
            .WithWarnings(strategies.SelectMany(one => one.Welfare.Warnings));

        Estimate? Cost(ScoredStrategy one) =>
            ReferenceEquals(one, baseline) ? null : one.Welfare.CostAgainst(baseline.Welfare);
    }

    private static string Small(double fraction) => Formats.Apply(fraction, SmallPercent);

    private static string[] NotesOn(Welfare welfare)
    {
        var tastes = welfare.Preferences;
        var bequest =
            tastes.BequestPhi > 0
                ? Invariant($"a bequest with φ {tastes.BequestPhi} and a threshold of ${tastes.BequestThreshold:N0}")
                : "no wish to leave a bequest";
        var scoredBy = Invariant(
            $"Risk aversion {tastes.RiskAversion}, discount factor {tastes.DiscountFactor} and {bequest}."
        );
        return [$"{EquivalentNote} {scoredBy}", $"{welfare.Outcome.Basis} {OutcomeTables.ErrorNote}"];
    }
}

using Supa.Tables;
using Row = (string Name, Supa.Estimate Expectancy, Supa.Estimate Value);

namespace Supa.Mortality;

/// <summary>Lays out a cohort annuity's outcomes.</summary>
internal static class CohortAnnuityTables
{
    private const double Sufficiency = AnnuityOutcome.ApraSufficiency;
    private const string ErrorNote = "± is one Monte Carlo standard error.";

    private static readonly double[] Levels = [0.1, 0.5, 0.9, Sufficiency];

    public static Table Of(AnnuityOutcome outcome)
    {
        var title = Invariant($"Aged {outcome.Annuity.Age} in {outcome.Annuity.Year}, over {outcome.Term} years");
        return BesideCentral(outcome, title, Levels.Select(Percentile)).WithNotes($"{outcome.MortalityName}.");

        Row Percentile(double level) =>
            (
                Invariant($"{100 * level:0.#}th percentile"),
                outcome.Expectancy.Quantile(level),
                outcome.Value.Quantile(level)
            );
    }

    /// <summary>
    /// The central estimate and APRA's stress, then the given rows, each with its change from the first.
    /// </summary>
    public static Table BesideCentral(AnnuityOutcome outcome, string title, IEnumerable<Row> percentiles)
    {
        const double apra = StressedMortality.ApraFactor;
        Row central = ("Central estimate", outcome.CentralExpectancy, outcome.CentralValue);
        Row stressed = ("APRA stress: 20% fall", outcome.StressedExpectancy(apra), outcome.StressedValue(apra));
        Row[] rows = [central, stressed, .. percentiles];

        Estimate ExpectancyChange(Row row) => AnnuityOutcome.Change(row.Expectancy, outcome.CentralExpectancy);
        Estimate ValueChange(Row row) => AnnuityOutcome.Change(row.Value, outcome.CentralValue);
        return Table
            .Of(title, rows)
            .Column("Basis", row => row.Name)
            .Column("Curtate life expectancy (years)", row => row.Expectancy, "0.000")
            .Column("Change in expectancy", row => ExpectancyChange(row), Formats.Percent2)
            .Column("Annuity value", row => row.Value, "0.000")
            .Column("Change in value", row => ValueChange(row), Formats.Percent2)
            .WithNotes($"{outcome.Options}. {ErrorNote}")
            .WithWarnings(outcome.Warnings);
    }

    public static Table Compare(string title, (string Name, AnnuityOutcome Outcome)[] outcomes) =>
        Table
            .Of(title, outcomes)
            .Column("Basis", row => row.Name)
            .Column(
                "Life expectancy, 99.5th percentile",
                row => row.Outcome.ExpectancyChange(Sufficiency),
                Formats.Percent2
            )
            .Column("Annuity, 99.5th percentile", row => row.Outcome.Capital(), Formats.Percent2)
            .Column("Flat fall in mortality that matches it", row => row.Outcome.EquivalentStress(), Formats.Percent1)
            .Column("Chance that APRA's 20% is enough", row => row.Outcome.ApraCoverage(), Formats.Percent2)
            .WithNotes($"Percentiles are changes from each basis's own central estimate. {ErrorNote}")
            .WithWarnings(outcomes.SelectMany(row => row.Outcome.Warnings));
}

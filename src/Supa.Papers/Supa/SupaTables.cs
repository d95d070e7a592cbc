using Supa.Economy;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Papers;

internal static class SupaTables
{
    public static Table Provenance(SupaStudy study)
    {
        var economy = study.History.IsSynthetic
            ? "the bundled calibration, which this kit fitted to the real data"
            : "calibrated now from the files in the data folder";
        var mortality = study.MortalityIsBundled
            ? "the bundled fit, which this kit made from the real data"
            : "fitted now from the files in the data folder";
        var simulation = Invariant($"{study.Assumptions.Paths:N0} paths, seed {study.Assumptions.Seed}");

        return Table
            .OfValues(
                "Where the inputs came from",
                ("Economy", economy, ""),
                ("Mortality", mortality, ""),
                ("Simulation", simulation, "")
            )
            .WithWarnings(study.Overrides);
    }

    public static Table Table3(SupaStudy study)
    {
        var scenarios = study.Scenarios;
        var actual = study.History.IsSynthetic ? "Synthetic" : "Historical";
        var note =
            $"History is {study.Assumptions.Window}. Simulation: {scenarios.Options}; "
            + "the ledger gives the standard errors.";

        return Table
            .Of("Table 3. Simulated and historical log growth rates and returns, a year", SupaStudy.Table3Series)
            .Column("Series", series => series.Label())
            .Column("Simulated mean", series => scenarios.Moments(series).Mean.Value, Formats.Percent2)
            .Column($"{actual} mean", series => study.HistoricalMoments(series)?.Mean, Formats.Percent2)
            .Column("Simulated s.d.", series => scenarios.Moments(series).StandardDeviation.Value, Formats.Percent2)
            .Column($"{actual} s.d.", series => study.HistoricalMoments(series)?.StandardDeviation, Formats.Percent2)
            .WithNotes(note)
            .WithWarnings(study.Economy.Warnings)
            .WithWarnings(DataSource.SyntheticWarnings(study.History.Sources));
    }

    public static Table Table6()
    {
        var years = Years.From(2014, 2025);
        string Label(int year) => Invariant($"{year}-{(year + 1) % 100}") + (year == years.Last ? " on" : "");

        return Table
            .Of("Table 6. The superannuation guarantee, as a share of salary", years)
            .Column("Financial year", Label)
            .Column("Old schedule", year => RateSchedule.GuaranteeBefore2014.In(year), Formats.Percent1)
            .Column("New schedule", year => RateSchedule.Guarantee2014.In(year), Formats.Percent1);
    }

    public static Table Table8(SupaStudy study)
    {
        object? Difference(Table8Statistic line) => line.HasDifference ? line.Difference(study.Old, study.New) : null;

        return Table
            .Of("Table 8. Outcomes under the two schedules", Table8Statistic.All)
            .Column("Statistic", line => line.Label)
            .Column("Old schedule", line => line.Of(study.Old), line => line.Format)
            .Column("New schedule", line => line.Of(study.New), line => line.Format)
            .Column("Difference", Difference, line => line.Format)
            .WithNotes($"{study.New.Options}, shared by both schedules. ± is one Monte Carlo standard error.")
            .WithWarnings(study.New.Warnings)
            .WithWarnings(study.Old.Warnings);
    }
}

using Supa.Data;
using Supa.Economy;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Papers;

internal static class SupaTables
{
    private const string ParameterFormat = "0.0000";

    // Steps on the way to the means and speeds of reversion that are simulated.
    private static readonly string[] OnlyEstimated = ["c_q", "c_l", "phi_l", "c_s", "phi_s", "mu_s", "c_y"];

    public static Table Provenance(SupaStudy study)
    {
        var economy =
            study.Assumptions.Economy is { } own ? $"the calibration that was given, for {own.Fit.Window}"
            : study.History.IsSynthetic ? "the bundled calibration, which this kit fitted to the real data"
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
                ("Simulation", simulation, ""),
                ("Reading", SupaChange.InWords(study.Assumptions.Reading), ""),
                ("Asset mix at the start", study.Member.Investment.At(study.Member.Age), "")
            )
            .WithWarnings(study.Overrides);
    }

    public static Table Estimates(SupaStudy study)
    {
        var economy = study.Economy;
        var plain = study.With(study.Assumptions with { Reading = SupaReading.Plain }).Economy;
        var rows = Simulated(economy.Fit)
            .Zip(Simulated(plain.Fit), (ours, plainly) => (Ours: ours, Plain: plainly.Estimate.Value));
        var table = Table
            .Of($"Table 1's parameters, fitted to {economy.Fit.Window}", rows)
            .Column("Equation", row => row.Ours.Equation.Name)
            .Column("Years", row => row.Ours.Equation.Years)
            .Column("Parameter", row => row.Ours.Symbol)
            .Column("Estimate", row => row.Ours.Estimate.Value, ParameterFormat)
            .Column("Standard error", row => row.Ours.StandardError, ParameterFormat);
        if (economy.Estimator != plain.Estimator)
        {
            table = table.Column(
                "Plain fit, if other",
                row => row.Plain == row.Ours.Estimate.Value ? null : row.Plain,
                ParameterFormat
            );
        }

        return table
            .WithNotes("Each sigma is the standard deviation of its equation's shocks.", StartNote(economy))
            .WithNotes($"Sources: {string.Join("; ", economy.Fit.Sources)}.")
            .WithWarnings(economy.Warnings);
    }

    public static Table Table3(SupaStudy study)
    {
        var scenarios = study.Table3Scenarios;
        var window = study.Assumptions.Window;
        var lacksSome = SupaStudy.Table3Series.Any(series => study.HistoricalMoments(series) is null);
        var usesRecorded = lacksSome && window == SupaCalibration.Window;
        SeriesMoments? Historical(Series series) =>
            study.HistoricalMoments(series) ?? (usesRecorded ? SupaRecords.History.Value[series.Key()] : null);

        var note = Invariant(
            $"History is {window}. Simulation: {scenarios.Horizon} years, {scenarios.Options}; "
                + $"the ledger gives the standard errors."
        );
        var table = Table
            .Of("Table 3. Simulated and historical log growth rates and returns, a year", SupaStudy.Table3Series)
            .Column("Series", series => series.Label())
            .Column("Simulated mean", series => scenarios.Moments(series).Mean.Value, Formats.Percent2)
            .Column("Historical mean", series => Historical(series)?.Mean, Formats.Percent2)
            .Column("Simulated s.d.", series => scenarios.Moments(series).StandardDeviation.Value, Formats.Percent2)
            .Column("Historical s.d.", series => Historical(series)?.StandardDeviation, Formats.Percent2)
            .WithNotes(note)
            .WithWarnings(study.Economy.Warnings);
        return usesRecorded ? SupaRecords.History.Mark(table) : table;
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
        study.FindBalances();
        object? Difference(Table8Statistic line) => line.HasDifference ? line.Difference(study.Old, study.New) : null;

        return Table
            .Of("Table 8. Outcomes under the two schedules", Table8Statistic.All)
            .Column("Statistic", line => line.Label)
            .Column("Old schedule", line => line.Of(study.Old), line => line.Format)
            .Column("New schedule", line => line.Of(study.New), line => line.Format)
            .Column("Difference", Difference, line => line.Format)
            .WithNotes($"{study.New.Options}, shared by both schedules. ± is one Monte Carlo standard error.")
            .WithNotes(AssumptionsNote.Of(study.Assumptions))
            .WithWarnings(study.New.Warnings)
            .WithWarnings(study.Old.Warnings);
    }

    private static IEnumerable<Parameter> Simulated(EconomyFit fit) =>
        from equation in fit.Equations
        let shocks = KeyValuePair.Create($"sigma_{equation.Symbol}", (Estimate)equation.ResidualDeviation)
        from parameter in equation.Parameters.Append(shocks)
        where !OnlyEstimated.Contains(parameter.Key)
        select new Parameter(equation, parameter.Key, parameter.Value);

    private static string StartNote(SupaModel economy)
    {
        var start = economy.StartingState;
        return Invariant(
            $"Paths start from June {economy.Fit.Window.Last}: q = {start.PriceInflation:0.0000}, "
                + $"l = {start.LongRate:0.0000}, s = {start.ShortRate:0.0000} and y = {start.DividendYield:0.0000}, "
                + $"with last shocks of {start.YieldShock:0.0000} to ln y and {start.DividendShock:0.0000} to d."
        );
    }

    private sealed record Parameter(EquationFit Equation, string Symbol, Estimate Estimate)
    {
        public double? StandardError => Estimate.StandardError > 0 ? Estimate.StandardError : null;
    }
}

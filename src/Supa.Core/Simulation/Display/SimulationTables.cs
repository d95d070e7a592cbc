using Supa.Retirement;
using Supa.Tables;

namespace Supa.Simulation;

internal static class SimulationTables
{
    // Room for an economy's parameters, but not for a value at every age.
    private const int LongestAssumption = 1_800;

    private static readonly int[] FanPercentiles = [10, 50, 90];

    public static Table Of(Distribution paths) =>
        Table
            .OfValues(
                paths.Name,
                ("Mean", paths.Mean, paths.Format),
                ("Standard deviation", paths.StandardDeviation, paths.Format),
                ("5th percentile", paths.Quantile(0.05), paths.Format),
                ("Median", paths.Median, paths.Format),
                ("95th percentile", paths.Quantile(0.95), paths.Format)
            )
            .WithNotes(ErrorNote(paths.Count))
            .WithWarnings(paths.Warnings);

    public static Table Of(Fan fan) =>
        Table
            .Of(fan.Name, fan.Steps)
            .Column(fan.Axis, step => step)
            .Column("Mean", step => fan.At(step).Mean, fan.Format)
            .ColumnForEach(
                FanPercentiles,
                percentile => Invariant($"{percentile}th percentile"),
                (step, percentile) => fan.At(step).Quantile(percentile / 100.0),
                fan.Format
            )
            .WithNotes(ErrorNote(fan.At(fan.Steps[0]).Count))
            .WithWarnings(fan.Warnings);

    public static Table Of(RunRecord record)
    {
        (string Label, string Text)[] rows =
        [
            ("Kit version", record.KitVersion),
            ("Paths and seed", new RunOptions(record.Paths, record.Seed).ToString()),
            .. record.Assumptions.Select(assumption => (assumption.Key, assumption.Value)),
            .. record.Sources.Select(source => (source.File, $"SHA-256 {source.Sha256}")),
        ];
        return Table
            .Of("To repeat this run", rows)
            .Column("Quantity", row => row.Label)
            .Column("Value", row => Shortened(row.Text));
    }

    private static string ErrorNote(int paths) => Invariant($"{paths:N0} paths; ± is one Monte Carlo standard error.");

    // The cell's value, which exports use, stays whole.
    private static TableCell Shortened(string text) =>
        new(text, text.Length <= LongestAssumption ? text : $"{text[..80]}… (in full in Assumptions, and in CSV)");
}

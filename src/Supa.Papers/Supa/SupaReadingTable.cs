using Supa.Tables;

namespace Supa.Papers;

/// <summary>What each change of the paper's reading moves.</summary>
internal static class SupaReadingTable
{
    private const int MostPaths = 20_000;

    // The figure that each change was chosen to match, in their order, and then two that none was.
    private static readonly (string Heading, string Key)[] Columns =
    [
        ("Shares: mean", "t3.australian_shares.generated_mean"),
        ("Cash: mean", "t3.cash.generated_mean"),
        ("Cash: s.d.", "t3.cash.generated_sd"),
        ("Mid-2025: mean", "t8.2025_real.old"),
        ("At 65: mean", "t8.65_real.old"),
        ("At 65: 97.5th percentile", "t8.65_real_high.old"),
        ("Fund length (years)", "t8.length.old"),
        ("Chance of ruin", "t8.ruin.old"),
    ];

    public static Table Of(SupaStudy study)
    {
        var paths = Math.Min(study.Assumptions.Paths, MostPaths);
        var seed = study.Assumptions.Seed;
        var printed = new Line(
            "Printed",
            [.. Columns.Select(column => SupaFigures.Printed(column.Key).Value)],
            null,
            []
        );

        // Each study is let go once it is scored, since its fans are large.
        Line[] lines =
        [
            printed,
            .. Readings()
                .Select(one => Score(one.Name, study.With(one.Assumptions with { Paths = paths, Seed = seed }))),
        ];

        var table = Table.Of("What each change moves", lines).Column("Reading", line => line.Name);
        foreach (var (place, (heading, key)) in Columns.Index())
        {
            table = table.Column(heading, line => line.Figures[place], SupaFigures.Printed(key).Format);
        }

        return table
            .Column("Rows that differ", line => line.Differing)
            .WithNotes(
                "Shares are Australian. Balances are real, and the fund's figures are for the old schedule.",
                Invariant(
                    $"Every line is the paper's member on {paths:N0} paths, seed {seed}, whatever else you have set. "
                        + $"The last column judges the ledger's {SupaFigures.All.Count} simulated rows to the ledger's "
                        + $"tolerance; with fewer paths, a row on the edge can fall the other way."
                ),
                SupaSearch.OfReading
            )
            .WithWarnings(lines.SelectMany(line => line.Warnings).Distinct());
    }

    private static IEnumerable<(string Name, SupaAssumptions Assumptions)> Readings()
    {
        static SupaAssumptions On(SupaReading reading) => new() { Reading = reading };
        return
        [
            ("Plain fit", new()),
            .. SupaChange.All.Select(change => ($"Only {change}", On(change.Set(SupaReading.Plain, true)))),
            ("All six", SupaAssumptions.PaperReading),
            .. SupaChange.All.Select(change => ($"All but {change}", On(change.Set(SupaReading.Paper, false)))),
            ("The rival", SupaAssumptions.RivalReading),
        ];
    }

    private static Line Score(string name, SupaStudy study)
    {
        study.FindBalances();
        return new(
            name,
            [.. Columns.Select(column => study.Figure(column.Key).Value)],
            SupaFigures.All.Count(figure => figure.DiffersIn(study)),
            study.Old.Warnings
        );
    }

    private sealed record Line(string Name, double[] Figures, int? Differing, IReadOnlyList<string> Warnings);
}

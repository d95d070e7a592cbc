using Supa.Tables;

namespace Supa.Tests;

internal static class TableSamples
{
    public const string Warning = "Synthetic: 50% of <b>rows</b> & more";
    public const string Note = "1. A note_with $5, $6 and #7";

    /// <summary>Text that means something in one format or another.</summary>
    public static readonly string[] Awkward =
    [
        "5% & rising",
        "snake_case_name",
        "<script>alert(1)</script>",
        "=1+1",
        "a|b",
        @"\input{secrets} ~^#",
        "[1] *bold* `code`",
        "*starred",
        "$5 to $6",
        "--paths \"10\"",
        "_x0041_ &amp;",
        "± − αβκΦ Xₜ σ² q₁₀",
    ];

    public static Table Text =>
        Table
            .Of("Table 8. Costs & <gains> at 5%", Awkward)
            .Column("R&D_%|", text => text)
            .Column("Length", text => text.Length)
            .WithNotes(Note)
            .WithWarnings(Warning);

    public static Table Figures =>
        Table.OfValues(
            "Figures",
            ("Balance", new Estimate(1_234_567.891, 2_345.6), Formats.Dollars),
            ("Ruin", new Estimate(0.38125, 0.0015), Formats.Percent2),
            ("Loss", -0.051234, Formats.Percent1),
            ("Year", 2014, Formats.General),
            ("Tiny", 1.5e-9, Formats.General),
            ("None", double.NaN, Formats.General),
            ("Endless", double.PositiveInfinity, Formats.General),
            ("Day", new DateOnly(2014, 7, 1), Formats.General),
            ("Holds", true, Formats.General)
        );

    /// <summary>Shapes that a writer could trip on.</summary>
    public static Table[] Odd =>
        [
            Table.Of("No columns", [1]).WithWarnings("Needs data."),
            Table.Of("No rows", Array.Empty<int>()).Column("Age", age => age),
            Table.Of("", ["two\r\nlines", "a\0bell\a\ttab", "half \ud800 a pair", ""]).Column("", text => text),
            Table
                .Of("Wide", [1, 2])
                .ColumnForEach(Enumerable.Range(1, 30), n => $"Column number {n}", (row, n) => 1000.5 * row * n),
        ];
}

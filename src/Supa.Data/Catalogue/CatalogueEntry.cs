namespace Supa.Data;

/// <summary>One outside file that the kit can use.</summary>
/// <param name="Set">The group that it is fetched with.</param>
/// <param name="File">Its name in the data folder.</param>
/// <param name="Publisher">Who to credit.</param>
/// <param name="Licence">Its terms, as far as they are known.</param>
/// <param name="Contents">What it holds.</param>
/// <param name="Url">Where a fixed copy is kept, or null for a file that users supply.</param>
/// <param name="Sha256">The hash of the copy that the bundled calibrations used.</param>
internal sealed record CatalogueEntry(
    string Set,
    string File,
    string Publisher,
    string Licence,
    string Contents,
    Uri? Url,
    string Sha256
)
{
    public static IReadOnlyList<CatalogueEntry> All => field ??= ReadCatalogue();

    /// <summary>How to get the file, as a sentence.</summary>
    public string Remedy =>
        (Url, Set) switch
        {
            (null, "markets") =>
                $"{File} is licensed index data: fill in data/samples/market-returns-template.csv as docs/data.md "
                    + "explains, and save it in the data folder.",
            (null, _) =>
                "Yahoo Finance's files are yours to supply, under its terms: docs/data.md says what each needs.",
            _ => $"Run 'supa-research data fetch {Set}'.",
        };

    public static IReadOnlyList<CatalogueEntry> InSet(string set)
    {
        var entries = All.Where(entry => entry.Set == set).ToList();
        var sets = All.Select(entry => entry.Set).Distinct();
        Guard.Require(entries.Count > 0, $"There is no data set named '{set}'. Use one of: {string.Join(", ", sets)}.");
        return entries;
    }

    private static IReadOnlyList<CatalogueEntry> ReadCatalogue()
    {
        var table = TabularFile.ReadTable(EmbeddedFiles.Open("catalogue.csv"), "set", "file", "sha256");
        return Frozen.List(table.Rows.Select(Read));
    }

    private static CatalogueEntry Read(DataRow row) =>
        new(
            row.Text("set"),
            row.Text("file"),
            row.Text("publisher"),
            row.Text("licence"),
            row.Text("contents"),
            row.Text("url") is "" ? null : new Uri(row.Text("url")),
            row.Text("sha256")
        );
}

using Supa.Data;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>One row of a ledger in full, with the files that a reviewer needs to check it.</summary>
internal static class RowTrace
{
    private const string ReadsNoData =
        "The row reads no data file itself. It follows from printed inputs, or from calibrations, which record their "
        + "own files: see 'Auditing a row' in docs/ledger.md.";

    public static Table Of(Ledger ledger, LedgerRow row, DataFolder data)
    {
        // The columns of the ledger's own table, so that the two cannot disagree.
        var alone = ledger.Where(other => other.Key == row.Key).ToTable();
        var judged = alone
            .Columns.Where(column => column.Name != "Note")
            .Select(column => (column.Name, column.Cells[0]));
        var files = row.DataSets.SelectMany(CatalogueEntry.InSet).ToArray();
        (string Item, TableCell Value)[] items =
        [
            ("Exhibit", Text(row.Exhibit)),
            .. judged,
            ("Printed figure typed in", Text($"data/published/{ledger.Paper}.csv")),
            ("Computed in", Text($"src/Supa.Papers/{FolderOf(ledger.Paper)}")),
            .. files.Select(file => (file.File, Text($"{file.Contents}. {file.Publisher}. {StateOf(file, data)}"))),
        ];

        return Table
            .Of($"Row {row.Key} of {ledger.Paper}", items)
            .Column("Item", item => item.Item)
            .Column("Value", item => item.Value)
            .WithNotes(row.Note.Length > 0 ? [row.Note] : [])
            .WithNotes(files.Length == 0 ? [ReadsNoData] : [])
            .WithWarnings(ledger.Warnings)
            .WithWarnings(files.Where(file => IsOtherCopy(file, data)).Select(OtherCopyWarning));
    }

    private static TableCell Text(string text) => new(text, text);

    private static string FolderOf(string paper) =>
        string.Concat(paper.Split('-').Select(CultureInfo.InvariantCulture.TextInfo.ToTitleCase));

    private static string StateOf(CatalogueEntry file, DataFolder data) =>
        data.Has(file.File)
            ? $"SHA-256 {data.Open(file.File).Sha256}"
            : $"Not on this machine. The recorded value is from SHA-256 {file.Sha256}";

    private static bool IsOtherCopy(CatalogueEntry file, DataFolder data) =>
        data.Has(file.File) && data.Open(file.File).Sha256 != file.Sha256;

    private static string OtherCopyWarning(CatalogueEntry file) =>
        $"{file.File} is not the copy that the kit's published results used, which has SHA-256 {file.Sha256}.";
}

using Supa.Tables;

namespace Supa.Papers;

internal static class LedgerTables
{
    public static Table Summary(Ledger ledger)
    {
        var verdicts = Enum.GetValues<Verdict>().Where(verdict => ledger.Rows.Any(row => row.Verdict == verdict));
        int Count(Verdict verdict, Basis basis) =>
            ledger.Rows.Count(row => row.Verdict == verdict && row.Basis == basis);

        return Table
            .Of("Verdicts", verdicts)
            .Column("Verdict", verdict => verdict.Word())
            .Column("Rows on the paper's stated inputs", verdict => Count(verdict, Basis.Stated))
            .Column("Rows on inferred inputs", verdict => Count(verdict, Basis.Inferred))
            .WithWarnings(ledger.Warnings);
    }

    public static Table Rows(Ledger ledger)
    {
        var notes = ledger.Rows.Select(row => row.Note).Where(note => note.Length > 0).Distinct().ToList();
        string Marker(string note) => note.Length > 0 ? Invariant($"[{notes.IndexOf(note) + 1}]") : "";

        var exhibits = ledger.Exhibits;
        var title = exhibits is [var only]
            ? $"{only}: published and computed"
            : $"Published and computed ({ledger.Paper})";
        var table = Table.Of(title, ledger.Rows);
        if (exhibits.Length > 1)
        {
            table = table.Column("Exhibit", row => row.Exhibit);
        }

        return table
            .Column("Quantity", row => row.Quantity)
            .Column("Published", row => new TableCell(row.Published, row.Printed.Text))
            .Column("Computed", ComputedCell)
            .Column("Verdict", row => row.Verdict?.Word())
            .Column("Basis", row => row.Basis.Word())
            .Column("Note", row => new TableCell(row.Note, Marker(row.Note)))
            .WithNotes(notes.Select(note => $"{Marker(note)} {note}"))
            .WithWarnings(ledger.Warnings);
    }

    private static TableCell? ComputedCell(LedgerRow row)
    {
        if (row.Computed is not { } computed)
        {
            return null;
        }

        double? error = computed.StandardError > 0 ? computed.StandardError : null;
        return new(computed.Value, row.Printed.Show(computed), error);
    }
}

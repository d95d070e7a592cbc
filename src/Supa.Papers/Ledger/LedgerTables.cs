using Supa.Tables;

namespace Supa.Papers;

internal static class LedgerTables
{
    private const string WeakNote = "Weak: reproduced only to a tolerance of over 10% of the printed value.";
    private const string SelectedNote =
        "Selected inputs were chosen because they match the paper, so agreement on them is no blind test.";

    public static Table Summary(Ledger ledger)
    {
        var counts = LedgerCount.Of(ledger.Rows);
        var lines = counts.GroupBy(count => (count.Kind, count.Verdict, count.RecordedVerdict));
        static int On(Basis basis, IEnumerable<LedgerCount> line) =>
            line.Where(count => count.Basis == basis).Sum(count => count.Rows);

        var table = Table
            .Of("Verdicts", lines)
            .Column("Kind", line => line.Key.Kind.Word())
            .Column("Verdict", line => line.Key.Verdict.Word());
        if (counts.Any(count => count.RecordedVerdict is not null))
        {
            table = table.Column("Recorded", line => line.Key.RecordedVerdict?.Word());
        }

        return table
            .Column("Rows on the paper's stated inputs", line => On(Basis.Stated, line))
            .Column("Rows on inferred inputs", line => On(Basis.Inferred, line))
            .Column("Rows on selected inputs", line => On(Basis.Selected, line))
            .Column("Of all these, weak", line => line.Sum(count => count.Weak))
            .WithNotes(KeyTo(ledger.Rows))
            .WithWarnings(ledger.Warnings);
    }

    public static Table Rows(Ledger ledger, bool withKeys = false)
    {
        var rows = ledger.Rows;
        var notes = rows.Select(row => row.Note).Where(note => note.Length > 0).Distinct().ToList();
        string Marker(string note) => note.Length > 0 ? Invariant($"[{notes.IndexOf(note) + 1}]") : "";

        var exhibits = ledger.Exhibits;
        var title = exhibits is [var only]
            ? $"{only}: published and computed"
            : $"Published and computed ({ledger.Paper})";
        var hasFindings = rows.Any(row => row.IsFinding);
        return Table
            .Of(title, rows)
            .ColumnIf(withKeys, "Key", row => row.Key)
            .ColumnIf(exhibits.Length > 1, "Exhibit", row => row.Exhibit)
            .Column("Quantity", row => row.Quantity)
            .Column("Published", row => new TableCell(row.Published, row.Printed.Text))
            .Column("Computed", row => ValueCell(row, row.Computed))
            .ColumnIf(rows.Any(row => row.Gap is not null), "Gap", row => FineCell(row, row.Gap, signed: true))
            .ColumnIf(rows.Any(row => row.Tolerance is not null), "Tolerance", row =>
                FineCell(row, row.Tolerance, signed: false)
            )
            .ColumnIf(rows.Any(row => row.Plain is not null), "Plain fit", row => ValueCell(row, row.Plain?.Value))
            .ColumnIf(hasFindings, "Kind", row => row.Kind.Word())
            .Column("Verdict", row => VerdictCell(row, row.Verdict))
            .ColumnIf(rows.Any(row => row.IsRecorded), "Recorded", row => VerdictCell(row, row.RecordedVerdict))
            .Column("Basis", row => row.Basis.Word())
            .ColumnIf(rows.Any(row => row.Cause is not null), "Cause", row => row.Cause?.Word())
            .Column("Note", row => new TableCell(row.Note, Marker(row.Note)))
            .WithNotes(notes.Select(note => $"{Marker(note)} {note}"))
            .WithNotes(KeyTo(rows))
            .WithWarnings(ledger.Warnings);
    }

    private static Table<LedgerRow> ColumnIf(
        this Table<LedgerRow> table,
        bool isWanted,
        string name,
        Func<LedgerRow, object?> value
    ) => isWanted ? table.Column(name, value) : table;

    private static IEnumerable<string> KeyTo(IReadOnlyList<LedgerRow> rows)
    {
        if (rows.Any(row => row is { Basis: Basis.Selected, Verdict: not null }))
        {
            yield return SelectedNote;
        }

        if (rows.Any(row => row.IsWeak))
        {
            yield return WeakNote;
        }

        if (rows.Count(row => row.Kind == RowKind.Identity) is > 0 and var identities)
        {
            yield return Invariant(
                $"An identity could not have come out false, and is never counted. Identities here: {identities}."
            );
        }

        if (rows.Any(row => row.IsRecorded))
        {
            yield return RecordedText.From(rows.SelectMany(row => row.RecordedFrom));
        }
    }

    private static TableCell? ValueCell(LedgerRow row, Estimate? value)
    {
        if (value is not { } known)
        {
            return null;
        }

        double? error = known.StandardError > 0 ? known.StandardError : null;
        return new(known.Value, row.Printed.Show(known), error);
    }

    private static TableCell? FineCell(LedgerRow row, double? value, bool signed) =>
        value is { } known ? new(known, row.Printed.ShowFinely(known, signed)) : null;

    private static TableCell? VerdictCell(LedgerRow row, Verdict? verdict)
    {
        var mark = verdict == Verdict.Reproduced && row.IsWeak ? ", weak" : "";
        return verdict?.Word() is { } word ? new(word, word + mark) : null;
    }
}

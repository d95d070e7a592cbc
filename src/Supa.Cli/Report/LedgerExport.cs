using Supa.Papers;
using Supa.Tables;

namespace Supa.Cli;

/// <summary>Every row of some ledgers, for programs to read. The column names and JSON keys are released.</summary>
internal static class LedgerExport
{
    public static Table Table(IReadOnlyList<Ledger> ledgers) =>
        Tables
            .Table.Of("Ledger", Entries(ledgers))
            .Column("paper", entry => entry.Paper)
            .Column("key", entry => entry.Row.Key)
            .Column("exhibit", entry => entry.Row.Exhibit)
            .Column("quantity", entry => entry.Row.Quantity)
            .Column("published", entry => entry.Row.Published)
            .Column("computed", entry => entry.Row.Computed?.Value)
            .Column("standard_error", entry => entry.Row.Computed?.StandardError)
            .Column("verdict", entry => entry.Row.Verdict?.Word())
            .Column("basis", entry => entry.Row.Basis.Word())
            .Column("note", entry => entry.Row.Note)
            .Column("gap", entry => entry.Row.Gap)
            .Column("tolerance", entry => entry.Row.Tolerance)
            .Column("kind", entry => entry.Row.Kind.Word())
            .Column("cause", entry => entry.Row.Cause?.Word())
            .Column("weak", entry => entry.Row.IsWeak)
            .Column("plain", entry => entry.Row.Plain?.Value)
            .Column("recorded", entry => entry.Row.IsRecorded)
            .Column("recorded_verdict", entry => entry.Row.RecordedVerdict?.Word())
            .Column("recorded_from", entry => string.Join("; ", entry.Row.RecordedFrom))
            .WithWarnings(ledgers.SelectMany(ledger => ledger.Warnings));

    public static object Json(IReadOnlyList<Ledger> ledgers) =>
        new { Rows = Entries(ledgers).Select(entry => Json(entry.Paper, entry.Row)) };

    private static IEnumerable<Entry> Entries(IReadOnlyList<Ledger> ledgers) =>
        ledgers.SelectMany(ledger => ledger.Rows, (ledger, row) => new Entry(ledger.Paper, row));

    private static object Json(string paper, LedgerRow row)
    {
        // A finding is true or false.
        object? Figure(double? value) => row.IsFinding && value is not null ? value == 1 : value;

        return new
        {
            paper,
            row.Key,
            row.Exhibit,
            row.Quantity,
            Printed = row.Printed.Text,
            Published = row.IsFinding ? true : Figure(row.Published),
            Computed = Figure(row.Computed?.Value),
            row.Computed?.StandardError,
            row.Gap,
            row.Tolerance,
            Kind = row.Kind.Word(),
            Verdict = row.Verdict?.Word(),
            Weak = row.IsWeak,
            Basis = row.Basis.Word(),
            Plain = Figure(row.Plain?.Value),
            Cause = row.Cause?.Word(),
            Recorded = row.IsRecorded,
            RecordedVerdict = row.RecordedVerdict?.Word(),
            row.RecordedFrom,
            row.DataSets,
            row.Note,
        };
    }

    private sealed record Entry(string Paper, LedgerRow Row);
}

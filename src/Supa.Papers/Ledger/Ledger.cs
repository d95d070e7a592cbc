using Supa.Tables;

namespace Supa.Papers;

/// <summary>A paper's printed figures beside the kit's, each with a verdict.</summary>
public sealed class Ledger : ITabular
{
    internal Ledger(string paper, IReadOnlyList<LedgerRow> rows, IReadOnlyList<string> warnings) => (Paper, Rows, Warnings) = (paper, rows, warnings);

    /// <summary>The paper's name on the command line.</summary>
    public string Paper { get; }

    /// <summary>The rows, in the paper's order.</summary>
    public IReadOnlyList<LedgerRow> Rows { get; }

    /// <summary>What a reader must know, such as that assumptions were changed.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>A row by its key.</summary>
    public LedgerRow this[string key] => Rows.FirstOrDefault(row => row.Key == key) ?? throw Guard.Error($"The {Paper} ledger has no row '{key}'. See the keys in its Rows.");

    /// <summary>The rows of one or more exhibits, such as "Table 8".</summary>
    public Ledger Exhibit(params string[] exhibits)
    {
        var unknown = exhibits.Except(Rows.Select(row => row.Exhibit)).FirstOrDefault();
        Guard.Require(unknown is null, $"The {Paper} ledger has no exhibit '{unknown}'. Use one of: {string.Join(", ", Rows.Select(row => row.Exhibit).Distinct())}.");
        return Where(row => exhibits.Contains(row.Exhibit));
    }

    /// <summary>The rows that meet a condition.</summary>
    public Ledger Where(Func<LedgerRow, bool> condition) => new(Paper, [.. Rows.Where(condition)], Warnings);

    /// <summary>How many rows have each verdict, with stated and inferred evidence counted apart.</summary>
    public Table Summary() => Table.Of("Verdicts", Enum.GetValues<Verdict>().Where(verdict => Rows.Any(row => row.Verdict == verdict)))
        .Column("Verdict", verdict => verdict.Word())
        .Column("Rows on the paper's stated inputs", verdict => Rows.Count(row => row.Verdict == verdict && row.Basis == Basis.Stated))
        .Column("Rows on inferred inputs", verdict => Rows.Count(row => row.Verdict == verdict && row.Basis == Basis.Inferred))
        .WithWarnings(Warnings);

    /// <summary>The rows, with their notes as numbered footnotes.</summary>
    public Table ToTable()
    {
        var notes = Rows.Select(row => row.Note).Where(note => note.Length > 0).Distinct().ToList();
        var exhibits = Rows.Select(row => row.Exhibit).Distinct().ToArray();
        var table = Table.Of(exhibits is [var only] ? $"{only}: published and computed" : $"Published and computed ({Paper})", Rows);
        return (exhibits.Length > 1 ? table.Column("Exhibit", row => row.Exhibit) : table)
            .Column("Quantity", row => row.Quantity)
            .Column("Published", row => new TableCell(row.Published, row.Printed.Text))
            .Column("Computed", row => row.Computed is { } value ? new TableCell(value.Value, row.Printed.Show(value), value.StandardError > 0 ? value.StandardError : null) : null)
            .Column("Verdict", row => row.Verdict?.Word())
            .Column("Basis", row => row.Basis.Word())
            .Column("Note", row => new TableCell(row.Note, row.Note.Length > 0 ? Invariant($"[{notes.IndexOf(row.Note) + 1}]") : ""))
            .WithNotes(notes.Select((note, i) => Invariant($"[{i + 1}] {note}")))
            .WithWarnings(Warnings);
    }
}

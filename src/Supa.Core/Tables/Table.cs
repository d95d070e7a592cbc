namespace Supa.Tables;

/// <summary>
/// An immutable table of results. Notebooks show it as HTML, and it exports to CSV and to a Deedle frame.
/// </summary>
/// <example><code>
/// Table.Of("Growth", new[] { 10, 20 })
///     .Column("Years", n => n)
///     .Column("Value", n => 100 * Math.Pow(1.05, n), Formats.Dollars)
/// </code></example>
public class Table : ITabular
{
    internal Table(
        string title,
        IReadOnlyList<TableColumn> columns,
        IReadOnlyList<string> notes,
        IReadOnlyList<string> warnings
    )
    {
        Title = title;
        Columns = columns;
        Notes = notes;
        Warnings = warnings;
    }

    /// <summary>The caption.</summary>
    public string Title { get; }

    /// <summary>The columns, from left to right.</summary>
    public IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>Footnotes: method, units and sources.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>
    /// What a reader must know before trusting the figures, such as synthetic data or non-convergence.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The number of rows.</summary>
    public int RowCount => Columns.Count == 0 ? 0 : Columns[0].Cells.Count;

    /// <summary>Starts a table with one row for each item. Add columns with <c>Column</c>.</summary>
    public static Table<T> Of<T>(string title, IEnumerable<T> rows) => new(title, [.. Guard.NotNull(rows)], [], [], []);

    /// <summary>A two-column table of labelled values, each in its own format.</summary>
    public static Table OfValues(string title, params (string Label, object? Value, string Format)[] rows) =>
        Of(title, rows).Column("Quantity", row => row.Label).Column("Value", row => row.Value, row => row.Format);

    /// <summary>The same table under another caption.</summary>
    public Table WithTitle(string title) => new(title, Columns, Notes, Warnings);

    /// <summary>The table with more footnotes.</summary>
    public Table WithNotes(params IEnumerable<string> notes)
    {
        Guard.NotNull(notes);
        return new(Title, Columns, [.. Notes, .. notes], Warnings);
    }

    /// <summary>The table with more warnings.</summary>
    public Table WithWarnings(params IEnumerable<string> warnings)
    {
        Guard.NotNull(warnings);
        return new(Title, Columns, Notes, [.. Warnings.Union(warnings)]);
    }

    Table ITabular.ToTable() => this;

    /// <summary>The table as aligned plain text, with its footnotes and warnings.</summary>
    public override string ToString() => TableText.Write(this, withWarnings: true);
}

using System.Collections.Concurrent;

namespace Supa.Data;

/// <summary>A grid of cells from a text file or one sheet of a workbook. Rows and columns count from 0.</summary>
internal sealed class Sheet(DataSource source, string? name, List<object?[]> cells, char? delimiter)
{
    private const int HeaderSearchRows = 100;

    private readonly ConcurrentDictionary<int, string?> dateDoubts = [];

    public DataSource Source => source;

    /// <summary>The sheet's name, or null for a text file.</summary>
    public string? Name => name;

    /// <summary>
    /// What separated the cells of a text file, with a space for any run of spaces. Null for a workbook.
    /// </summary>
    public char? Delimiter => delimiter;

    public NumberStyle Numbers => field ??= NumberStyle.Of(cells, delimiter);

    public bool DecimalComma => Numbers.DecimalComma;

    public int RowCount => cells.Count;

    /// <summary>The file and sheet, for messages.</summary>
    public string Place => name is null ? source.File : $"{source.File}, sheet '{name}'";

    public DataRow this[int row] => new(this, row, cells[row], table: null);

    public IEnumerable<DataRow> Rows => Enumerable.Range(0, RowCount).Select(row => this[row]);

    /// <summary>The rows among which a header is looked for.</summary>
    public IEnumerable<DataRow> TopRows => Rows.Take(HeaderSearchRows);

    /// <summary>The table under the first row that has a heading for each <see cref="ColumnName"/>, or null.</summary>
    public DataTable? FindTable(params string[] columns)
    {
        var best = BestHeader(columns);
        return best.Matched == columns.Length ? TableUnder(best.Row) : null;
    }

    /// <summary>Why a column's dates cannot safely be read, or null.</summary>
    public string? DateDoubt(int column) =>
        dateDoubts.GetOrAdd(column, static (place, rows) => DateOrder.Doubt(rows, place), cells);

    public DataTable TableUnder(int headerRow) => new(this, headerRow);

    /// <summary>The first of the rows that have most of these headings.</summary>
    public HeaderMatch BestHeader(string[] columns)
    {
        var matches = TopRows.Select(row => new HeaderMatch(row.Index, columns.Count(column => Has(row, column))));
        return matches.DefaultIfEmpty().MaxBy(match => match.Matched);
    }

    public InputException MissingColumns(string[] columns)
    {
        var best = BestHeader(columns);
        var needed = Names(columns);
        if (best.Matched == 0)
        {
            return Guard.Error(
                $"{Place} has no header row with any of the columns {needed}. "
                    + $"Add one, or check that this is the right file."
            );
        }

        var header = this[best.Row];
        var missing = Names(columns.Where(column => !Has(header, column)));
        return header.Error($"there is no column named {missing}. The columns needed are {needed}.");
    }

    private static string Names(IEnumerable<string> columns) => string.Join(", ", columns.Select(ColumnName.Usual));

    private static bool Has(DataRow row, string column) =>
        row.Texts.Select(CellText.Key).Intersect(ColumnName.Keys(column)).Any();

    /// <summary>A row, and how many of the headings sought it has.</summary>
    internal readonly record struct HeaderMatch(int Row, int Matched);
}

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

    /// <summary>What separated the cells of a text file, with a space for any run of spaces. Null for a workbook.</summary>
    public char? Delimiter => delimiter;

    public NumberStyle Numbers => field ??= NumberStyle.Of(cells, delimiter);

    public bool DecimalComma => Numbers.DecimalComma;

    public int RowCount => cells.Count;

    /// <summary>The file and sheet, for messages.</summary>
    public string Place => name is null ? source.File : $"{source.File}, sheet '{name}'";

    public DataRow this[int row] => new(this, row, cells[row], null);

    public IEnumerable<DataRow> Rows => Enumerable.Range(0, RowCount).Select(row => this[row]);

    /// <summary>The table under the first row that has all these headings, or null. Alternative names are joined by '|'.</summary>
    public DataTable? FindTable(params string[] columns) => BestHeader(columns) is var (row, matched) && matched == columns.Length ? TableUnder(row) : null;

    /// <summary>Why a column's dates cannot safely be read, or null.</summary>
    public string? DateDoubt(int column) => dateDoubts.GetOrAdd(column, static (place, rows) => DateOrder.Doubt(rows, place), cells);

    public DataTable TableUnder(int headerRow) => new(this, headerRow);

    public (int Row, int Matched) BestHeader(string[] columns) =>
        Rows.Take(HeaderSearchRows).Select(row => (row.Index, Matched: columns.Count(column => Has(row, column)))).DefaultIfEmpty().MaxBy(row => row.Matched);

    public InputException MissingColumns(string[] columns)
    {
        var (row, matched) = BestHeader(columns);
        string Names(IEnumerable<string> names) => string.Join(", ", names.Select(column => column.Split('|')[0]));
        return matched == 0
            ? Guard.Error($"{Place} has no header row with any of the columns {Names(columns)}. Add one, or check that this is the right file.")
            : this[row].Error($"there is no column named {Names(columns.Where(column => !Has(this[row], column)))}. The columns needed are {Names(columns)}.");
    }

    private static bool Has(DataRow row, string column) => row.Texts.Select(CellText.Key).Intersect(column.Split('|').Select(CellText.Key)).Any();
}

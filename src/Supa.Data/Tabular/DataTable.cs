using System.Collections.Concurrent;

namespace Supa.Data;

/// <summary>The rows under a header, whose cells are found by <see cref="ColumnName"/> in any case or order.</summary>
internal sealed class DataTable(Sheet sheet, int headerRow)
{
    private readonly ConcurrentDictionary<string, int?> positions = [];

    public Sheet Sheet => sheet;

    public DataSource Source => sheet.Source;

    public DataRow Header => sheet[headerRow];

    /// <summary>The data rows: the <see cref="Body"/> without the footnotes after its last figure.</summary>
    public IReadOnlyList<DataRow> Rows => field ??= DataRows();

    /// <summary>The rows under the header, other than blank ones and comments that begin with #.</summary>
    public IEnumerable<DataRow> Body =>
        sheet.Rows.Skip(headerRow + 1).Where(row => !row.IsBlank && !Footnotes.IsComment(row));

    /// <summary>Where a table of series has its dates: the column named so, or else the first.</summary>
    public int DateColumn => Find("date|observation_date") ?? 0;

    /// <summary>A column's position, or null.</summary>
    public int? Find(string column) => positions.GetOrAdd(column, static (name, table) => table.Search(name), this);

    public bool Has(string column) => Find(column) is not null;

    public int Column(string column) =>
        Find(column) ?? throw Header.Error($"there is no column named {ColumnName.Usual(column)}. Add it.");

    private int? Search(string column)
    {
        var headings = Header.Texts.Select(CellText.Key).ToList();
        if (ColumnName.Keys(column).FirstOrDefault(headings.Contains) is not { } key)
        {
            return null;
        }

        var position = headings.IndexOf(key);
        var isOnlyOne = position == headings.LastIndexOf(key);
        return isOnlyOne ? position : throw Header.Error($"two columns are named {Header.Text(position)}. Keep one.");
    }

    private List<DataRow> DataRows()
    {
        var body = Body.Select(row => row.In(this)).ToList();
        var last = body.FindLastIndex(row => !Footnotes.IsFootnote(row, Header, body[0]));
        Guard.Require(last >= 0, $"{sheet.Place} has no data under its header. Add some rows.");

        var rows = body[..(last + 1)];
        ShiftedCells.Refuse(Header, rows, sheet.Delimiter);
        return rows;
    }
}

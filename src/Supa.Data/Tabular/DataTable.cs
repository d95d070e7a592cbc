using System.Collections.Concurrent;

namespace Supa.Data;

/// <summary>The rows under a header, whose cells are found by column name in any case or order.</summary>
internal sealed class DataTable(Sheet sheet, int headerRow)
{
    private readonly ConcurrentDictionary<string, int?> found = [];

    public Sheet Sheet => sheet;

    public DataSource Source => sheet.Source;

    public DataRow Header => sheet[headerRow];

    /// <summary>The data rows. Blank rows, comments that begin with #, and footnotes after the last figure are not data.</summary>
    public IReadOnlyList<DataRow> Rows => field ??= DataRows();

    /// <summary>Where a table of series has its dates: the column named so, or else the first.</summary>
    public int DateColumn => Find("date|observation_date") ?? 0;

    /// <summary>A column's position, or null. Alternative names are joined by '|'.</summary>
    public int? Find(string column)
    {
        if (!found.TryGetValue(column, out var position))
        {
            var headings = Header.Texts.Select(CellText.Key).ToList();
            var key = column.Split('|').Select(CellText.Key).FirstOrDefault(headings.Contains);
            if (key is not null && headings.IndexOf(key) != headings.LastIndexOf(key))
            {
                throw Header.Error($"two columns are named {Header.Text(headings.IndexOf(key))}. Keep one.");
            }

            found[column] = position = key is null ? null : headings.IndexOf(key);
        }

        return position;
    }

    public bool Has(string column) => Find(column) is not null;

    public int Column(string column) => Find(column) ?? throw Header.Error($"there is no column named {column.Split('|')[0]}. Add it.");

    private static bool HasSplitNumber(DataRow row) => row.Texts.Zip(row.Texts.Skip(1)).Any(pair => CellText.Number($"{pair.First},{pair.Second}", decimalComma: false) is not null);

    private List<DataRow> DataRows()
    {
        var rows = sheet.Rows.Skip(headerRow + 1).Where(row => !row.IsBlank && !Footnotes.IsComment(row)).Select(row => row.In(this)).ToList();
        rows = rows[..(rows.FindLastIndex(row => !Footnotes.IsFootnote(row, Header, rows[0])) + 1)];
        Guard.Require(rows.Count > 0, $"{sheet.Place} has no data under its header. Add some rows.");
        RefuseShiftedCells(rows);
        return rows;
    }

    // A stray or absent delimiter moves every later figure of its row into the wrong column.
    private void RefuseShiftedCells(List<DataRow> rows)
    {
        var headed = Header.Texts.ToList().FindLastIndex(text => text.Length > 0) + 1;
        var uneven = rows.Exists(row => row.Width != rows[0].Width);
        foreach (var row in rows.Where(row => row.Width != Header.Width))
        {
            if (sheet.Delimiter == ' ')
            {
                throw row.Error($"it has {row.Width} cells, and the header has {Header.Width}. Where spaces separate the columns, write '.' for a missing figure and put no space inside a cell.");
            }

            if (row.Width > Header.Width && (row.Texts.Skip(headed).Any(text => text.Length > 0) || (uneven && sheet.Delimiter == ',' && HasSplitNumber(row))))
            {
                throw row.Error($"it has {row.Width} cells, and the header has {Header.Width}. Remove thousands separators, put quotes round any cell that holds a '{sheet.Delimiter}', and give every column a heading.");
            }
        }
    }
}

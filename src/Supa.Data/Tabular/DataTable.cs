namespace Supa.Data;

/// <summary>The rows under a header, whose cells are found by column name in any case or order.</summary>
internal sealed class DataTable(Sheet sheet, int headerRow)
{
    private readonly Dictionary<string, int?> found = [];

    public Sheet Sheet => sheet;

    public DataSource Source => sheet.Source;

    public DataRow Header => sheet[headerRow];

    /// <summary>The data rows. Blank rows, comments that begin with #, and footnotes after the last figure are not data.</summary>
    public IReadOnlyList<DataRow> Rows => field ??= DataRows();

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

    private List<DataRow> DataRows()
    {
        var rows = sheet.Rows.Skip(headerRow + 1).Where(row => !row.IsBlank && row[0] as string is not ['#', ..]).Select(row => row.In(this)).ToList();
        var end = rows.FindLastIndex(row => !row.IsProse) + 1;
        Guard.Require(end > 0, $"{sheet.Place} has no data under its header. Add some rows.");
        return rows[..end];
    }
}

using Supa.Mortality;

namespace Supa.Data;

/// <summary>Finds the tables by age on a file's sheets, and labels each of their columns.</summary>
internal static class AgeColumns
{
    private const int LabelRows = 2;

    // A later name counts only on a sheet that has no earlier one: X may be a column of row numbers beside Age.
    private static readonly string[] AgeHeadings =
    [
        "Age",
        "Age x|Age years|Age in years|Exact age|Exact age x|Attained age|Ages|Age group|Age last birthday",
        "x",
    ];

    public static AgeColumn[] On(IReadOnlyList<Sheet> sheets)
    {
        Header[] headers = [.. sheets.Select(FindHeader).OfType<Header>()];

        // A sheet of notes may have the word Age, with no ages under it.
        var withAges = Array.FindAll(headers, header => header.HasAges);
        return [.. (withAges.Length > 0 ? withAges : headers).SelectMany(Columns)];
    }

    /// <summary>The columns, even of a faulty table. For telling what kind a file is.</summary>
    public static AgeColumn[] IfAny(IReadOnlyList<Sheet> sheets)
    {
        // Without a delimiter, rows of uneven width are not refused.
        var headers = sheets.Select(FindHeader).OfType<Header>().Where(header => header.HasAges);
        var lenient = headers
            .Select(header => header.Table.Sheet)
            .Select(sheet => sheet.With(sheet.Rows.Select(row => row.Cells()), delimiter: null));
        try
        {
            return On([.. lenient]);
        }
        catch (InputException)
        {
            return [];
        }
    }

    public static AgeColumn[] Require(InputFile file, IReadOnlyList<Sheet> sheets)
    {
        var columns = On(sheets);
        Guard.Require(columns.Length > 0, $"{file.Name} has no column named Age with figures beside it. Add one.");
        return columns;
    }

    /// <summary>The positions of a row's headings that have one of these names, joined by '|'.</summary>
    public static int[] PlacesOf(DataRow row, string names)
    {
        string[] keys = [.. ColumnName.Keys(names)];
        return [.. row.Texts.Index().Where(cell => keys.Contains(CellText.Key(cell.Item))).Select(cell => cell.Index)];
    }

    private static Header? FindHeader(Sheet sheet)
    {
        foreach (var names in AgeHeadings)
        {
            if (sheet.FindTable(names) is { } table)
            {
                var agePlaces = PlacesOf(table.Header, names);
                var next = table.Header.Index + 1;
                var runsOn = next < sheet.RowCount && IsSecondHeader(sheet[next], agePlaces[0]);
                return new(runsOn ? sheet.TableUnder(next) : table, agePlaces);
            }
        }

        return null;
    }

    // As where "Age, Males, Females" stands over "x, qx, lx, qx, lx".
    private static bool IsSecondHeader(DataRow row, int agePlace) =>
        row.Filled > 1
        && !Footnotes.IsComment(row)
        && TableAge.Parse(row.Text(agePlace)) is null
        && Enumerable.Range(0, row.Width).All(place => row.TryNumber(place) is null);

    private static IEnumerable<AgeColumn> Columns(Header found)
    {
        var (table, agePlaces) = found;
        var width = Math.Max(table.Header.Width, table.Rows[0].Width);
        var hasSexColumn = PlacesOf(table.Header, MortalitySheets.SexColumn).Length > 0;
        var tableSex = hasSexColumn ? null : MortalitySheets.SexOf(table);
        int[] ends = [.. agePlaces.Skip(1), width];
        foreach (
            var column in agePlaces.Zip(ends).SelectMany(block => Block(table, block.First, block.Second, tableSex))
        )
        {
            yield return column;
        }

        for (var place = 0; place < agePlaces[0]; place++)
        {
            var heading = ColumnLabel.Of(table.Header, place);
            yield return new(table, agePlaces[0], place, heading, ColumnLabel.None, heading.Sex ?? tableSex);
        }
    }

    // A merged heading, such as "Males" or "25 year", sits in the first of the columns that it spans.
    private static IEnumerable<AgeColumn> Block(DataTable table, int agePlace, int end, Sex? tableSex)
    {
        var labelRows = table.Sheet.Rows.Take(table.Header.Index).TakeLast(LabelRows).ToArray();

        // Over the ages, a sex is a merged heading only if its row has another. Otherwise it is part of the title.
        var rowsOfSexes = labelRows.Where(row => row.Texts.Count(text => MortalitySheets.SexIn(text) is not null) > 1);
        var spanningSex = SexAt(rowsOfSexes, agePlace);
        var spanning = ColumnLabel.None;
        for (var place = agePlace + 1; place < end; place++)
        {
            var above = labelRows is [.., var nearest] ? ColumnLabel.Of(nearest, place) : ColumnLabel.None;
            spanning = above.Text.Length > 0 ? above : spanning;
            spanningSex = SexAt(labelRows, place) ?? spanningSex;
            if (table.Rows[0][place] is not null || table.Header[place] is not null)
            {
                var heading = ColumnLabel.Of(table.Header, place);
                var sex = heading.Sex ?? spanningSex ?? tableSex;
                yield return new(table, agePlace, place, heading, heading.IsOnlySex ? spanning : above, sex);
            }
        }
    }

    private static Sex? SexAt(IEnumerable<DataRow> rows, int place) =>
        rows.Select(row => ColumnLabel.Of(row, place).Sex).FirstOrDefault(sex => sex is not null);

    private sealed record Header(DataTable Table, int[] AgePlaces)
    {
        public bool HasAges => Table.Body.Any(row => TableAge.Parse(row.Text(AgePlaces[0])) is not null);
    }
}

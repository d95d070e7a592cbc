namespace Supa.Data;

/// <summary>The one tabular reader: delimited text, text in columns, xls and xlsx, told apart by content and not by name.</summary>
internal static class TabularFile
{
    public const int RowLimit = 5_000_000;
    public const long CellLimit = 50_000_000;

    private const int TitleRows = 3;

    public static IReadOnlyList<Sheet> Read(InputFile file)
    {
        var grids = Workbook.Is(file) ? Workbook.Read(file) : [DelimitedText.Read(file)];
        var synthetic = grids.SelectMany(grid => grid.Rows.Where(row => row.Any(cell => cell is not null)).Take(TitleRows)).SelectMany(row => row).OfType<string>()
            .Any(text => text.Contains("synthetic", StringComparison.OrdinalIgnoreCase));
        var source = new DataSource(file.Name, file.Sha256, synthetic);
        return [.. grids.Select(grid => new Sheet(source, grid.Name, grid.Rows, grid.Delimiter))];
    }

    /// <summary>The one table in the file that has all these columns. Alternative names are joined by '|'.</summary>
    public static DataTable ReadTable(InputFile file, params string[] columns)
    {
        var sheets = Read(file);
        return FindTable(sheets, columns) ?? throw sheets.MaxBy(sheet => sheet.BestHeader(columns).Matched)!.MissingColumns(columns);
    }

    /// <summary>The one table that has all these columns, or null. A workbook with several is refused.</summary>
    public static DataTable? FindTable(IReadOnlyList<Sheet> sheets, params string[] columns) => sheets.Select(sheet => sheet.FindTable(columns)).OfType<DataTable>().ToArray() switch
    {
        [] => null,
        [var only] => only,
        var several => throw Guard.Error($"{several[0].Source.File} has such a table on each of the sheets {string.Join(" and ", several.Select(table => $"'{table.Sheet.Name}'"))}. Save the one that you mean by itself."),
    };

    /// <summary>Text without its outer spaces, or null if nothing is left.</summary>
    public static object? Cell(string text) => text.Trim() is { Length: > 0 } trimmed ? trimmed : null;
}

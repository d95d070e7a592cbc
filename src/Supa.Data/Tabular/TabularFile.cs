using System.Runtime.CompilerServices;

namespace Supa.Data;

/// <summary>
/// The one tabular reader: delimited text, text in columns, xls and xlsx, told apart by content and not by name.
/// </summary>
/// <remarks>
/// A file passes through three stages, and a new check belongs to the earliest that can make it.
/// <list type="number">
/// <item><see cref="DelimitedText"/> or <see cref="Workbook"/> turns bytes into a <see cref="Grid"/> of cells.</item>
/// <item>
/// <see cref="SheetChoice"/> picks a <see cref="Sheet"/>, which judges what no cell shows alone: its
/// <see cref="NumberStyle"/> and the file's <see cref="DateOrder"/>.
/// </item>
/// <item>
/// A <see cref="DataTable"/> finds the columns and the rows, and a <see cref="DataRow"/> reads each cell with
/// <see cref="CellText"/>.
/// </item>
/// </list>
/// </remarks>
internal static class TabularFile
{
    public const int RowLimit = 5_000_000;
    public const long CellLimit = 50_000_000;

    private const int TitleRows = 3;

    // A file is often read more than once, as for its deaths and then its exposures. Its cells go when its bytes do.
    private static readonly ConditionalWeakTable<byte[], List<Grid>> Parsed = [];

    /// <summary>Every sheet or, if the user named one after the path, that one.</summary>
    public static IReadOnlyList<Sheet> Read(InputFile file)
    {
        var grids = Grids(file);
        var source = new DataSource(file.Name, file.Sha256, grids.Exists(SaysItIsSynthetic));
        var chosen = SheetChoice.Named(file, grids);
        var opened = new OpenedFile(file, source, chosen, SheetChoice.IsMonthFirst(file));
        return [.. chosen.Select(grid => new Sheet(opened, grid))];
    }

    /// <summary>The same, for a reader that has choices of its own: those that name no sheet or date order.</summary>
    public static IReadOnlyList<Sheet> Read(InputFile file, out string[] otherChoices)
    {
        otherChoices = SheetChoice.Others(file, Grids(file));
        return Read(file with { Choices = [.. file.Choices.Except(otherChoices)] });
    }

    /// <summary>The one table in the file that has a heading for each <see cref="ColumnName"/>.</summary>
    public static DataTable ReadTable(InputFile file, params string[] columns)
    {
        var sheets = Read(file);
        return FindTable(sheets, columns) ?? throw MissingColumns(sheets, columns);
    }

    /// <summary>
    /// The one table that has all these columns, or null. A workbook with several in sight is refused.
    /// </summary>
    public static DataTable? FindTable(IReadOnlyList<Sheet> sheets, params string[] columns) =>
        SheetChoice.Only(sheets, sheet => sheet.FindTable(columns));

    /// <summary>What is lacking on the sheet that comes nearest to having these columns.</summary>
    public static InputException MissingColumns(IReadOnlyList<Sheet> sheets, string[] columns)
    {
        var nearest = sheets.MaxBy(sheet => sheet.BestHeader(columns).Matched)!;
        return nearest.MissingColumns(columns);
    }

    public static void RequireRowsWithinLimit(InputFile file, int rows) =>
        Guard.Require(
            rows <= RowLimit,
            $"{file.Name} has more than {RowLimit:N0} rows. Keep only the rows that you need."
        );

    /// <summary>Text without its outer spaces, or null if nothing is left.</summary>
    public static object? Cell(string text) => text.Trim() is { Length: > 0 } trimmed ? trimmed : null;

    private static List<Grid> Grids(InputFile file) =>
        Parsed.GetValue(file.Bytes, _ => Workbook.Is(file) ? Workbook.Read(file) : [DelimitedText.Read(file)]);

    private static bool SaysItIsSynthetic(Grid grid)
    {
        var titleRows = grid.Rows.Where(row => row.Any(cell => cell is not null)).Take(TitleRows);
        var texts = titleRows.SelectMany(row => row).OfType<string>();
        return texts.Any(text => text.Contains("synthetic", StringComparison.OrdinalIgnoreCase));
    }
}

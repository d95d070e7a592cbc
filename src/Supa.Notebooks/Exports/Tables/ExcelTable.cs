using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Supa.Data;
using Supa.Tables;
using Table = Supa.Tables.Table;
using TableColumn = Supa.Tables.TableColumn;

namespace Supa.Notebooks;

/// <summary>
/// A table as an Excel sheet: the title and warnings, the columns that CSV has, and the notes. Numbers are unrounded,
/// and formatted to show what the table shows.
/// </summary>
internal sealed partial class ExcelTable
{
    private const int MostRows = 1_048_576;
    private const int MostColumns = 16_384;
    private const int MostCharacters = 32_767;
    private const int NarrowestColumn = 11;
    private const int WidestColumn = 60;

    // Excel takes 1900 for a leap year, so its dates are right only from here.
    private static readonly DateOnly FirstDate = new(1900, 3, 1);

    private readonly ExcelStyles styles = new();
    private readonly SheetData sheet = new();
    private uint rowsWritten;

    public static byte[] Write(Table table)
    {
        var columns = table.Columns.SelectMany(WithErrors).ToArray();
        RequireRoom(table, columns);
        var writer = new ExcelTable();
        writer.Fill(table, columns);
        return writer.Pack(columns);
    }

    private static IEnumerable<TableColumn> WithErrors(TableColumn column)
    {
        yield return column;
        if (column.Cells.Any(cell => cell.StandardError is not null))
        {
            yield return new(CsvExport.ErrorHeading(column.Name), [.. column.Cells.Select(ErrorCell)]);
        }
    }

    private static TableCell ErrorCell(TableCell cell) =>
        new(cell.StandardError, cell.Text.Split(" ± ") is [_, var error] ? error : "");

    private static void RequireRoom(Table table, TableColumn[] columns)
    {
        const int titleHeadingAndGaps = 4;
        var rows = table.RowCount + table.Notes.Count + table.Warnings.Count + titleHeadingAndGaps;
        Guard.Require(
            rows <= MostRows && columns.Length <= MostColumns,
            $"The table '{table.Title}' needs {rows:N0} rows and {columns.Length:N0} columns, and Excel allows "
                + $"{MostRows:N0} and {MostColumns:N0}. Save it as .csv."
        );
    }

    private static Cell TextCell(string text, uint style)
    {
        Guard.Require(
            text.Length <= MostCharacters,
            $"The text that starts '{text[..20]}' has {text.Length:N0} characters, and a cell in Excel holds "
                + $"{MostCharacters:N0}. Shorten it, or save the table as .csv."
        );
        var literal = CharacterCode().Replace(PlainText.Printable(text), "_x005F_");
        return new(new InlineString(new Text(literal) { Space = SpaceProcessingModeValues.Preserve }))
        {
            DataType = CellValues.InlineString,
            StyleIndex = style,
        };
    }

    private static Cell NumberCell(double number, uint style) =>
        new() { CellValue = new(number.ToString("R", CultureInfo.InvariantCulture)), StyleIndex = style };

    private static Cell Heading(TableColumn column) =>
        TextCell(column.Name, column.IsNumeric ? ExcelStyles.RightHeading : ExcelStyles.LeftHeading);

    private static Column Width(TableColumn column, int index)
    {
        const int padding = 2;
        var longest = Math.Max(PlainText.Longest(column), PlainText.LongestInHeading(column));
        var width = Math.Clamp(longest + padding, NarrowestColumn, WidestColumn);
        return new()
        {
            Min = (uint)index + 1,
            Max = (uint)index + 1,
            Width = width,
            CustomWidth = true,
        };
    }

    // A to Z, then AA.
    private static string Letters(int index) =>
        (index < 26 ? "" : Letters((index / 26) - 1)) + (char)('A' + (index % 26));

    // Excel reads "_x0041_" as the letter A, unless its first underscore is written in the same way.
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex CharacterCode();

    private void Fill(Table table, TableColumn[] columns)
    {
        foreach (var line in PlainText.Warnings(table).Prepend(table.Title))
        {
            AddRow(TextCell(line, ExcelStyles.Bold));
        }

        AddRow();
        AddRow(columns.Select(Heading));
        for (var row = 0; row < table.RowCount; row++)
        {
            AddRow(columns.Select(column => ValueCell(column.Cells[row])));
        }

        AddRow();
        foreach (var note in table.Notes)
        {
            AddRow(TextCell(note, ExcelStyles.Text));
        }
    }

    private Cell ValueCell(TableCell cell) =>
        cell.Value switch
        {
            null => new(),
            bool truth => new() { CellValue = new(truth ? "1" : "0"), DataType = CellValues.Boolean },
            DateOnly date when date >= FirstDate => NumberCell(date.ToDateTime(default).ToOADate(), styles.Date),
            string text => TextCell(text, ExcelStyles.Text),
            _ when FiniteNumber(cell) is { } number => NumberCell(number, styles.Like(cell.Text, number)),
            _ => TextCell(cell.Text, ExcelStyles.Text),
        };

    private static double? FiniteNumber(TableCell cell)
    {
        var number = cell.IsNumber ? Convert.ToDouble(cell.Value, CultureInfo.InvariantCulture) : double.NaN;
        return double.IsFinite(number) ? number : null;
    }

    private void AddRow(params IEnumerable<Cell> cells)
    {
        var row = sheet.AppendChild(new Row { RowIndex = ++rowsWritten });
        foreach (var (index, cell) in cells.Index())
        {
            cell.CellReference = Invariant($"{Letters(index)}{rowsWritten}");
            row.AppendChild(cell);
        }
    }

    private byte[] Pack(TableColumn[] columns)
    {
        using var file = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(file, SpreadsheetDocumentType.Workbook))
        {
            var book = document.AddWorkbookPart();
            book.AddNewPart<WorkbookStylesPart>().Stylesheet = styles.ToStylesheet();

            var part = book.AddNewPart<WorksheetPart>();
            part.Worksheet = columns.Length > 0 ? new(new Columns(columns.Select(Width)), sheet) : new([sheet]);
            var entry = new DocumentFormat.OpenXml.Spreadsheet.Sheet
            {
                Id = book.GetIdOfPart(part),
                SheetId = 1,
                Name = "Table",
            };
            book.Workbook = new(new Sheets(entry));
        }

        return file.ToArray();
    }
}

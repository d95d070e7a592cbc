using System.IO.Compression;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using ExcelDataReader;

namespace Supa.Data;

/// <summary>The one tabular reader: delimited text, text in columns, xls and xlsx, told apart by content and not by name.</summary>
internal static partial class TabularFile
{
    public const int RowLimit = 5_000_000;
    public const long CellLimit = 50_000_000;
    public const long UnpackedLimit = 1L << 30;

    private const int TitleRows = 3;
    private const int SniffedLines = 200;
    private const string Whitespace = " ";

    public static IReadOnlyList<Sheet> Read(InputFile file)
    {
        var (grids, commaDelimited) = file.Bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] ? (ReadWorkbook(file), false) : ReadText(file);
        var synthetic = grids.SelectMany(grid => grid.Rows.Take(TitleRows)).SelectMany(row => row).OfType<string>()
            .Any(text => text.Contains("synthetic", StringComparison.OrdinalIgnoreCase));
        var source = new DataSource(file.Name, file.Sha256, synthetic);
        return [.. grids.Select(grid => new Sheet(source, grid.Name, grid.Rows, !commaDelimited && CellText.UsesDecimalComma(grid.Rows)))];
    }

    /// <summary>The first table in the file that has all these columns. Alternative names are joined by '|'.</summary>
    public static DataTable ReadTable(InputFile file, params string[] columns)
    {
        var sheets = Read(file);
        return sheets.Select(sheet => sheet.FindTable(columns)).FirstOrDefault(table => table is not null)
            ?? throw sheets.MaxBy(sheet => sheet.BestHeader(columns).Matched)!.MissingColumns(columns);
    }

    private static (List<(string? Name, List<object?[]> Rows)> Grids, bool CommaDelimited) ReadText(InputFile file)
    {
        var text = file.Text();
        Guard.Require(text.AsSpan().Count('\n') <= RowLimit, $"{file.Name} has more than {RowLimit:N0} rows. Keep only the rows that you need.");
        var delimiter = Delimiter(text);
        var rows = new List<object?[]>();
        if (delimiter == Whitespace)
        {
            rows.AddRange(Lines(text).Select(line => Cells(line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))));
        }
        else
        {
            using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = delimiter, IgnoreBlankLines = false, BadDataFound = null });
            while (parser.Read())
            {
                rows.Add(Cells(parser.Record!));
            }
        }

        return ([(null, rows)], delimiter == "," && !text.Contains('"'));
    }

    private static object?[] Cells(string[] fields) => Array.ConvertAll(fields, Clean);

    private static object? Clean(object? value) => value switch
    {
        string text => text.Trim() is { Length: > 0 } trimmed ? trimmed : null,
        null or double or DateTime => value,
        int whole => (double)whole,
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private static IEnumerable<string> Lines(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    // Semicolons and tabs come before commas, because a file that has them on most lines may use commas inside numbers.
    private static string Delimiter(string text)
    {
        var lines = Lines(text).Where(line => line.AsSpan().ContainsAnyInRange('0', '9')).Take(SniffedLines).Select(line => Quoted().Replace(line, "")).ToArray();
        bool Common(string mark) => 2 * lines.Count(line => line.Contains(mark, StringComparison.Ordinal)) > lines.Length;
        int Total(char mark) => lines.Sum(line => line.AsSpan().Count(mark));
        return Common("\t") ? "\t" : Common(";") && 2 * Total(';') >= Total(',') ? ";" : Common(",") || lines.Length == 0 ? "," : Whitespace;
    }

    private static List<(string? Name, List<object?[]> Rows)> ReadWorkbook(InputFile file)
    {
        try
        {
            if (file.Bytes[0] == 0x50)
            {
                using var archive = new ZipArchive(new MemoryStream(file.Bytes));
                Guard.Require(archive.Entries.Sum(entry => (double)entry.Length) <= UnpackedLimit, $"{file.Name} unpacks to more than {UnpackedLimit >> 20} MB. Save the sheet that you need by itself.");
            }

            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file.Bytes));
            var sheets = new List<(string?, List<object?[]>)>();
            long cells = 0;
            do
            {
                cells += (long)reader.RowCount * reader.FieldCount;
                Guard.Require(cells <= CellLimit, $"{file.Name} spans more than {CellLimit:N0} cells. Save the sheet that you need by itself.");
                var rows = new List<object?[]>();
                while (reader.Read())
                {
                    rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(column => WorkbookCell(reader, column))]);
                }

                sheets.Add((reader.Name, rows));
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not InputException)
        {
            // The workbook library throws many kinds of exception at damaged files.
            throw Guard.Error($"{file.Name} is a damaged or password-protected workbook. Open it in a spreadsheet and save it again, or as CSV.");
        }
    }

    // A cell shown as 5% holds 0.05. It is passed on as it is shown, which is how it would reach a CSV.
    private static object? WorkbookCell(IExcelDataReader reader, int column) =>
        reader.GetValue(column) is double number && reader.GetNumberFormatString(column) is { } format && Quoted().Replace(format, "").Contains('%')
            ? new Percentage(100 * number)
            : Clean(reader.GetValue(column));

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();
}

using System.IO.Compression;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Supa.Data;

/// <summary>Reads the cells of every sheet of an xls or xlsx file.</summary>
internal static partial class Workbook
{
    public const long UnpackedLimit = 1L << 30;

    public static bool Is(InputFile file) => IsZip(file) || file.Bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Grid> Read(InputFile file)
    {
        try
        {
            if (IsZip(file))
            {
                using var archive = new ZipArchive(new MemoryStream(file.Bytes));
                Guard.Require(archive.Entries.Sum(entry => (double)entry.Length) <= UnpackedLimit, $"{file.Name} unpacks to more than {UnpackedLimit >> 20} MB. Save the sheet that you need by itself.");
                Guard.Require(archive.Entries.Any(entry => entry.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)), $"{file.Name} is a zip archive or an OpenDocument or Numbers file. Unpack it, or save it as xlsx or CSV.");
            }

            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file.Bytes));
            var sheets = new List<Grid>();
            long cells = 0;
            do
            {
                cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
                Guard.Require(reader.RowCount <= TabularFile.RowLimit, $"{file.Name} has more than {TabularFile.RowLimit:N0} rows. Keep only the rows that you need.");
                Guard.Require(cells <= TabularFile.CellLimit, $"{file.Name} spans more than {TabularFile.CellLimit:N0} cells. Save the sheet that you need by itself.");
                var rows = new List<object?[]>();
                while (reader.Read())
                {
                    rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(column => Cell(reader, column))]);
                }

                sheets.Add(new(reader.Name ?? "", rows, null));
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

    private static bool IsZip(InputFile file) => file.Bytes is [0x50, 0x4B, 3, 4, ..];

    // A cell shown as 5% holds 0.05. It is passed on as it is shown, which is how it would reach a CSV. 15 digits undo the error in multiplying.
    private static object? Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => null,
        string text => TabularFile.Cell(text),
        DateTime date => date,
        (double or int) and var value => Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number && IsPercent(reader.GetNumberFormatString(column))
            ? new Percentage(double.Parse(Invariant($"{100 * number:G15}"), CultureInfo.InvariantCulture))
            : number,
        var other => Convert.ToString(other, CultureInfo.InvariantCulture),
    };

    private static bool IsPercent(string? format) => format is not null && format.Contains('%') && Literal().Replace(format, "").Contains('%');

    [GeneratedRegex("\"[^\"]*\"|[\\\\_].")]
    private static partial Regex Literal();
}

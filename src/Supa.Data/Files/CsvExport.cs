using System.Buffers;
using CsvHelper;
using CsvHelper.Configuration;
using Supa.Tables;

namespace Supa.Data;

/// <summary>Writes any result as CSV.</summary>
public static class CsvExport
{
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>
    /// Unrounded values with rates as decimals, and a column for the standard errors wherever there are any.
    /// </summary>
    public static string ToCsv(this ITabular result)
    {
        var table = WholeTable(Guard.NotNull(result));
        return Write([.. ExportColumns(table)], table.RowCount);
    }

    /// <summary>Writes <see cref="ToCsv"/> to a file, whole or not at all.</summary>
    /// <exception cref="InputException">The path cannot be written, or leads through a link to an input.</exception>
    public static void SaveCsv(this ITabular result, string path) =>
        AtomicFile.Write(Guard.NotNull(path), result.ToCsv());

    internal static string Write(ExportColumn[] columns, int rows)
    {
        var dialect = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",
            ShouldQuote = cell => cell.Field.AsSpan().ContainsAny(NeedsQuotes),
        };

        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = new CsvWriter(text, dialect);
        WriteRow(column => column.Name);
        for (var row = 0; row < rows; row++)
        {
            WriteRow(column => column.Values[row]);
        }

        csv.Flush();
        return text.ToString();

        void WriteRow(Func<ExportColumn, object?> cell)
        {
            foreach (var column in columns)
            {
                csv.WriteField(Field(cell(column)));
            }

            csv.NextRecord();
        }
    }

    internal static Table WholeTable(ITabular result) =>
        result is IReadsBack data ? data.ToWholeTable() : result.ToTable();

    internal static string ErrorHeading(string column) => $"{column} (standard error)";

    internal static IEnumerable<ExportColumn> ExportColumns(Table table)
    {
        foreach (var column in table.Columns)
        {
            yield return new(column.Name, [.. column.Cells.Select(cell => cell.Value)]);
            if (column.Cells.Any(cell => cell.StandardError is not null))
            {
                object?[] errors = [.. column.Cells.Select(cell => cell.StandardError)];
                yield return new(ErrorHeading(column.Name), errors);
            }
        }
    }

    private static string Field(object? value) =>
        value switch
        {
            string text when SpreadsheetWouldRun(text) => "'" + text,
            bool truth => truth ? "true" : "false",
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static bool SpreadsheetWouldRun(string text) =>
        text.TrimStart(' ', '\n') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];

    /// <summary>A column of bare values.</summary>
    internal sealed record ExportColumn(string Name, object?[] Values);
}

using System.Buffers;
using CsvHelper;
using CsvHelper.Configuration;
using Supa.Tables;

namespace Supa.Data;

/// <summary>Writes any result as CSV.</summary>
public static class CsvExport
{
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>Unrounded values with rates as decimals, and a column for the standard errors wherever there are any.</summary>
    public static string ToCsv(this ITabular result)
    {
        var table = result.ToTable();
        var columns = ExportColumns(table).ToArray();
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using (var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n", ShouldQuote = field => field.Field.AsSpan().ContainsAny(NeedsQuotes) }))
        {
            for (var row = -1; row < table.RowCount; row++)
            {
                foreach (var (name, values) in columns)
                {
                    csv.WriteField(Field(row < 0 ? name : values[row]));
                }

                csv.NextRecord();
            }
        }

        return text.ToString();
    }

    /// <summary>Writes <see cref="ToCsv"/> to a file.</summary>
    public static void SaveCsv(this ITabular result, string path) => AtomicFile.Write(path, result.ToCsv());

    internal static IEnumerable<(string Name, object?[] Values)> ExportColumns(Table table)
    {
        foreach (var column in table.Columns)
        {
            yield return (column.Name, [.. column.Cells.Select(cell => cell.Value)]);
            if (column.Cells.Any(cell => cell.StandardError is not null))
            {
                yield return ($"{column.Name} (standard error)", [.. column.Cells.Select(cell => (object?)cell.StandardError)]);
            }
        }
    }

    private static string Field(object? value) => value switch
    {
        // A spreadsheet would run such text as a formula.
        string text when text.TrimStart(' ', '\n') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] => "'" + text,
        bool truth => truth ? "true" : "false",
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}

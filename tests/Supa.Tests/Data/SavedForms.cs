using System.Text;
using Supa.Data;

namespace Supa.Tests;

/// <summary>Rewrites a clean CSV file in each of the ways that people save it.</summary>
internal static class SavedForms
{
    private const string Title = "Table 1 – the café’s figures, 1991; revised";
    private const string Footnotes =
        "\n(a) Provisional\nSource: ABS, 2024\n* Revised in 2023, and again later.\n© Commonwealth of Australia\n";

    public static IReadOnlyDictionary<string, Func<string, byte[]>> Encodings { get; } =
        new Dictionary<string, Func<string, byte[]>>
        {
            ["UTF-8 with a mark"] = text => [0xEF, 0xBB, 0xBF, .. Encoding.UTF8.GetBytes(text)],
            ["UTF-16"] = text => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text)],
            ["UTF-16, big-endian"] = text => [0xFE, 0xFF, .. Encoding.BigEndianUnicode.GetBytes(text)],
            ["UTF-16 with no mark"] = Encoding.Unicode.GetBytes,
            ["Windows-1252"] = text =>
                CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes("# café – £\n" + text),
            ["Windows line ends"] = text =>
                Encoding.UTF8.GetBytes(text.Replace("\n", "\r\n", StringComparison.Ordinal)),
            ["old Mac line ends"] = text => Encoding.UTF8.GetBytes(text.Replace('\n', '\r')),
            ["no last line end"] = text => Encoding.UTF8.GetBytes(text.TrimEnd()),
        };

    public static IReadOnlyDictionary<string, Func<string, byte[]>> All { get; } =
        new Dictionary<string, Func<string, byte[]>>(Encodings)
        {
            ["tabs"] = text => Join(Rows(text), "\t"),
            ["semicolons"] = text => Join(Rows(text), ";"),
            ["a sep= line"] = text =>
                Join(
                    [
                        ["sep=;"],
                        .. Rows(text),
                    ],
                    ";"
                ),
            ["decimal commas"] = text => Join(Figures(text, (_, figure) => figure.Replace('.', ',')), ";"),
            ["quoted decimal commas"] = text => Join(Figures(text, (_, figure) => figure.Replace('.', ',')), ","),
            ["tabs and decimal commas"] = text => Join(Figures(text, (_, figure) => figure.Replace('.', ',')), "\t"),
            ["thousands"] = text => Join(Figures(text, (_, figure) => Grouped(figure, ",", ".")), ","),
            ["thousands with spaces"] = text => Join(Figures(text, (_, figure) => Grouped(figure, "\u00A0", ",")), ";"),
            ["thousands with points"] = text => Join(Figures(text, (_, figure) => GroupedByPoints(figure)), ";"),
            ["% and $ signs"] = text => Join(Figures(text, WithSign), ","),
            ["negatives in brackets"] = text => Join(Figures(text, (_, figure) => Bracketed(figure)), ","),
            ["every cell quoted"] = text => Join(Rows(text), ",", quoteAll: true),
            ["padded cells"] = text => Join(Rows(text), " , "),
            ["trailing commas"] = text => Join([Rows(text)[0], .. Rows(text).Skip(1).Select(WithEmptyCells)], ","),
            ["header in capitals"] = text => Join(Cells(text, (_, cell) => cell, InCapitals), ","),
            ["columns reversed"] = text => Join(Rows(text).Select(row => Enumerable.Reverse(row).ToArray()), ","),
            ["a title"] = text =>
                Join(
                    [
                        [Title],
                        [],
                        ["Prepared 30/06/2024"],
                        .. Rows(text),
                    ],
                    ","
                ),
            ["blank rows"] = text => Join(Rows(text).SelectMany(row => new[] { row, [], ["", ""] }), ","),
            ["footnotes"] = text => Encoding.UTF8.GetBytes(text + Footnotes),
            ["newest first"] = text => Join([Rows(text)[0], .. Rows(text).Skip(1).Reverse()], ","),
            ["financial years"] = text => Join(Cells(text, AsFinancialYear), ","),
            ["day-first dates"] = text => Join(Dates(text, date => Invariant($"{date:d/MM/yyyy}")), ","),
            ["named months"] = text => Join(Dates(text, WithNamedMonth), ","),
            ["serial dates"] = text => Join(Dates(text, date => Invariant($"{date.ToOADate()}")), ","),
            ["xlsx"] = text => Workbooks.Xlsx(Typed(text)),
            ["xlsx of text, after a cover sheet"] = text =>
                Workbooks.Xlsx(
                    [
                        [Title],
                    ],
                    [
                        [Title],
                        [],
                        .. Rows(text),
                    ]
                ),
            ["xls"] = text => Workbooks.Xls(Typed(text)),
        };

    public static List<string[]> Rows(string text)
    {
        var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Where(line => line[0] != '#').Select(line => line.Split(','))];
    }

    private static bool IsPercent(string heading) => heading.EndsWith("_pct", StringComparison.Ordinal);

    private static bool IsYear(string heading) => heading is "year" or "Year";

    private static double? Number(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static DateTime? Date(string cell) =>
        DateTime.TryParseExact(cell, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    private static string Grouped(string figure, string thousands, string point)
    {
        var value = decimal.Parse(figure, CultureInfo.InvariantCulture);
        var marks = new NumberFormatInfo { NumberGroupSeparator = thousands, NumberDecimalSeparator = point };

        // Formatting would lose the sign of -0.0.
        return value == 0
            ? figure.Replace(".", point, StringComparison.Ordinal)
            : value.ToString(Invariant($"N{value.Scale}"), marks);
    }

    private static string GroupedByPoints(string figure) =>
        Grouped(figure.Contains('.') ? figure : figure + ".0", ".", ",");

    private static string WithSign(string heading, string figure) =>
        IsPercent(heading) ? figure + "%" : "$" + Grouped(figure, ",", ".");

    private static string Bracketed(string figure) => figure is ['-', .. var size] ? $"({size})" : figure;

    private static string[] WithEmptyCells(string[] row) => [.. row, "", ""];

    private static string InCapitals(string heading) =>
        heading.ToUpperInvariant().Replace("_PCT", " (%)", StringComparison.Ordinal);

    private static string AsFinancialYear(string heading, string cell) =>
        IsYear(heading) ? Invariant($"{Number(cell) - 1}-{cell[2..]}") : cell;

    private static string WithNamedMonth(DateTime date) =>
        Invariant($"{date:d-MMM-yyyy}").Replace("Sep", "Sept", StringComparison.Ordinal);

    private static IEnumerable<T[]> Cells<T>(string text, Func<string, string, T> change, Func<string, T> heading)
    {
        var rows = Rows(text);
        var header = rows[0];
        return
        [
            [.. header.Select(heading)],
            .. rows.Skip(1).Select(row => header.Zip(row, change).ToArray()),
        ];
    }

    private static IEnumerable<string[]> Cells(string text, Func<string, string, string> change) =>
        Cells(text, change, heading => heading);

    private static IEnumerable<string[]> Figures(string text, Func<string, string, string> change) =>
        Cells(text, (heading, cell) => Number(cell) is null || IsLabel(heading) ? cell : change(heading, cell));

    private static bool IsLabel(string heading) =>
        IsYear(heading) || heading is "Age" or "Respondent" or "Years worked";

    private static IEnumerable<string[]> Dates(string text, Func<DateTime, string> write) =>
        Cells(text, (_, cell) => Date(cell) is { } date ? write(date) : cell);

    private static IEnumerable<object?[]> Typed(string text) => Cells(text, TypedCell, heading => heading);

    private static object? TypedCell(string heading, string cell) =>
        cell switch
        {
            "" => null,
            _ when Number(cell) is { } number => IsPercent(heading) ? new Percentage(number) : number,
            _ when Date(cell) is { } date => date,
            _ => cell,
        };

    private static byte[] Join(IEnumerable<string[]> rows, string delimiter, bool quoteAll = false)
    {
        var lines = rows.Select(row => string.Join(delimiter, row.Select(Quoted)) + "\n");
        return Encoding.UTF8.GetBytes(string.Concat(lines));

        string Quoted(string cell)
        {
            var holdsDelimiter = cell.Contains(delimiter, StringComparison.Ordinal) && cell != "sep=;";
            return quoteAll || holdsDelimiter ? $"\"{cell}\"" : cell;
        }
    }
}

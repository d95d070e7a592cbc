using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>Reads numbers, years and dates as people write them. Each method gives null for what it cannot read.</summary>
internal static partial class CellText
{
    private static readonly string[] DateFormats =
    [
        "yyyy-M-d", "d/M/yyyy", "yyyy/M/d", "d-MMM-yyyy", "d-MMM-yy", "d MMM yyyy", "d MMMM yyyy", "d.M.yyyy", "d-M-yyyy", "d/M/yy",
        "d.M.yy", "d-MMMM-yyyy", "d-MMMM-yy", "MMM d, yyyy", "MMMM d, yyyy", "MMM-yyyy", "MMM yyyy", "MMMM-yyyy", "MMMM yyyy", "MMM-yy", "MMMM-yy", "yyyy-MM",
        "yyyy-M-d H:mm:ss", "yyyy-M-dTH:mm:ss", "d/M/yyyy H:mm", "d/M/yyyy H:mm:ss", "d/M/yyyy h:mm:ss tt",
    ];

    public static bool IsMissing(object? cell) => cell is null or "." or "-" or "–" or "—" or ".." or "..." or "NaN" or "NA" or "N/A" or "n/a" or "na" or "n.a." or "#N/A";

    public static double? Number(object? cell, bool decimalComma) => cell switch
    {
        double number => double.IsFinite(number) ? number : null,
        Percentage percentage => Number(percentage.Shown, decimalComma),
        string text => Number(text, decimalComma),
        _ => null,
    };

    /// <summary>A year, a financial year such as 2013-14 (named by its end), or a date's year.</summary>
    public static int? Year(object? cell)
    {
        if (cell is string text && FinancialYear().Match(text) is { Success: true } match)
        {
            var end = int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) + 1;
            var written = int.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture);
            return written == end || written == end % 100 ? end : null;
        }

        return Number(cell, decimalComma: false) is >= 1000 and <= 9999 and var year && double.IsInteger(year) ? (int)year : Date(cell)?.Year;
    }

    /// <summary>A day-first or ISO date, a month (as its first day), or a spreadsheet's serial number from 1927 on.</summary>
    public static DateOnly? Date(object? cell) => cell switch
    {
        DateTime date => DateOnly.FromDateTime(date),
        _ when Number(cell, decimalComma: false) is { } serial => serial is >= 10_000 and < 100_000 ? DateOnly.FromDateTime(DateTime.FromOADate(serial)) : null,
        string text when DateTime.TryParseExact(September().Replace(text, "Sep"), DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            => date.Year < 1000 ? null : DateOnly.FromDateTime(date),
        _ => null,
    };

    /// <summary>A heading without case, spaces or punctuation, and with % as pct.</summary>
    public static string Key(string heading) => string.Concat(heading.Replace("%", "pct", StringComparison.Ordinal).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static double? Number(string text, bool decimalComma)
    {
        const NumberStyles plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (decimalComma || !double.TryParse(text, plain, CultureInfo.InvariantCulture, out var value))
        {
            var bare = text.Replace('−', '-').Replace('–', '-');
            bare = Units().Replace(bare is ['(', .. var owed, ')'] ? "-" + owed : bare, "");
            if (!(decimalComma ? CommaNumber() : PointNumber()).IsMatch(bare))
            {
                return null;
            }

            var digits = string.Concat(bare.Where(c => !char.IsWhiteSpace(c) && c is not ('\'' or '’') && c != (decimalComma ? '.' : ','))).Replace(',', '.');
            value = double.Parse(digits, plain, CultureInfo.InvariantCulture);
        }

        return double.IsFinite(value) ? value : null;
    }

    [GeneratedRegex(@"^[+-]?([1-9][0-9]{0,2}([,\s'’][0-9]{3})+|[0-9]+|(?=\.[0-9]))(\.[0-9]+)?([eE][+-]?[0-9]+)?\z")]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"^[+-]?([1-9][0-9]{0,2}([.\s'’][0-9]{3})+|[0-9]+)(,[0-9]+)?([eE][+-]?[0-9]+)?\z")]
    private static partial Regex CommaNumber();

    [GeneratedRegex(@"(?<=^[+-]?)(?:AU?)?[$€£]\s*|\s?[%$€£]\z")]
    private static partial Regex Units();

    // Australian spreadsheets shorten September to four letters.
    [GeneratedRegex(@"Sept\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex September();

    [GeneratedRegex(@"^(?:FY ?)?([0-9]{4}) ?[-–/] ?([0-9]{2}|[0-9]{4})$")]
    private static partial Regex FinancialYear();
}

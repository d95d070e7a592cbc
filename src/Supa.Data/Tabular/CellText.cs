using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>
/// Reads numbers, years and dates as people write them. Each method gives null for what it cannot read.
/// </summary>
internal static partial class CellText
{
    private const int EarliestYear = 1000;
    private const int LatestYear = 9999;
    private const int LongestQuotation = 40;

    // A spreadsheet's day numbers from 1927 to 2173. Smaller ones could be years.
    private const int FirstSerialDay = 10_000;
    private const int SerialDayLimit = 100_000;

    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    // csharpier-ignore
    private static readonly string[] DateFormats =
    [
        "yyyy-M-d", "d/M/yyyy", "yyyy/M/d", "d-MMM-yyyy", "d-MMM-yy", "d MMM yyyy", "d MMMM yyyy", "d.M.yyyy",
        "d-M-yyyy", "d/M/yy", "d.M.yy", "d-MMMM-yyyy", "d-MMMM-yy", "MMM d, yyyy", "MMMM d, yyyy",

        // Months.
        "MMM-yyyy", "MMM yyyy", "MMMM-yyyy", "MMMM yyyy", "MMM-yy", "MMMM-yy", "yyyy-MM",

        // With a time of day.
        "yyyy-M-d H:mm:ss", "yyyy-M-dTH:mm:ss", "d/M/yyyy H:mm", "d/M/yyyy H:mm:ss", "d/M/yyyy h:mm:ss tt",
    ];

    public static bool IsMissing(object? cell) =>
        cell is null or "." or ".." or "..." or "-" or "–" or "—" || IsNotAvailable(cell);

    public static double? Number(object? cell, bool decimalComma) =>
        cell switch
        {
            double number => Finite(number),
            Percentage percentage => Finite(percentage.Shown),
            string text => Number(text, decimalComma),
            _ => null,
        };

    /// <summary>A year, a financial year such as 2013-14 (named by its end), or a date's year.</summary>
    public static int? Year(object? cell)
    {
        if (cell is string text && FinancialYear().Match(text) is { Success: true } match)
        {
            var end = Digits(match, "start") + 1;
            var written = Digits(match, "end");
            return written == end || written == end % 100 ? end : null;
        }

        var number = Number(cell, decimalComma: false);
        return Whole(number, EarliestYear, LatestYear) ?? Date(cell)?.Year;
    }

    /// <summary>
    /// A day-first or ISO date, a month (as its first day), or a spreadsheet's serial number from 1927 on.
    /// </summary>
    public static DateOnly? Date(object? cell) =>
        cell switch
        {
            DateTime date => DateOnly.FromDateTime(date),
            _ when Number(cell, decimalComma: false) is { } serial => SerialDate(serial),
            string text => WrittenDate(text),
            _ => null,
        };

    /// <summary>A heading without case, spaces or punctuation, and with % as pct.</summary>
    public static string Key(string heading)
    {
        var speltOut = heading.Replace("%", "pct", StringComparison.Ordinal);
        return string.Concat(speltOut.Where(char.IsLetterOrDigit)).ToLowerInvariant();
    }

    /// <summary>Whether two names are the same, but for case and outer spaces.</summary>
    public static bool Same(string? one, string other) =>
        string.Equals(one?.Trim(), other.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>The runs of letters and digits in a label, in lower case.</summary>
    public static string[] Words(string label) =>
        [.. Word().Matches(label).Select(word => word.Value.ToLowerInvariant())];

    /// <summary>A cell's text as a message gives it.</summary>
    public static string Quoted(string text) =>
        text.Length switch
        {
            0 => "blank",
            > LongestQuotation => $"'{text[..LongestQuotation]}…'",
            _ => $"'{text}'",
        };

    /// <summary>The number, if it is a whole one within these bounds.</summary>
    public static int? Whole(double? number, int least, int most) =>
        number >= least && number <= most && double.IsInteger(number.Value) ? (int)number : null;

    /// <summary>The value of a named group that matches only digits.</summary>
    public static int Digits(Match match, string group) =>
        int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    private static bool IsNotAvailable(object cell) =>
        cell is "NaN" or "NA" or "N/A" or "n/a" or "na" or "n.a." or "#N/A";

    private static double? Finite(double number) => double.IsFinite(number) ? number : null;

    private static double? Number(string text, bool decimalComma)
    {
        if (!decimalComma && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out var value))
        {
            return Finite(value);
        }

        var figure = WithoutUnits(text);
        var pattern = decimalComma ? CommaNumber() : PointNumber();
        if (!pattern.IsMatch(figure))
        {
            return null;
        }

        var thousandsMark = decimalComma ? '.' : ',';
        var ungrouped = figure.Where(mark =>
            mark != thousandsMark && mark is not ('\'' or '’') && !char.IsWhiteSpace(mark)
        );
        var withPoint = string.Concat(ungrouped).Replace(',', '.');
        return Finite(double.Parse(withPoint, Plain, CultureInfo.InvariantCulture));
    }

    // A negative may be written with a true minus sign, a dash or an accountant's brackets.
    private static string WithoutUnits(string text)
    {
        var hyphenated = text.Replace('−', '-').Replace('–', '-');
        var signed = hyphenated is ['(', .. var owed, ')'] ? "-" + owed : hyphenated;
        return Units().Replace(signed, "");
    }

    private static DateOnly? SerialDate(double serial) =>
        serial is >= FirstSerialDay and < SerialDayLimit ? DateOnly.FromDateTime(DateTime.FromOADate(serial)) : null;

    private static DateOnly? WrittenDate(string text)
    {
        var standard = September().Replace(text, "Sep");
        var isDate = DateTime.TryParseExact(
            standard,
            DateFormats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        );
        return isDate && date.Year >= EarliestYear ? DateOnly.FromDateTime(date) : null;
    }

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();

    // A sign, digits that may be grouped in threes, decimals and an exponent: -1,234.5e3.
    [GeneratedRegex(@"^[+-]?([1-9][0-9]{0,2}([,\s'’][0-9]{3})+|[0-9]+|(?=\.[0-9]))(\.[0-9]+)?([eE][+-]?[0-9]+)?\z")]
    private static partial Regex PointNumber();

    // The same with the marks exchanged: -1.234,5e3.
    [GeneratedRegex(@"^[+-]?([1-9][0-9]{0,2}([.\s'’][0-9]{3})+|[0-9]+)(,[0-9]+)?([eE][+-]?[0-9]+)?\z")]
    private static partial Regex CommaNumber();

    // A currency before the digits, or a currency or % after them.
    [GeneratedRegex(@"(?<=^[+-]?)(?:AU?)?[$€£]\s*|\s?[%$€£]\z")]
    private static partial Regex Units();

    // Australian spreadsheets shorten September to four letters.
    [GeneratedRegex(@"Sept\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex September();

    [GeneratedRegex(@"^(?:FY ?)?(?<start>[0-9]{4}) ?[-–/] ?(?<end>[0-9]{2}|[0-9]{4})$")]
    private static partial Regex FinancialYear();
}

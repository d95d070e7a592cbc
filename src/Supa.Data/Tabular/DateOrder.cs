using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>
/// Judges a column of dates as a whole, because 6/1/2014 by itself does not show that it is month first.
/// </summary>
internal sealed partial class DateOrder
{
    private const int LastMonth = 12;
    private const int LastDay = 31;

    private readonly List<object?[]> rows;
    private readonly object?[] cells;
    private readonly NumericDate[] dates;

    private DateOrder(List<object?[]> rows, int column)
    {
        this.rows = rows;
        cells = [.. rows.Select(row => row.ElementAtOrDefault(column))];
        dates = [.. cells.Select(Parse).OfType<NumericDate>()];
    }

    /// <summary>
    /// Why the column cannot be read as day first with two-digit years in 1950-2049, or null if it can.
    /// </summary>
    public static string? Doubt(List<object?[]> rows, int column)
    {
        var order = new DateOrder(rows, column);
        return order.MonthFirst() ?? order.JanuaryOrFirstDays() ?? order.HalfConverted() ?? order.UnclearCentury();
    }

    private static NumericDate? Parse(object? cell) =>
        cell is string text && NumericDateText().Match(text) is { Success: true } match
            ? new(CellText.Digits(match, "first"), CellText.Digits(match, "second"))
            : null;

    [GeneratedRegex(@"^(?<first>[0-9]{1,2})[/.-](?<second>[0-9]{1,2})[/.-](?:[0-9]{4}|[0-9]{2})(?: |\z)")]
    private static partial Regex NumericDateText();

    [GeneratedRegex(@"^(?![0-9]{4}).*[/.-][0-9]{2}\z")]
    private static partial Regex EndsInShortYear();

    private string? MonthFirst()
    {
        var row = Array.FindIndex(cells, cell => Parse(cell) is { MustBeMonthFirst: true });
        return row < 0
            ? null
            : Invariant($"row {row + 1} has '{cells[row]}', which is month first, and dates are read day first");
    }

    private string? JanuaryOrFirstDays()
    {
        var readsBothWays = dates.All(date => date.Second == 1) && dates.Any(date => date.First > 1);
        return readsBothWays && !SheetShowsDayFirst()
            ? "the dates could be days in January or, read month first, the first days of months"
            : null;
    }

    private bool SheetShowsDayFirst() =>
        rows.SelectMany(row => row).Any(cell => Parse(cell) is { MustBeDayFirst: true });

    // A month-first spreadsheet converts the day-first dates that it can, wrongly, and leaves the others as text.
    private string? HalfConverted()
    {
        var converted = cells.OfType<DateTime>().ToArray();
        var textIsAllLate = dates.Length > 0 && dates.All(date => date.MustBeDayFirst);
        var convertedAreAllEarly = converted.Length > 0 && converted.All(date => date.Day <= LastMonth);
        return textIsAllLate && convertedAreAllEarly
            ? "only the dates after the 12th are text, "
                + "so a spreadsheet has probably swapped the day and month of the others"
            : null;
    }

    // Years in the last and the first decade of 1950-2049 are more likely to be neighbours than ninety years apart.
    private string? UnclearCentury()
    {
        var shortDates = cells.OfType<string>().Where(text => EndsInShortYear().IsMatch(text));
        var years = shortDates.Select(text => CellText.Date(text)?.Year).ToArray();
        var straddlesFifty = years.Any(year => year >= 2040) && years.Any(year => year < 1960);
        return straddlesFifty
            ? "the years have two digits and lie on both sides of 50, so their century is unclear"
            : null;
    }

    /// <summary>The two numbers before the year in a date such as 30/6/2014.</summary>
    private sealed record NumericDate(int First, int Second)
    {
        public bool MustBeDayFirst => First > LastMonth;

        public bool MustBeMonthFirst => First <= LastMonth && Second is > LastMonth and <= LastDay;
    }
}

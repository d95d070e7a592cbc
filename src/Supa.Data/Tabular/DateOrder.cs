using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>Judges a column of dates as a whole, because 6/1/2014 by itself does not show that it is month first.</summary>
internal static partial class DateOrder
{
    /// <summary>Why the column cannot be read as day first with two-digit years in 1950-2049, or null if it can.</summary>
    public static string? Doubt(List<object?[]> rows, int column)
    {
        var cells = rows.Select(row => column < row.Length ? row[column] : null).ToArray();
        var dates = cells.Select(Parts).Index().Where(date => date.Item is not null).Select(date => (Row: date.Index + 1, date.Item!.Value.First, date.Item.Value.Second)).ToArray();
        if (Array.Find(dates, date => date is { First: <= 12, Second: > 12 and <= 31 }) is { Row: > 0 } monthFirst)
        {
            return Invariant($"row {monthFirst.Row} has '{cells[monthFirst.Row - 1]}', which is month first, and dates are read day first");
        }

        if (dates.All(date => date.Second == 1) && dates.Any(date => date.First > 1) && !rows.SelectMany(row => row).Any(cell => Parts(cell)?.First > 12))
        {
            return "the dates could be days in January or, read month first, the first days of months";
        }

        // A month-first spreadsheet converts the day-first dates that it can, wrongly, and leaves the others as text.
        var converted = cells.OfType<DateTime>().ToArray();
        if (dates.Length > 0 && dates.All(date => date.First > 12) && converted.Length > 0 && converted.All(date => date.Day <= 12))
        {
            return "only the dates after the 12th are text, so a spreadsheet has probably swapped the day and month of the others";
        }

        var shortYears = cells.OfType<string>().Where(text => ShortYear().IsMatch(text)).Select(text => CellText.Date(text)?.Year).ToArray();
        return shortYears.Any(year => year >= 2040) && shortYears.Any(year => year < 1960) ? "the years have two digits and lie on both sides of 50, so their century is unclear" : null;
    }

    private static (int First, int Second)? Parts(object? cell) => cell is string text && NumericDate().Match(text) is { Success: true, Groups: var parts }
        ? (int.Parse(parts[1].ValueSpan, CultureInfo.InvariantCulture), int.Parse(parts[2].ValueSpan, CultureInfo.InvariantCulture))
        : null;

    [GeneratedRegex(@"^([0-9]{1,2})[/.-]([0-9]{1,2})[/.-](?:[0-9]{4}|[0-9]{2})(?: |\z)")]
    private static partial Regex NumericDate();

    [GeneratedRegex(@"^(?![0-9]{4}).*[/.-][0-9]{2}\z")]
    private static partial Regex ShortYear();
}

namespace Supa.Data;

internal static class QuoteDates
{
    /// <summary>
    /// What a file holds for a date. If it has nothing, the error names the nearest date that it does have.
    /// </summary>
    public static T On<T>(this SortedList<DateOnly, T> days, DateOnly date, DataSource source)
    {
        if (days.TryGetValue(date, out var found))
        {
            return found;
        }

        var nearest = days.Keys.MinBy(day => Math.Abs(day.DayNumber - date.DayNumber));
        throw Guard.Error(
            $"{source.File} has no quotes on {date:O}. The nearest date is {nearest:O}, "
                + $"and the file runs from {days.Keys[0]:O} to {days.Keys[^1]:O}."
        );
    }
}

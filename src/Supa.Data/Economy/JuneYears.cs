namespace Supa.Data;

/// <summary>Takes a year to 30 June from a daily or monthly series, and refuses one that is incomplete.</summary>
internal static class JuneYears
{
    public const int June = 6;

    /// <summary>A market's last trading day in June is never before this.</summary>
    public const int LastTradingDay = 28;

    // Easter can close a market from the 29th of March.
    private const int LastWeekOfMonth = 24;

    private const int MonthsInYear = 12;

    /// <summary>The last calendar year in which the series runs to this day.</summary>
    public static int LastYearTo(this TimeSeries series, int month, int day = 1)
    {
        var last = series.Observations[^1].Date;
        return last >= new DateOnly(last.Year, month, day) ? last.Year : last.Year - 1;
    }

    /// <summary>A month's last value: its only one, or else one from its last week.</summary>
    public static double AtEndOf(this TimeSeries series, int year, int month)
    {
        var days = series.DaysOf(new(year, month, 1));
        var (date, value) = days[^1];
        Guard.Require(
            days.Length == 1 || date.Day >= LastWeekOfMonth,
            $"{series.Source.File}: {series.Id} has nothing for the end of {date:MMMM yyyy}, after {date:O}. "
                + $"Restore those days, or download the file again."
        );
        return value;
    }

    /// <summary>Every observation from July to June. Each month must have at least one.</summary>
    public static (DateOnly Date, double Value)[] InYearToJune(this TimeSeries series, int year)
    {
        var july = new DateOnly(year - 1, June + 1, 1);
        return [.. Enumerable.Range(0, MonthsInYear).SelectMany(month => series.DaysOf(july.AddMonths(month)))];
    }

    /// <summary>The same for a series in per cent, as decimals.</summary>
    public static IEnumerable<double> RatesInYearToJune(this TimeSeries series, int year) =>
        series.InYearToJune(year).Select(at => at.Value / 100);

    private static (DateOnly Date, double Value)[] DaysOf(this TimeSeries series, DateOnly month)
    {
        var next = month.AddMonths(1);
        var days = series.Observations.Where(at => at.Date >= month && at.Date < next).ToArray();
        Guard.Require(
            days.Length > 0,
            $"{series.Source.File}: {series.Id} has no value for {month:MMMM yyyy}. "
                + $"Restore it, or download the file again."
        );
        return days;
    }
}

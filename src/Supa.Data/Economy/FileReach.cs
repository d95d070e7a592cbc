namespace Supa.Data;

/// <summary>The last June year that a file completes.</summary>
internal sealed record FileReach(string File, int LastYear)
{
    /// <summary>For a series that must run to this day to complete a year.</summary>
    public FileReach(TimeSeries series, int month, int day = 1)
        : this(series.Source.File, series.LastYearTo(month, day)) { }
}

namespace Supa.Data;

/// <summary>Files are spliced by level, which is sound only if they agree where they meet.</summary>
internal static class JoinedLevels
{
    // A wider gap between two files is a change of base, and not a revision or a different hour's price.
    private const double LargestRevision = 0.03;

    /// <summary>Compares them in the first month that both should have.</summary>
    public static void Require(TimeSeries newer, TimeSeries older)
    {
        var first = newer.Observations[0].Date;
        var shared = newer.Observations.Select(MonthOf).Intersect(older.Observations.Select(MonthOf)).ToArray();
        Guard.Require(
            shared.Length > 0,
            $"{newer.Source.File} starts in {first:MMMM yyyy}, which {older.Source.File} does not cover, "
                + $"so they cannot be joined. Use releases that overlap."
        );
        Require(newer, older, shared[0]);
    }

    public static void Require(TimeSeries newer, TimeSeries older, DateOnly month)
    {
        var later = newer.AtEndOf(month.Year, month.Month);
        var earlier = older.AtEndOf(month.Year, month.Month);
        Guard.Require(
            Math.Abs((later / earlier) - 1) <= LargestRevision,
            $"{newer.Source.File} gives {later} for {month:MMMM yyyy} and {older.Source.File} gives {earlier}, "
                + $"so they are on different bases. Use releases of the same series."
        );
    }

    private static DateOnly MonthOf((DateOnly Date, double Value) at) => new(at.Date.Year, at.Date.Month, 1);
}

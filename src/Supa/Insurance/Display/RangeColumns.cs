using Supa.Simulation;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>The range that holds four years in five, which Lang (1998) shows throughout (paragraph 4.12).</summary>
internal static class RangeColumns
{
    public static double Width(this Distribution values) => values.Quantile(0.9).Value - values.Quantile(0.1).Value;

    /// <summary>Adds the mean, the median and the ends of the range.</summary>
    public static Table<T> WithRange<T>(this Table<T> table, Func<T, Distribution> values, string format) =>
        table
            .Column("Mean", row => values(row).Mean, format)
            .Column("10th percentile", row => values(row).Quantile(0.1), format)
            .Column("Median", row => values(row).Median, format)
            .Column("90th percentile", row => values(row).Quantile(0.9), format);
}

using Supa.Simulation;
using Supa.Tables;

namespace Supa.Insurance;

internal static class RangeColumns
{
    /// <summary>The width of the range that holds four years in five.</summary>
    public static double Width(this Distribution values) => values.Quantile(0.9).Value - values.Quantile(0.1).Value;

    /// <summary>Adds the mean and the range that holds four years in five.</summary>
    public static Table<T> WithRange<T>(this Table<T> table, Func<T, Distribution> values, string format) => table
        .Column("Mean", row => values(row).Mean, format)
        .Column("10th percentile", row => values(row).Quantile(0.1), format)
        .Column("Median", row => values(row).Median, format)
        .Column("90th percentile", row => values(row).Quantile(0.9), format);
}

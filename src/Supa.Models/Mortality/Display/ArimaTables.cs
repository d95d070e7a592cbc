using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Lays out fitted time series.</summary>
internal static class ArimaTables
{
    public static Table Of(ArimaProcess process) =>
        WithEstimates(Table.Of("Time-series model", [process]), one => one).WithWarnings(process.Warnings);

    public static Table<T> WithEstimates<T>(Table<T> table, Func<T, ArimaProcess> process) =>
        table
            .Column("Model", row => process(row).Order.ToString())
            .Column("Mean or drift", row => process(row).Mean)
            .Column("Autoregressive", row => Listed(process(row).Autoregressive))
            .Column("Moving average", row => Listed(process(row).MovingAverage))
            .Column("Volatility", row => process(row).Volatility)
            .Column("AICc", row => process(row).Aicc ?? double.NaN, "0.00");

    private static string Listed(IReadOnlyList<Estimate> coefficients) =>
        coefficients.Count == 0 ? "none" : string.Join(", ", coefficients.Select(one => one.ToString("0.000")));
}

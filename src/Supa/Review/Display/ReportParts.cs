using Supa.Statistics;
using Supa.Tables;

namespace Supa.Review;

/// <summary>What every kind of calibration report has.</summary>
internal static class ReportParts
{
    public static ReportSection Sources(
        IEnumerable<DataSource> sources,
        IEnumerable<string> warnings,
        params (string Label, object? Value)[] facts
    )
    {
        var rows = facts.Prepend((Label: "Kit version", Value: KitVersion.Number));
        var method = Table
            .Of("The fit", rows)
            .Column("Quantity", row => row.Label)
            .Column("Value", row => row.Value)
            .WithWarnings(warnings);
        var files = Table
            .Of("Sources", sources)
            .Column("File", source => source.File)
            .Column("Synthetic", source => source.IsSynthetic)
            .Column("SHA-256", source => source.Sha256);
        return new(
            "Sources and method",
            "A file with the same SHA-256 is the same data, byte for byte.",
            method,
            files
        );
    }

    /// <summary>Normality and independence, one row for each series.</summary>
    public static Table ResidualTests(IEnumerable<ResidualSeries> series, int lags) =>
        Table
            .Of("Tests of the residuals", series)
            .Column("Series", one => one.Name)
            .Column("Values", one => one.Count)
            .Column("Skewness", one => one.Skewness, "0.00")
            .Column("Excess kurtosis", one => one.ExcessKurtosis, "0.00")
            .Column("Jarque-Bera p", one => one.JarqueBera().PValue, "0.000")
            .Column("Lag-1 correlation", one => one.Autocorrelation(1).Value, "0.00")
            .Column(Invariant($"Ljung-Box p, lag {lags}"), one => one.LjungBox(lags).PValue, "0.000")
            .WithNotes(
                "A small p is evidence against normality (Jarque-Bera) or independence (Ljung-Box). "
                    + "Both are large-sample tests, and detect little in a short series."
            );
}

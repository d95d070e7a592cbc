namespace Supa.Economy;

/// <summary>The headings that a history's CSV file and its reader share. They are released, and never change.</summary>
internal static class SavedHistoryColumns
{
    public const string Year = "Year";
    public const string Quarter = "Quarter";
    public const string Inflation = "Inflation";
    public const string LongRate = "Long rate";

    /// <summary>The reader takes a file with this word at its head to be synthetic.</summary>
    public const string Synthetic = "Synthetic";

    /// <summary>The reader takes the returns of a history with this column to be proxies.</summary>
    public const string Proxies = "Proxy returns";

    /// <summary>An economic history's series that each year gives by itself.</summary>
    public static readonly Series[] RatesAndReturns =
    [
        Series.LongRate,
        Series.ShortRate,
        Series.AustralianShares,
        Series.InternationalShares,
        Series.AustralianBonds,
        Series.InternationalBonds,
    ];

    public static readonly Series[] Main = [Series.PriceInflation, Series.WageInflation, .. RatesAndReturns];

    /// <summary>The first year has no growth and so no row. These columns carry its figures.</summary>
    public static string YearBefore(Series series) => $"{series.Label()} a year before";
}

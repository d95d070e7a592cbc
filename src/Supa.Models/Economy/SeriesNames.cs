namespace Supa.Economy;

/// <summary>How series are named in tables and in files.</summary>
public static class SeriesNames
{
    /// <summary>The name for a reader, such as "Australian shares".</summary>
    public static string Label(this Series series)
    {
        var words = series.Key().Replace('_', ' ');
        return char.ToUpperInvariant(words[0]) + words[1..];
    }

    /// <summary>The name in files, such as "australian_shares".</summary>
    public static string Key(this Series series) =>
        series switch
        {
            Series.PriceInflation => "price_inflation",
            Series.WageInflation => "wage_inflation",
            Series.LongRate => "long_rate",
            Series.ShortRate => "short_rate",
            Series.DividendYield => "dividend_yield",
            Series.DividendGrowth => "dividend_growth",
            Series.SharePrices => "share_prices",
            Series.AustralianShares => "australian_shares",
            Series.InternationalShares => "international_shares",
            Series.AustralianBonds => "australian_bonds",
            Series.InternationalBonds => "international_bonds",
            Series.Cash => "cash",
            Series.Property => "property",
            Series.IndexedBonds => "indexed_bonds",
            Series.PropertyYield => "property_yield",
            Series.RentGrowth => "rent_growth",
            Series.GdpGrowth => "gdp_growth",
            _ => series.ToString(),
        };

    /// <summary>The keys with commas between, for a message.</summary>
    internal static string KeyList(this IEnumerable<Series> series) => string.Join(", ", series.Select(Key));
}

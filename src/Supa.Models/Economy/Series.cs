namespace Supa.Economy;

/// <summary>
/// What an economy can supply each year. Growth rates and returns are logarithmic: a dollar grows to e^x.
/// </summary>
public enum Series
{
    /// <summary>Growth of consumer prices, q.</summary>
    PriceInflation,

    /// <summary>Growth of wages, w.</summary>
    WageInflation,

    /// <summary>The ten-year government bond yield at the end of the year, l.</summary>
    LongRate,

    /// <summary>The 90-day bill rate at the end of the year, s.</summary>
    ShortRate,

    /// <summary>The dividend yield on Australian shares at the end of the year, y.</summary>
    DividendYield,

    /// <summary>Growth of dividends, d.</summary>
    DividendGrowth,

    /// <summary>Growth of Australian share prices, p.</summary>
    SharePrices,

    /// <summary>The total return on Australian shares, e.</summary>
    AustralianShares,

    /// <summary>The total return on international shares, n.</summary>
    InternationalShares,

    /// <summary>The total return on Australian bonds, b.</summary>
    AustralianBonds,

    /// <summary>The total return on hedged international bonds, o.</summary>
    InternationalBonds,

    /// <summary>The return on cash, c.</summary>
    Cash,

    /// <summary>The total return on property.</summary>
    Property,

    /// <summary>The total return on inflation-indexed bonds.</summary>
    IndexedBonds,

    /// <summary>The rental yield on property at the end of the year.</summary>
    PropertyYield,

    /// <summary>Growth of rents.</summary>
    RentGrowth,

    /// <summary>Growth of real gross domestic product.</summary>
    GdpGrowth,
}

namespace Supa.Economy;

/// <summary>Share and bond figures for one year to 30 June. Returns are effective total returns, as decimals.</summary>
/// <param name="SharePriceIndex">The Australian share price index at the end of the year.</param>
/// <param name="AustralianShares">The return on Australian shares, with dividends.</param>
/// <param name="InternationalShares">The return on international shares, in Australian dollars.</param>
/// <param name="AustralianBonds">The return on Australian bonds.</param>
/// <param name="InternationalBonds">The return on international bonds, hedged.</param>
public sealed record MarketYear(
    double SharePriceIndex,
    double AustralianShares,
    double InternationalShares,
    double AustralianBonds,
    double InternationalBonds
);

namespace Supa.Economy;

/// <summary>The observations at the end of one calendar quarter.</summary>
/// <param name="Year">The calendar year.</param>
/// <param name="Quarter">From 1, which ends in March, to 4.</param>
/// <param name="Gdp">Real gross domestic product, in any unit, or NaN in every quarter if there is none.</param>
/// <param name="Cpi">The consumer price index.</param>
/// <param name="SharePriceIndex">The share price index.</param>
/// <param name="LongRate">The ten-year bond yield, as a decimal.</param>
public sealed record EconomicQuarter(
    int Year,
    int Quarter,
    double Gdp,
    double Cpi,
    double SharePriceIndex,
    double LongRate
);

namespace Supa.Economy;

/// <summary>The observations for one year to 30 June. Rates are decimals.</summary>
/// <param name="Year">The calendar year in which it ends.</param>
/// <param name="Cpi">The consumer price index for the June quarter.</param>
/// <param name="Wages">Average weekly ordinary time earnings in May, or any wage index.</param>
/// <param name="LongRate">The ten-year government bond yield in June.</param>
/// <param name="ShortRate">The 90-day bank bill rate in June.</param>
/// <param name="Market">Share and bond figures, which are licensed and so may be absent.</param>
public sealed record EconomicYear(
    int Year,
    double Cpi,
    double Wages,
    double LongRate,
    double ShortRate,
    MarketYear? Market = null
);

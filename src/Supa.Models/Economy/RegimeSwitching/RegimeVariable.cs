namespace Supa.Economy;

/// <summary>One of the regime-switching model's four variables.</summary>
/// <param name="Index">Its place in a quarter's values and in a correlation matrix.</param>
/// <param name="Symbol">Its letter in a fit's symbols.</param>
/// <param name="Name">Its name for a reader.</param>
/// <param name="Property">The property of a <see cref="Regime"/> that holds its process.</param>
internal sealed record RegimeVariable(int Index, string Symbol, string Name, string Property)
{
    public const int Gdp = 0;
    public const int Inflation = 1;
    public const int SharePrices = 2;
    public const int BondYield = 3;
    public const int Count = 4;

    public static readonly RegimeVariable[] All =
    [
        new(Gdp, "g", "GDP growth", nameof(Regime.GdpGrowth)),
        new(Inflation, "q", "Change in inflation", nameof(Regime.InflationChange)),
        new(SharePrices, "p", "Share price growth", nameof(Regime.SharePriceGrowth)),
        new(BondYield, "l", "Change in log bond yield", nameof(Regime.BondYieldChange)),
    ];

    /// <summary>
    /// All four, or the three after GDP. Each variable depends only on its own lag, so those three follow the same
    /// model by themselves.
    /// </summary>
    public static RegimeVariable[] Modelled(bool hasGdp) => hasGdp ? All : All[Inflation..];
}

namespace Supa.Mortality;

/// <summary>What Lee-Carter's period index is refitted to, year by year, after the decomposition.</summary>
public enum IndexAdjustment
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>The year's total deaths (Lee and Carter, 1992).</summary>
    TotalDeaths,

    /// <summary>The year's life expectancy over the ages fitted (Lee and Miller, 2001).</summary>
    LifeExpectancy,

    /// <summary>The year's deaths at each age, by Poisson likelihood (Booth, Maindonald and Smith, 2002).</summary>
    DeathsByAge,
}

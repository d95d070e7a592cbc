namespace Supa.Insurance;

/// <summary>
/// A source of loss to an <see cref="AnnuityBook"/>. On every path the five add up to the whole loss.
/// </summary>
public enum AnnuityRisk
{
    /// <summary>A year's move in the curve, on the expected payments less the bonds.</summary>
    InterestRates,

    /// <summary>A year's return on shares, against cash.</summary>
    Shares,

    /// <summary>The population's death rates turning out other than expected.</summary>
    LongevityTrend,

    /// <summary>The chance of who dies when, given those rates. It fades as the book grows.</summary>
    RandomDeaths,

    /// <summary>The move in the curve, on the payments that were not expected.</summary>
    Interaction,
}

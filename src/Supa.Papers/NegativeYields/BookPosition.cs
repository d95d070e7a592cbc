namespace Supa.Papers;

/// <summary>A <see cref="GuaranteedBook"/> backed by one bond.</summary>
/// <param name="BondTerm">The bond's term in years.</param>
/// <param name="Yield">Its par yield, annual effective.</param>
/// <param name="AssetDuration">The bond's duration on the curve, in years.</param>
/// <param name="LiabilityDuration">The payments' duration on the curve, in years.</param>
/// <param name="Surplus">Assets less liabilities, in dollars at market value.</param>
/// <param name="SurplusIfRatesFall">The surplus if every zero rate falls by one percentage point.</param>
/// <param name="SurplusIfRatesRise">The surplus if every zero rate rises by one percentage point.</param>
public sealed record BookPosition(
    int BondTerm,
    double Yield,
    double AssetDuration,
    double LiabilityDuration,
    double Surplus,
    double SurplusIfRatesFall,
    double SurplusIfRatesRise
);

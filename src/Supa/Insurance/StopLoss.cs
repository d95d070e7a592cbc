namespace Supa.Insurance;

/// <summary>Reinsurance that pays all of a year's claims above a total. Amounts are in dollars.</summary>
/// <param name="Retention">The most that the insurer itself pays in the year.</param>
/// <param name="Premium">What the reinsurer charges.</param>
/// <exception cref="InputException">Either amount is negative.</exception>
public sealed record StopLoss(double Retention, double Premium)
{
    /// <summary>The most that the insurer itself pays in the year.</summary>
    public double Retention { get; } = Guard.NotNegative(Retention, "The stop loss's retention");

    /// <summary>What the reinsurer charges.</summary>
    public double Premium { get; } = Guard.NotNegative(Premium, "The stop loss's premium");
}

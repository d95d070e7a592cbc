namespace Supa.Retirement;

/// <summary>
/// A lifetime annuity that can be bought once, at the starting age. It is indexed to prices, and leaves nothing at
/// death.
/// </summary>
/// <param name="PayoutRate">The yearly payment for each dollar of the price. The first is paid at once.</param>
/// <param name="Share">The share of the balance that buys it, or null for the solver to choose.</param>
public sealed record AnnuityOffer(double PayoutRate, double? Share = null);

namespace Supa.Retirement;

/// <summary>How a retiree ranks uncertain lifetimes of spending, and what is left at death.</summary>
/// <remarks>
/// A year's spending is worth u(c) = c^(1 − γ) / (1 − γ), or ln c where γ is 1. A bequest W is worth
/// k u(threshold + W / k), with k = φ / (1 − φ), and is discounted like the next year's spending. The values are
/// checked when they are used.
/// </remarks>
/// <param name="RiskAversion">γ, above 0 and up to 20.</param>
/// <param name="DiscountFactor">β, the weight of next year against this one: above 0 and up to 1.</param>
public sealed record Preferences(double RiskAversion, double DiscountFactor)
{
    /// <summary>
    /// φ, from 0 to below 1: the share of a further dollar that someone about to die would leave. By default, none.
    /// </summary>
    public double BequestPhi { get; init; }

    /// <summary>The yearly spending, in dollars, below which someone about to die would leave nothing.</summary>
    public double BequestThreshold { get; init; }

    /// <summary>k: the bequest counts as this many years of spending.</summary>
    internal double BequestYears => BequestPhi / (1 - BequestPhi);

    /// <summary>The yearly spending that each of those years stands for.</summary>
    internal Lanes AsSpending(Lanes bequest) => Simulation.Simd.All(BequestThreshold) + (bequest / BequestYears);
}

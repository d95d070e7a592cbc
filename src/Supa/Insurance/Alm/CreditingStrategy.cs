namespace Supa.Insurance;

/// <summary>
/// Sets a crediting rate at the end of each year: the smoothed return, less the company's margin, plus a share of what policyholders
/// are owed from earlier years, and never below the guarantee.
/// </summary>
public sealed record CreditingStrategy
{
    /// <summary>No smoothing and no guarantee: policyholders get each year's return, less the margin.</summary>
    public static CreditingStrategy PassThrough { get; } = new() { Responsiveness = 1, Guarantee = null };

    /// <summary>The weight of this year's return in the smoothed return. A third spreads a shock over about three years.</summary>
    public double Responsiveness { get; init => field = Guard.Fraction(value, "The crediting rate's responsiveness"); } = 1.0 / 3;

    /// <summary>The share of past under-crediting that is made up each year, and of past over-crediting that is taken back.</summary>
    public double CatchUp { get; init => field = Guard.Fraction(value, "The crediting rate's catch-up"); }

    /// <summary>The lowest rate that can be credited, or null for none. Zero guarantees the balance.</summary>
    public double? Guarantee { get; init => field = value is { } rate ? Guard.Rate(rate, -0.5, 0.5, "The guaranteed crediting rate") : null; } = 0;
}

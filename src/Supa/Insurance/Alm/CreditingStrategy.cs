namespace Supa.Insurance;

/// <summary>How an investment account's crediting rate is set at the end of each year.</summary>
/// <remarks>
/// The smoothed return moves <see cref="Responsiveness"/> of the way to the year's return. The rate credited is that,
/// less the company's margin, plus <see cref="CatchUp"/> times what policyholders are owed from earlier years, and
/// never below the <see cref="Guarantee"/>.
/// </remarks>
public sealed record CreditingStrategy
{
    /// <summary>No smoothing and no guarantee: policyholders get each year's return, less the margin.</summary>
    public static CreditingStrategy PassThrough { get; } = new() { Responsiveness = 1, Guarantee = null };

    /// <summary>
    /// The weight of this year's return in the smoothed return. A third spreads a shock over about three years.
    /// </summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double Responsiveness
    {
        get;
        init => field = Guard.Fraction(value, "The crediting rate's responsiveness");
    } = 1.0 / 3;

    /// <summary>
    /// The share of past under-crediting that is made up each year, and of past over-crediting that is taken back.
    /// </summary>
    /// <exception cref="InputException">It is not from 0 to 1.</exception>
    public double CatchUp
    {
        get;
        init => field = Guard.Fraction(value, "The crediting rate's catch-up");
    }

    /// <summary>The lowest yearly rate that can be credited, or null for none. Zero guarantees the balance.</summary>
    /// <exception cref="InputException">It is not from −0.5 to 0.5.</exception>
    public double? Guarantee
    {
        get;
        init => field = value is { } rate ? Guard.Rate(rate, -0.5, 0.5, "The guaranteed crediting rate") : null;
    } = 0;
}

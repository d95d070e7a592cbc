namespace Supa.Mortality;

/// <summary>One death probability, as forecast and as it turned out.</summary>
/// <param name="Age">The age.</param>
/// <param name="Year">The year.</param>
/// <param name="Observed">The crude death probability.</param>
/// <param name="Median">The forecast's median.</param>
/// <param name="Interval">The forecast's interval for the underlying death probability.</param>
/// <param name="IntervalWithNoise">
/// The same, widened by the Poisson noise that a crude rate has on the actual exposure.
/// </param>
public sealed record BacktestCell(
    int Age,
    int Year,
    double Observed,
    double Median,
    (double Lower, double Upper) Interval,
    (double Lower, double Upper) IntervalWithNoise
)
{
    /// <summary>Whether the outcome fell within <see cref="Interval"/>.</summary>
    public bool Covered => Observed >= Interval.Lower && Observed <= Interval.Upper;

    /// <summary>Whether the outcome fell within <see cref="IntervalWithNoise"/>.</summary>
    public bool CoveredWithNoise => Observed >= IntervalWithNoise.Lower && Observed <= IntervalWithNoise.Upper;

    /// <summary>
    /// The median's error as a share of itself. It is positive where mortality fell faster than forecast.
    /// </summary>
    public double Error => 1 - (Observed / Median);
}

using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>Koller (2011): independent normal shocks with mean −σ²/2, so that e^X has mean 1.</summary>
/// <param name="volatility">σ, the standard deviation of each year's shock, as a decimal.</param>
/// <param name="warnings">What a reader must be told about where σ came from.</param>
/// <exception cref="InputException">The volatility is not from 0 to 1.</exception>
public sealed class LognormalShocks(double volatility, params IEnumerable<string> warnings)
    : MortalityShocks(Invariant($"lognormal shocks of {volatility:0.##%}"), warnings)
{
    /// <summary>σ, the standard deviation of each year's shock.</summary>
    public double Volatility { get; } = Guard.Fraction(volatility, "The volatility of the shocks");

    private protected override IEnumerable<Setting> OwnSettings => [new(nameof(Volatility), Volatility)];

    // X = σ Z + σ (−σ/2).
    internal override void Add(RandomDraws random, int step, PathValues memory, PathValues total)
    {
        random.NextNormal(memory);
        Simd.AddScaled(memory, Volatility, total);
        memory.Fill(-Volatility / 2);
        Simd.AddScaled(memory, Volatility, total);
    }
}

namespace Supa.Mortality;

/// <summary>One population of a <see cref="CoherentFit"/>.</summary>
public sealed class CoherentPopulation
{
    internal CoherentPopulation(
        MortalitySurface surface,
        MortalityParameters parameters,
        double commonShare,
        double share
    )
    {
        Surface = surface;
        Parameters = parameters;
        CommonShare = commonShare;
        Share = share;
    }

    /// <summary>Its data.</summary>
    public MortalitySurface Surface { get; }

    /// <summary>
    /// a(x), the common terms, and then its own. The first B sums to 1, and the squares of every other response do.
    /// </summary>
    public MortalityParameters Parameters { get; }

    /// <summary>The share of its log rates' variation about a(x) that the common terms explain.</summary>
    public double CommonShare { get; }

    /// <summary>The share that they and its own terms explain.</summary>
    public double Share { get; }
}

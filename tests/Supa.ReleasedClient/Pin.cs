namespace Supa.ReleasedClient;

/// <summary>Some seeded results that are part of the release.</summary>
/// <param name="Name">The line of recorded/results.txt that holds them.</param>
/// <param name="Compute">Works them out.</param>
/// <param name="Tolerance">Relative. Zero, but for results of a fit, whose last bits follow the maths library.</param>
public sealed record Pin(string Name, Func<double[]> Compute, double Tolerance = 0)
{
    internal const double Fitted = 1e-7;

    /// <summary>Every pin. The folder holds the files that release 1.0.0 saved.</summary>
    public static IEnumerable<Pin> All(string savedFolder) =>
        [
            .. EconomyPins.All(savedFolder),
            .. MortalityPins.All(savedFolder),
            .. RetirementPins.All(savedFolder),
            .. InsurancePins.All(),
            .. CurvePins.All(savedFolder),
            .. OwnModels.All(),
        ];
}

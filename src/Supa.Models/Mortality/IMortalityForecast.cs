namespace Supa.Mortality;

/// <summary>
/// Mortality that has a central estimate for every age and year, whether or not it is also stochastic.
/// </summary>
public interface IMortalityForecast : IMortality
{
    /// <summary>The ages that it can follow. Death is certain within the last.</summary>
    Ages CoveredAges { get; }

    /// <summary>
    /// The central estimate of the chance, q, that a life of exactly this age at the start of this year dies within it.
    /// </summary>
    /// <exception cref="InputException">The mortality does not cover that age or year.</exception>
    double DeathProbability(int age, int year);
}

namespace Supa.Mortality;

/// <summary>The distribution that a fit gives the number of deaths.</summary>
public enum Likelihood
{
    /// <summary>Poisson, with mean m times the central exposure.</summary>
    Poisson,

    /// <summary>
    /// Binomial, with chance q, among an initial exposure of the central exposure plus half of the deaths.
    /// </summary>
    Binomial,
}

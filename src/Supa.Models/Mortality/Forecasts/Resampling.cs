namespace Supa.Mortality;

/// <summary>How a parameter bootstrap makes each new set of deaths.</summary>
public enum Resampling
{
    /// <summary>
    /// Draws each cell from the model's distribution, with the observed deaths as its mean (Brouhns, Denuit and Van
    /// Keilegom, 2005).
    /// </summary>
    Semiparametric,

    /// <summary>
    /// Resamples the deviance residuals and turns them back into deaths (Koissi, Shapiro and Högnäs, 2006). It keeps
    /// any overdispersion.
    /// </summary>
    Residual,
}

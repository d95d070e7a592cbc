namespace Supa.Mortality;

/// <summary>How the time series of cohort effects, or of a coherent model's own indexes, is fitted.</summary>
public enum CohortEstimator
{
    /// <summary>Least squares, given the first cohorts, as in release 1.0.0. The result may be explosive.</summary>
    LeastSquares,

    /// <summary>The exact Gaussian likelihood, with a stationary start. The result is always stationary.</summary>
    MaximumLikelihood,
}

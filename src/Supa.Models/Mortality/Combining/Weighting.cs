namespace Supa.Mortality;

/// <summary>How a back-test's scores become the weights of a combined forecast.</summary>
public enum Weighting
{
    /// <summary>
    /// In inverse proportion to the square of the interval score, which judges spread as well as level.
    /// </summary>
    Intervals,

    /// <summary>In inverse proportion to the mean squared error of the median.</summary>
    Points,

    /// <summary>The same for each.</summary>
    Equal,
}

namespace Supa.Economy;

/// <summary>The mean and standard deviation of a series' yearly values.</summary>
/// <param name="Mean">The mean.</param>
/// <param name="StandardDeviation">The standard deviation.</param>
public sealed record SeriesMoments(Estimate Mean, Estimate StandardDeviation);

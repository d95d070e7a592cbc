namespace Supa.Finance;

/// <summary>An asset as mean-variance analysis sees it.</summary>
/// <param name="Name">Its name in tables and charts.</param>
/// <param name="ExpectedReturn">The mean of its yearly return, as a decimal.</param>
/// <param name="StandardDeviation">The standard deviation of that return: 0 if it is free of risk.</param>
public sealed record Investment(string Name, double ExpectedReturn, double StandardDeviation);

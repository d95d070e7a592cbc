namespace Supa.Mortality;

/// <summary>What becomes of those who enter one band. All the columns of a life table follow from these.</summary>
/// <param name="Probability">q.</param>
/// <param name="YearsLivedByDying">a.</param>
internal readonly record struct BandDeaths(double Probability, double YearsLivedByDying)
{
    /// <summary>The number of deaths that it was estimated from, or 0 if it is taken as known.</summary>
    public double Observed { get; init; }

    public static BandDeaths OpenGroup(double expectancy) => new(Probability: 1, expectancy);

    /// <summary>L / l.</summary>
    public double YearsLived(int width) => (width * (1 - Probability)) + (YearsLivedByDying * Probability);

    /// <summary>
    /// What chance in its deaths adds to the variance of the expectancy at its first age (Chiang, 1984). In an open
    /// group, that is the variance of 1/m.
    /// </summary>
    public double Variance(int width, double nextExpectancy)
    {
        if (Observed == 0)
        {
            return 0;
        }

        if (Probability == 1)
        {
            return YearsLivedByDying * YearsLivedByDying / Observed;
        }

        var yearsLost = width - YearsLivedByDying + nextExpectancy;
        return yearsLost * yearsLost * Probability * Probability * (1 - Probability) / Observed;
    }
}

namespace Supa.Mortality;

/// <summary>Patterns in values by age and year.</summary>
public static class SurfaceDiagnostics
{
    /// <summary>
    /// Each death probability's fall from one year to the next, 1 − q(x, t + 1) / q(x, t), dated by the earlier year.
    /// </summary>
    /// <exception cref="InputException">There is only one year.</exception>
    public static AgeYearValues Improvements(this AgeYearValues deathProbabilities)
    {
        var q = Guard.NotNull(deathProbabilities);
        Guard.Require(q.Years.Count > 1, $"{q.Name} has only one year, so it shows no improvement. Use at least two.");
        double Fall(int age, int year) => q[age, year] > 0 ? 1 - (q[age, year + 1] / q[age, year]) : double.NaN;
        return q.Derive("Improvement in a year", q.Ages, Years.From(q.Years.First, q.Years.Last - 1), Fall);
    }

    /// <summary>Where mortality at an age exceeds that at the next.</summary>
    /// <exception cref="InputException">There is only one age.</exception>
    public static Crossovers Crossovers(this AgeYearValues deathProbabilities) =>
        new(Guard.NotNull(deathProbabilities));

    /// <summary>Tests whether the values depend on age or year.</summary>
    /// <exception cref="InputException">
    /// There are too few cells, or a level for each age and year fits them exactly.
    /// </exception>
    public static AgeYearAnova Anova(this AgeYearValues values) => new(Guard.NotNull(values));
}

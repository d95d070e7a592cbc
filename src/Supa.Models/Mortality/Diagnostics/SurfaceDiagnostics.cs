namespace Supa.Mortality;

/// <summary>Patterns in values by age and year.</summary>
public static class SurfaceDiagnostics
{
    /// <summary>Each death probability's fall from one year to the next, 1 − q(x, t + 1) / q(x, t), dated by the earlier year.</summary>
    public static AgeYearValues Improvements(this AgeYearValues deathProbabilities)
    {
        var q = deathProbabilities;
        Guard.Require(q.Years.Count > 1, $"{q.Name} has only one year, so it shows no improvement. Use at least two.");
        return new("Improvement in a year", q.Ages, Years.From(q.Years.First, q.Years.Last - 1), (age, year) => q[age, year] > 0 ? 1 - (q[age, year + 1] / q[age, year]) : double.NaN, q.Warnings);
    }

    /// <summary>Where mortality at an age exceeds that at the next.</summary>
    public static Crossovers Crossovers(this AgeYearValues deathProbabilities) => new(deathProbabilities);

    /// <summary>Tests whether the values depend on age or year.</summary>
    public static AgeYearAnova Anova(this AgeYearValues values) => new(values);
}

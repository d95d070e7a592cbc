namespace Supa.Mortality;

/// <summary>One age or band of a life table that begins with 100,000 lives.</summary>
/// <param name="Age">x, its first age.</param>
/// <param name="Rate">m, the deaths for each year lived.</param>
/// <param name="DeathProbability">q, the chance that one who enters it dies within it.</param>
/// <param name="YearsLivedByDying">a, the mean years lived within it by those who die there.</param>
/// <param name="Survivors">l, the number who enter it.</param>
/// <param name="Deaths">d, the number who die within it.</param>
/// <param name="YearsLived">L, the years lived within it.</param>
/// <param name="YearsRemaining">T, the years lived within it and above it.</param>
/// <param name="Expectancy">
/// e = T / l, in years. It has a standard error where the table comes from counts of deaths.
/// </param>
public sealed record LifeTableRow(
    int Age,
    double Rate,
    double DeathProbability,
    double YearsLivedByDying,
    double Survivors,
    double Deaths,
    double YearsLived,
    double YearsRemaining,
    Estimate Expectancy
);

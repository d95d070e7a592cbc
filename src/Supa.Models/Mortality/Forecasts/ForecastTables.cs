using Supa.Finance;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Life tables and values on any forecast's central estimate.</summary>
public static class ForecastTables
{
    /// <summary>The table of one calendar year's rates.</summary>
    public static LifeTable PeriodTable(this IMortalityForecast forecast, int year) => LifeTable
        .FromDeathProbabilities(Invariant($"{forecast.Name} in {year}"), forecast.CoveredAges.First, forecast.CoveredAges.Select(age => forecast.DeathProbability(age, year)))
        .WithWarnings(forecast.Warnings);

    /// <summary>The table of the rates that those who are <paramref name="age"/> in <paramref name="year"/> will meet as they grow older.</summary>
    public static LifeTable CohortTable(this IMortalityForecast forecast, int age, int year) => LifeTable
        .FromDeathProbabilities(
            Invariant($"{forecast.Name}, aged {age} in {year}"), age, Ages.From(age, Math.Max(age, forecast.CoveredAges.Last)).Select(later => forecast.DeathProbability(later, year + later - age)))
        .WithWarnings(forecast.Warnings);

    /// <summary>A cohort's expected whole years of life, counting at most <paramref name="years"/> if that is given.</summary>
    public static double CurtateExpectancy(this IMortalityForecast forecast, int age, int year, int? years = null) => forecast.AnnuityValue(age, year, InterestRate.Zero, years);

    /// <summary>The value of 1 paid at the end of each year that a member of a cohort survives, for at most <paramref name="years"/> if that is given.</summary>
    /// <remarks>For any other annuity or insurance, value it on <c>Life.Aged(age, forecast.CohortTable(age, year))</c>.</remarks>
    public static double AnnuityValue(this IMortalityForecast forecast, int age, int year, IDiscount discount, int? years = null)
    {
        var table = forecast.CohortTable(age, year);
        var term = Guard.InRange(years ?? Ages.Limit + 1, 0, Ages.Limit + 1, "The annuity's term, in years,");
        var alive = 1 - table.DeathProbability(age);
        var value = 0.0;
        for (var payment = 1; payment <= term && alive > 0; payment++)
        {
            value += alive * discount.Discount(payment);
            alive *= 1 - table.DeathProbability(age + payment);
        }

        return value;
    }

    /// <summary>The central death probabilities over a grid.</summary>
    public static AgeYearValues DeathProbabilities(this IMortalityForecast forecast, Ages ages, Years years) =>
        new($"Death probability, {forecast.Name}", ages, years, forecast.DeathProbability, forecast.Warnings);

    /// <summary>The same mortality with every death probability multiplied by <paramref name="factor"/>.</summary>
    public static StressedMortality Stressed(this IMortalityForecast forecast, double factor) => new(forecast, factor);

    /// <summary>APRA's longevity stress, a fall of 20% in every death probability (LPS 115, as Shi and Browne quote it).</summary>
    public static StressedMortality ApraStress(this IMortalityForecast forecast) => new(forecast, 0.8);

    /// <summary>Takes the ages below this forecast's first from another, so that a model of old age can follow a working life.</summary>
    public static SplicedMortality WithYoungerAges(this IMortalityForecast forecast, IMortalityForecast younger) => new(younger, forecast);

    /// <summary>Carries a life table forward from the year that it describes.</summary>
    public static ImprovedTable Improved(this LifeTable table, ImprovementScale scale, int baseYear) => new(table, scale, baseYear);

    /// <summary>Makes the central estimate stochastic, by the method of Shi and Browne (2016).</summary>
    /// <param name="forecast">The central estimate. Any randomness of its own is not used.</param>
    /// <param name="shocks">Where the yearly shocks come from.</param>
    /// <param name="firstYear">The first year that is shocked.</param>
    /// <param name="structure">Whether ages share their shocks.</param>
    public static MortalityOverlay Overlay(this IMortalityForecast forecast, MortalityShocks shocks, int firstYear, ShockStructure structure = ShockStructure.Shared) =>
        new(forecast, shocks, firstYear, structure);

    internal static Table Describe(this IMortalityForecast forecast) =>
        Table.OfValues("Mortality", ("Basis", forecast.Name, Formats.General), ("Ages covered", forecast.CoveredAges, Formats.General)).WithWarnings(forecast.Warnings);
}

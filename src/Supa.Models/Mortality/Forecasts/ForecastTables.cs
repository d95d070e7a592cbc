using Supa.Finance;

namespace Supa.Mortality;

/// <summary>Life tables and values on any forecast's central estimate.</summary>
public static class ForecastTables
{
    private const int LongestTerm = Ages.Limit + 1;

    /// <summary>The table of one calendar year's rates.</summary>
    /// <exception cref="InputException">The forecast does not cover the year.</exception>
    public static LifeTable PeriodTable(this IMortalityForecast forecast, int year)
    {
        var ages = Guard.NotNull(forecast).CoveredAges;
        var q = ages.Select(age => forecast.DeathProbability(age, year));
        return TableFrom(forecast, Invariant($"{forecast.Name} in {year}"), ages.First, q);
    }

    /// <summary>
    /// The table of the rates that those who are <paramref name="age"/> in <paramref name="year"/> will meet as they
    /// grow older.
    /// </summary>
    /// <exception cref="InputException">The forecast does not cover the cohort.</exception>
    public static LifeTable CohortTable(this IMortalityForecast forecast, int age, int year)
    {
        Guard.NotNull(forecast);

        // An age above those covered is kept, so that the forecast refuses it in its own words.
        var ages = Ages.From(age, Math.Max(age, forecast.CoveredAges.Last));
        var q = ages.Select(later => forecast.DeathProbability(later, year + later - age));
        return TableFrom(forecast, Invariant($"{forecast.Name}, aged {age} in {year}"), age, q);
    }

    /// <summary>
    /// A cohort's expected whole years of life, counting at most <paramref name="years"/> if that is given.
    /// </summary>
    /// <inheritdoc cref="AnnuityValue" path="/exception"/>
    public static double CurtateExpectancy(this IMortalityForecast forecast, int age, int year, int? years = null) =>
        forecast.AnnuityValue(age, year, InterestRate.Zero, years);

    /// <summary>
    /// The value of 1 paid at the end of each year that a member of a cohort survives, for at most
    /// <paramref name="years"/> if that is given.
    /// </summary>
    /// <remarks>
    /// Σ v(k) ₖp(x), from k = 1. For any other annuity or insurance, value it on <c>Life.Aged(age,
    /// forecast.CohortTable(age, year))</c>.
    /// </remarks>
    /// <exception cref="InputException">
    /// The forecast does not cover the cohort, or the term is not from 0 to 131 years.
    /// </exception>
    public static double AnnuityValue(
        this IMortalityForecast forecast,
        int age,
        int year,
        IDiscount discount,
        int? years = null
    )
    {
        Guard.NotNull(discount);
        var table = forecast.CohortTable(age, year);
        var term = Guard.InRange(years ?? LongestTerm, 0, LongestTerm, "The annuity's term, in years,");
        return table.AnnuityInArrears(age, term, payment => discount.Discount(payment));
    }

    /// <summary>The central death probabilities over a grid.</summary>
    /// <exception cref="InputException">The forecast does not cover the grid.</exception>
    public static AgeYearValues DeathProbabilities(this IMortalityForecast forecast, Ages ages, Years years)
    {
        var name = $"Death probability, {Guard.NotNull(forecast).Name}";
        return new(name, ages, years, forecast.DeathProbability, forecast.Warnings) { Sources = forecast.Sources };
    }

    /// <summary>The same mortality with every death probability multiplied by <paramref name="factor"/>.</summary>
    /// <exception cref="InputException">The factor is not from 0 to 10.</exception>
    public static StressedMortality Stressed(this IMortalityForecast forecast, double factor) =>
        new(Guard.NotNull(forecast), factor);

    /// <summary>
    /// APRA's longevity stress, a fall of 20% in every death probability (LPS 115, as Shi and Browne quote it).
    /// </summary>
    public static StressedMortality ApraStress(this IMortalityForecast forecast) =>
        forecast.Stressed(StressedMortality.ApraFactor);

    /// <summary>
    /// Takes the ages below this forecast's first from another, so that a model of old age can follow a working life.
    /// </summary>
    /// <exception cref="InputException">The other does not begin earlier and reach this one's first age.</exception>
    public static SplicedMortality WithYoungerAges(this IMortalityForecast forecast, IMortalityForecast younger) =>
        new(Guard.NotNull(younger), older: Guard.NotNull(forecast));

    /// <summary>Carries a life table forward from the year that it describes.</summary>
    /// <exception cref="InputException">The base year does not have four digits.</exception>
    public static ImprovedTable Improved(this LifeTable table, ImprovementScale scale, int baseYear) =>
        new(Guard.NotNull(table), Guard.NotNull(scale), baseYear);

    /// <summary>Makes the central estimate stochastic, by the method of Shi and Browne (2016).</summary>
    /// <param name="forecast">The central estimate. Any randomness of its own is not used.</param>
    /// <param name="shocks">Where the yearly shocks come from.</param>
    /// <param name="firstYear">The first year that is shocked.</param>
    /// <param name="structure">Whether ages share their shocks.</param>
    /// <exception cref="InputException">The first year does not have four digits.</exception>
    public static MortalityOverlay Overlay(
        this IMortalityForecast forecast,
        MortalityShocks shocks,
        int firstYear,
        ShockStructure structure = ShockStructure.Shared
    ) => new(Guard.NotNull(forecast), Guard.NotNull(shocks), firstYear, structure);

    private static LifeTable TableFrom(IMortalityForecast forecast, string name, int firstAge, IEnumerable<double> q)
    {
        var table = LifeTable.FromDeathProbabilities(name, firstAge, q);
        return table.WithWarnings(forecast.Warnings).WithSources(forecast.Sources);
    }
}

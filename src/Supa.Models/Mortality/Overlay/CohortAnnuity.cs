using Supa.Finance;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// 1 a year, in arrears, to each survivor of a cohort so large that only the trend of mortality is uncertain.
/// </summary>
/// <param name="Age">The cohort's exact age at the start.</param>
/// <param name="Year">The calendar year at the start.</param>
/// <param name="Discount">The interest rate or curve.</param>
/// <param name="Years">The most payments, or null for life.</param>
public sealed record CohortAnnuity(int Age, int Year, IDiscount Discount, int? Years = null)
{
    /// <summary>The interest rate or curve.</summary>
    public IDiscount Discount
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Discount);

    /// <summary>The most payments, or null for life.</summary>
    public int? Years { get; init; } = Years;

    /// <summary>The value on a central estimate.</summary>
    /// <inheritdoc cref="ForecastTables.AnnuityValue" path="/exception"/>
    public double Value(IMortalityForecast mortality) =>
        Guard.NotNull(mortality).AnnuityValue(Age, Year, Discount, Years);

    /// <summary>
    /// The expected number of payments on a central estimate: the curtate life expectancy over the term.
    /// </summary>
    /// <inheritdoc cref="ForecastTables.AnnuityValue" path="/exception"/>
    public double Expectancy(IMortalityForecast mortality) =>
        Guard.NotNull(mortality).CurtateExpectancy(Age, Year, Years);

    /// <summary>The value on each path of a stochastic mortality.</summary>
    /// <exception cref="InputException">
    /// The mortality does not cover the cohort, the annuity never pays, or the term or paths are out of range.
    /// </exception>
    public AnnuityOutcome Simulate(IMortalityForecast mortality, int paths = 10_000, int seed = 1) =>
        Simulate(mortality, new RunOptions(paths, seed));

    /// <summary>The same, with threads, progress and cancellation.</summary>
    /// <inheritdoc cref="Simulate(IMortalityForecast, int, int)" path="/exception"/>
    public AnnuityOutcome Simulate(IMortalityForecast mortality, RunOptions options) =>
        new(this, Guard.NotNull(mortality), Guard.NotNull(options));

    /// <summary>Nobody outlives the last of the ages, so the last payment is on reaching it.</summary>
    internal int MostPayments(Ages ages) => Math.Min(Years ?? int.MaxValue, ages.Last - Age);
}

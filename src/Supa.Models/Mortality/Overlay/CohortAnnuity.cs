using Supa.Finance;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>1 a year, in arrears, to each survivor of a cohort so large that only the trend of mortality is uncertain.</summary>
/// <param name="Age">The cohort's exact age at the start.</param>
/// <param name="Year">The calendar year at the start.</param>
/// <param name="Discount">The interest rate or curve.</param>
/// <param name="Years">The most payments, or null for life.</param>
public sealed record CohortAnnuity(int Age, int Year, IDiscount Discount, int? Years = null)
{
    /// <summary>The value on a central estimate.</summary>
    public double Value(IMortalityForecast mortality) => mortality.AnnuityValue(Age, Year, Discount, Years);

    /// <summary>The expected number of payments on a central estimate: the curtate life expectancy over the term.</summary>
    public double Expectancy(IMortalityForecast mortality) => mortality.CurtateExpectancy(Age, Year, Years);

    /// <summary>The value on each path of a stochastic mortality.</summary>
    public AnnuityOutcome Simulate(IMortalityForecast mortality, int paths = 10_000, int seed = 1) => Simulate(mortality, new RunOptions(paths, seed));

    /// <summary>The same, with threads, progress and cancellation.</summary>
    public AnnuityOutcome Simulate(IMortalityForecast mortality, RunOptions options) => new(this, mortality, options);
}

using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>A cohort that follows the central estimate on every path.</summary>
internal sealed class CentralPaths : MortalityPaths
{
    private readonly IMortalityForecast forecast;
    private int age;
    private int year;

    public CentralPaths(PathBlock block, IMortalityForecast forecast, int age, int year)
        : base(block)
    {
        // Asking for the first cell refuses a cohort that the forecast does not cover.
        _ = forecast.DeathProbability(age, year);
        this.forecast = forecast;
        this.age = age;
        this.year = year;
    }

    public override void Advance()
    {
        if (age >= forecast.CoveredAges.Last)
        {
            Hazard.Fill(double.PositiveInfinity);
            return;
        }

        Hazard.Fill(Hazards.FromProbability(forecast.DeathProbability(age, year)));
        age++;
        year++;
    }
}

using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>Simulated death probabilities at fixed ages, as against along one cohort.</summary>
public static class RateSimulation
{
    /// <summary>The death probability at one age in each of a run of years.</summary>
    public static Fan SimulateAge(this IMortality mortality, int age, Years years, int paths = 10_000, int seed = 1) =>
        new(Invariant($"Death probability at age {age}"), "Year", years.First, Simulate(mortality, Ages.From(age, age), years, new(paths, seed)), "0.00000");

    /// <summary>The death probability at one age over its central estimate: for an overlay, the factor C.</summary>
    public static Fan SimulateRatio(this IMortalityForecast mortality, int age, Years years, int paths = 10_000, int seed = 1)
    {
        var values = Simulate(mortality, Ages.From(age, age), years, new(paths, seed));
        double[][] ratios = [.. years.Select(year => mortality.DeathProbability(age, year)).Zip(values, (central, row) => Array.ConvertAll(row, q => q / central))];
        return new("Ratio to the central estimate", "Year", years.First, ratios, "0.000");
    }

    /// <summary>Every death probability in a grid, on each of a few paths.</summary>
    public static IReadOnlyList<AgeYearValues> SimulateSurfaces(this IMortality mortality, Ages ages, Years years, int paths = 100, int seed = 1)
    {
        var values = Simulate(mortality, ages, years, new(paths, seed));
        var warnings = mortality.Warnings;
        return [.. Enumerable.Range(0, values[0].Length).Select(path => new AgeYearValues("Simulated death probability", ages, years, (age, year) => values[Place(ages, years, age, year)][path], warnings))];
    }

    internal static int Place(Ages ages, Years years, int age, int year) => ((age - ages.First) * years.Count) + year - years.First;

    /// <summary>Each cell's paths. Cohorts share their trend by calendar year, so following each diagonal gives one coherent surface.</summary>
    internal static double[][] Simulate(IMortality mortality, Ages ages, Years years, RunOptions options)
    {
        const long limit = 100_000_000;
        Guard.InRange(years.Count, 1, RunOptions.YearLimit, "The number of years");
        Guard.Require(
            (long)ages.Count * years.Count * Math.Min(options.Paths, Fan.PathLimit) <= limit,
            $"{options.Paths:N0} paths of {ages.Count} ages by {years.Count} years are more than {limit:N0} values. Use fewer paths or a smaller grid.");
        var (kept, values) = Fan.Prepare(options, ages.Count * years.Count);
        BlockRunner.Run(kept, block =>
        {
            var probability = block.NewValues();
            for (var born = years.First - ages.Last; born <= years.Last - ages.First; born++)
            {
                var age = Math.Max(ages.First, years.First - born);
                for (var cohort = mortality.Start(block, age, born + age); age <= ages.Last && born + age <= years.Last; age++)
                {
                    cohort.Advance();
                    Hazards.ToProbability(cohort.Hazard, probability);
                    block.Store(probability, values[Place(ages, years, age, born + age)]);
                }
            }
        });
        return values;
    }
}

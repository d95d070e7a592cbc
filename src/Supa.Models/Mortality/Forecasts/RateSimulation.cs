using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// Simulated death probabilities at fixed ages, as against along one cohort. At most 100,000 paths are simulated.
/// </summary>
public static class RateSimulation
{
    /// <summary>The death probability at one age in each of a run of years.</summary>
    /// <exception cref="InputException">
    /// The mortality does not cover a cell, the paths are out of range, or there are over 500 years or 100 million
    /// values.
    /// </exception>
    public static Fan SimulateAge(this IMortality mortality, int age, Years years, int paths = 10_000, int seed = 1)
    {
        Guard.NotNull(mortality);
        var rates = new SimulatedRates(mortality, Ages.From(age, age), years, new(paths, seed));
        double[][] byYear = [.. years.Select(year => rates.At(age, year))];
        var record = mortality.RecordOf(nameof(SimulateAge), rates.Options, new("Age", age), new("Years", years));
        return new(
            Invariant($"Death probability at age {age}"),
            "Year",
            years.First,
            byYear,
            "0.00000",
            new(record, mortality.Warnings)
        );
    }

    /// <summary>The death probability at one age over its central estimate: for an overlay, the factor C.</summary>
    /// <inheritdoc cref="SimulateAge" path="/exception"/>
    public static Fan SimulateRatio(
        this IMortalityForecast mortality,
        int age,
        Years years,
        int paths = 10_000,
        int seed = 1
    )
    {
        Guard.NotNull(mortality);
        var rates = new SimulatedRates(mortality, Ages.From(age, age), years, new(paths, seed));
        var record = mortality.RecordOf(nameof(SimulateRatio), rates.Options, new("Age", age), new("Years", years));
        return new(
            "Ratio to the central estimate",
            "Year",
            years.First,
            [.. years.Select(Ratios)],
            "0.000",
            new(record, mortality.Warnings)
        );

        double[] Ratios(int year)
        {
            var central = mortality.DeathProbability(age, year);
            return Array.ConvertAll(rates.At(age, year), q => q / central);
        }
    }

    /// <summary>
    /// The complete period life expectancy at one age in each of a run of years. Its quantiles are prediction
    /// intervals.
    /// </summary>
    /// <remarks>
    /// On each path it is that of the year's life table: ½ + e(x), where e(x) = (1 − q(x)) (1 + e(x + 1)).
    /// </remarks>
    /// <inheritdoc cref="SimulateAge" path="/exception"/>
    public static Fan SimulateExpectancy(
        this IMortalityForecast mortality,
        int age,
        Years years,
        int paths = 10_000,
        int seed = 1
    )
    {
        Guard.NotNull(mortality);
        Guard.InRange(years.Count, 1, RunOptions.YearLimit, "The number of years");
        var covered = mortality.CoveredAges;
        var ages = Ages.From(
            Guard.InRange(age, covered.First, covered.Last, $"The age in {mortality.Name}"),
            covered.Last
        );

        var (options, byYear) = Fan.Prepare(new(paths, seed), years.Count);
        BlockRunner.Run(options, Simulate);
        var record = mortality.RecordOf(nameof(SimulateExpectancy), options, new("Age", age), new("Years", years));
        var name = Invariant($"Period life expectancy at age {age} (years)");
        return new(name, "Year", years.First, byYear, "0.00", new(record, mortality.Warnings));

        void Simulate(PathBlock block)
        {
            PathValues[] expectancies = [.. years.Select(_ => block.NewValues())];
            SimulatedRates.Follow(block, mortality, ages, years, (_, year, q) =>
                AddYoungerAge(expectancies[year - years.First], q)
            );
            foreach (var (i, expectancy) in expectancies.Index())
            {
                block.Store(expectancy, byYear[i]);
            }
        }
    }

    /// <summary>Every death probability in a grid, on each of a few paths. Each surface has the run's record.</summary>
    /// <inheritdoc cref="SimulateAge" path="/exception"/>
    public static IReadOnlyList<AgeYearValues> SimulateSurfaces(
        this IMortality mortality,
        Ages ages,
        Years years,
        int paths = 100,
        int seed = 1
    )
    {
        Guard.NotNull(mortality);
        var rates = new SimulatedRates(mortality, ages, years, new(paths, seed));
        var record = mortality.RecordOf(
            nameof(SimulateSurfaces),
            rates.Options,
            new("Ages", ages),
            new("Years", years)
        );
        var warnings = Frozen.List(mortality.Warnings.Concat(rates.Warnings));
        return [.. Enumerable.Range(0, rates.Options.Paths).Select(Surface)];

        AgeYearValues Surface(int path) =>
            new("Simulated death probability", ages, years, (age, year) => rates.At(age, year)[path], warnings)
            {
                Sources = record.Sources,
                Record = record,
            };
    }

    // Those who die live half of the year. The rest live all of it, and then the next age's expectancy.
    private static void AddYoungerAge(PathValues expectancy, PathValues probability)
    {
        var years = expectancy.Lanes;
        var q = probability.Lanes;
        for (var i = 0; i < years.Length; i++)
        {
            years[i] = (q[i] * 0.5) + ((Lanes.One - q[i]) * (Lanes.One + years[i]));
        }
    }
}

using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>The death probability in every cell of a grid, on every path.</summary>
internal sealed class SimulatedRates
{
    private const long MostValues = 100_000_000;

    private readonly Ages ages;
    private readonly Years years;
    private readonly double[][] cells;

    public SimulatedRates(IMortality mortality, Ages ages, Years years, RunOptions asked)
    {
        Guard.InRange(years.Count, 1, RunOptions.YearLimit, "The number of years");
        var cellCount = ages.Count * years.Count;
        Guard.Require(
            (long)cellCount * Math.Min(asked.Paths, Fan.PathLimit) <= MostValues,
            $"{asked.Paths:N0} paths of {ages.Count} ages by {years.Count} years are more than {MostValues:N0} values. "
                + $"Use fewer paths or a smaller grid."
        );
        this.ages = ages;
        this.years = years;
        (Options, cells) = Fan.Prepare(asked, cellCount);
        if (Options.Paths < asked.Paths)
        {
            var share = Invariant($"{Options.Paths:N0} of the {asked.Paths:N0} paths");
            Warnings = [$"Only {share} were simulated, which is the limit."];
        }

        void Simulate(PathBlock block) =>
            Follow(block, mortality, ages, years, (age, year, q) => block.Store(q, At(age, year)));
        BlockRunner.Run(Options, Simulate);
    }

    /// <summary>The run as it was made, with no more paths than a fan keeps.</summary>
    public RunOptions Options { get; }

    public IReadOnlyList<string> Warnings { get; } = [];

    /// <summary>One cell's value on each path.</summary>
    public double[] At(int age, int year) => cells[AgeYearValues.Place(ages, years, age, year)];

    /// <summary>
    /// Gives each age and year with its death probabilities. Within any one year, the oldest age comes first.
    /// </summary>
    /// <remarks>
    /// Cohorts share their trend by calendar year, so following each diagonal gives one coherent surface.
    /// </remarks>
    public static void Follow(
        PathBlock block,
        IMortality mortality,
        Ages ages,
        Years years,
        Action<int, int, PathValues> take
    )
    {
        var probability = block.NewValues();
        for (var born = years.First - ages.Last; born <= years.Last - ages.First; born++)
        {
            var firstAge = Math.Max(ages.First, years.First - born);
            var lastAge = Math.Min(ages.Last, years.Last - born);
            var cohort = mortality.Start(block, firstAge, born + firstAge);
            for (var age = firstAge; age <= lastAge; age++)
            {
                cohort.Advance();
                Hazards.ToProbability(cohort.Hazard, probability);
                take(age, born + age, probability);
            }
        }
    }
}

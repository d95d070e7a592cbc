using Supa.Statistics;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>F tests of whether values depend on year or age, each allowing for the other: as straight lines, and as a level for every year and age.</summary>
public sealed class AgeYearAnova : ITabular
{
    private readonly AgeYearValues source;

    internal AgeYearAnova(AgeYearValues source)
    {
        this.source = source;
        var cells = source.Cells.ToArray();
        double[] values = [.. cells.Select(cell => cell.Value)], ages = [.. cells.Select(cell => (double)cell.Age)], years = [.. cells.Select(cell => (double)cell.Year)];
        double Line(params double[][] slopes) => Regression.Fit($"The regression of {source.Name} on age and year", values, [Regression.Constant(values.Length), .. slopes]).SumOfSquares;
        var both = Line(ages, years);
        YearTrend = TestResult.F("Year, continuous", Line(ages), both, 1, values.Length - 3);
        AgeTrend = TestResult.F("Age, continuous", Line(years), both, 1, values.Length - 3);

        int[][] byAge = Groups(ages), byYear = Groups(years);
        var freedom = values.Length - byAge.Length - byYear.Length + 1;
        both = LeftByLevels(values, [.. byAge, .. byYear]);
        Guard.Require(freedom > 0 && both > 0, $"{source.Name} is fitted exactly by a level for each age and year, so there is nothing to test against. Use more cells.");
        YearLevels = TestResult.F("Year, discrete", LeftByLevels(values, byAge), both, byYear.Length - 1, freedom);
        AgeLevels = TestResult.F("Age, discrete", LeftByLevels(values, byYear), both, byAge.Length - 1, freedom);
    }

    /// <summary>A straight line in the year.</summary>
    public TestResult YearTrend { get; }

    /// <summary>A straight line in age.</summary>
    public TestResult AgeTrend { get; }

    /// <summary>A level for each year.</summary>
    public TestResult YearLevels { get; }

    /// <summary>A level for each age.</summary>
    public TestResult AgeLevels { get; }

    /// <inheritdoc/>
    public Table ToTable() => Table.Of($"{source.Name}: regressions on year and age", [YearTrend, AgeTrend, YearLevels, AgeLevels])
        .Column("Variable", test => test.Name)
        .Column("Degrees of freedom", test => test.DegreesOfFreedom)
        .Column("F", test => test.Statistic, "0.000")
        .Column("p-value", test => test.PValue, "0.0000")
        .WithWarnings(source.Warnings);

    private static int[][] Groups(double[] keys) => [.. Enumerable.Range(0, keys.Length).GroupBy(i => keys[i]).Select(group => group.ToArray())];

    // Sweeping out each group's mean in turn converges to the least-squares fit, and on a full grid does so in one pass.
    private static double LeftByLevels(double[] values, int[][] groups)
    {
        double[] left = [.. values];
        for (double before = double.PositiveInfinity, after; ; before = after)
        {
            foreach (var group in groups)
            {
                var mean = group.Average(i => left[i]);
                Array.ForEach(group, i => left[i] -= mean);
            }

            after = left.Sum(value => value * value);
            if (!(after < before * (1 - 1e-13)))
            {
                return after;
            }
        }
    }
}

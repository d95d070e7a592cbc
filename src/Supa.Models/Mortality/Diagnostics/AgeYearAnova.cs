using Supa.Statistics;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// F tests of whether values depend on year or age, each allowing for the other: as straight lines, and as a level for
/// every year and age.
/// </summary>
public sealed class AgeYearAnova : ITabular
{
    // Sweeping stops when a pass lowers the sum of squares by less than this share.
    private const double SweepTolerance = 1e-13;

    private readonly double[] values;

    internal AgeYearAnova(AgeYearValues source)
    {
        Source = source;
        var cells = source.Cells.ToArray();
        values = Array.ConvertAll(cells, cell => cell.Value);
        var ages = Array.ConvertAll(cells, cell => (double)cell.Age);
        var years = Array.ConvertAll(cells, cell => (double)cell.Year);

        const int lineCoefficients = 3;
        var lineFreedom = values.Length - lineCoefficients;
        var leftByBothLines = LeftByLines(ages, years);
        YearTrend = TestResult.F("Year, continuous", LeftByLines(ages), leftByBothLines, terms: 1, lineFreedom);
        AgeTrend = TestResult.F("Age, continuous", LeftByLines(years), leftByBothLines, terms: 1, lineFreedom);

        var byAge = Groups(ages);
        var byYear = Groups(years);
        var freedom = values.Length - byAge.Length - byYear.Length + 1;
        var leftByBoth = LeftByLevels([.. byAge, .. byYear]);
        Guard.Require(
            freedom > 0 && leftByBoth > 0,
            $"{source.Name} is fitted exactly by a level for each age and year, so there is nothing to test against. "
                + $"Use more cells."
        );
        YearLevels = TestResult.F("Year, discrete", LeftByLevels(byAge), leftByBoth, byYear.Length - 1, freedom);
        AgeLevels = TestResult.F("Age, discrete", LeftByLevels(byYear), leftByBoth, byAge.Length - 1, freedom);
    }

    /// <summary>A straight line in the year.</summary>
    public TestResult YearTrend { get; }

    /// <summary>A straight line in age.</summary>
    public TestResult AgeTrend { get; }

    /// <summary>A level for each year.</summary>
    public TestResult YearLevels { get; }

    /// <summary>A level for each age.</summary>
    public TestResult AgeLevels { get; }

    internal AgeYearValues Source { get; }

    /// <inheritdoc/>
    public Table ToTable() => MortalityDiagnosticTables.Of(this);

    // The places of the cells that share each key.
    private static int[][] Groups(double[] keys) =>
        [.. Enumerable.Range(0, keys.Length).GroupBy(i => keys[i]).Select(group => group.ToArray())];

    // The residual sum of squares with a constant and a slope in each regressor.
    private double LeftByLines(params double[][] regressors)
    {
        var name = $"The regression of {Source.Name} on age and year";
        return Regression.Fit(name, values, [Regression.Constant(values.Length), .. regressors]).SumOfSquares;
    }

    // The same with a level for each group. Sweeping out each group's mean in turn converges to the least-squares fit,
    // and on a full grid does so in one pass.
    private double LeftByLevels(int[][] groups)
    {
        double[] residuals = [.. values];
        var squares = double.PositiveInfinity;
        double before;
        do
        {
            foreach (var group in groups)
            {
                var mean = group.Average(i => residuals[i]);
                Array.ForEach(group, i => residuals[i] -= mean);
            }

            before = squares;
            squares = residuals.Sum(residual => residual * residual);
        } while (squares < before * (1 - SweepTolerance));

        return squares;
    }
}

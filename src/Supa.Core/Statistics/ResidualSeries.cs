using MathNet.Numerics.Distributions;
using Supa.Tables;

namespace Supa.Statistics;

/// <summary>
/// Residuals in time order, with the tests that ask whether they are normal and independent. It holds one series, or
/// several that are pooled, such as one for each age. NaN marks a gap, and no lag reaches from one series into the
/// next.
/// </summary>
public sealed class ResidualSeries : ITabular
{
    private readonly double[][] runs;
    private readonly double sumOfSquares;

    private ResidualSeries(string name, double[][] runs)
    {
        Name = name;
        this.runs = runs;
        Values = [.. runs.SelectMany(run => run).Where(value => !double.IsNaN(value))];
        Guard.Require(
            Values.All(double.IsFinite),
            $"{name} has an infinite value. Mark it as a gap with NaN, or check the fit."
        );
        Guard.Require(Count >= 3, $"{name} has {Count} values. Give at least 3.");
        Guard.Require(
            Values.Any(value => value != Values[0]),
            $"{name} never varies, so there is nothing to test. Check the data."
        );
        Mean = Values.Average();
        sumOfSquares = Values.Sum(value => (value - Mean) * (value - Mean));
    }

    /// <summary>What the residuals are.</summary>
    public string Name { get; }

    /// <summary>The values, without gaps.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The warnings of the fit that left them.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    /// <summary>The number of values.</summary>
    public int Count => Values.Count;

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The variance, over n − 1.</summary>
    public double Variance => sumOfSquares / (Count - 1);

    /// <summary>The square root of <see cref="Variance"/>.</summary>
    public double StandardDeviation => Math.Sqrt(Variance);

    /// <summary>The moment coefficient of skewness, with no small-sample correction.</summary>
    public double Skewness => Moment(3) / Math.Pow(Moment(2), 1.5);

    /// <summary>The moment coefficient of kurtosis less 3, its value for a normal distribution.</summary>
    public double ExcessKurtosis => (Moment(4) / Math.Pow(Moment(2), 2)) - 3;

    /// <summary>One series.</summary>
    /// <exception cref="InputException">There are under 3 values, one is infinite, or they never vary.</exception>
    public static ResidualSeries Of(string name, IEnumerable<double> values) =>
        new(
            name,
            [
                [.. Guard.NotNull(values)],
            ]
        );

    /// <summary>Several series that share one mean, variance and autocorrelation.</summary>
    /// <exception cref="InputException">There are under 3 values, one is infinite, or they never vary.</exception>
    public static ResidualSeries Pooled(string name, IEnumerable<IEnumerable<double>> series) =>
        new(name, [.. Frozen.List(series).Select(run => run.ToArray())]);

    /// <summary>The test of normality of Jarque and Bera (1980). Its p-value is the large-sample one.</summary>
    /// <remarks>n/6 × (S² + K²/4), for skewness S and excess kurtosis K, is χ² with 2 degrees of freedom.</remarks>
    public TestResult JarqueBera()
    {
        var departure = Math.Pow(Skewness, 2) + (Math.Pow(ExcessKurtosis, 2) / 4);
        return TestResult.ChiSquared("Jarque-Bera", Count / 6.0 * departure, freedom: 2);
    }

    /// <summary>
    /// The autocorrelation at a lag, as R's acf defines it, with the standard error that it has if the values are
    /// independent.
    /// </summary>
    /// <exception cref="InputException">The lag is under 1, or no two values are that far apart.</exception>
    public Estimate Autocorrelation(int lag)
    {
        Guard.InRange(lag, 1, int.MaxValue, "The lag");
        var products = Products(lag).ToArray();
        Guard.Require(products.Length > 0, $"{Name} has no two values {lag} steps apart. Use a shorter lag.");
        var variance = products.Length / (Count * (Count + 2.0));
        return new(products.Sum() / sumOfSquares, Math.Sqrt(variance));
    }

    /// <summary>The test of Ljung and Box (1978) that the first autocorrelations are all zero.</summary>
    /// <param name="lags">How many autocorrelations to test.</param>
    /// <param name="fittedParameters">
    /// How many autoregressive and moving-average coefficients were fitted to get these residuals.
    /// </param>
    /// <remarks>
    /// Q = n(n + 2) Σ r(k)² / (n − k) is χ² with a degree of freedom for each lag, less those fitted.
    /// </remarks>
    /// <exception cref="InputException">
    /// The lags are more than the series has, or no more than those fitted.
    /// </exception>
    public TestResult LjungBox(int lags, int fittedParameters = 0)
    {
        Guard.InRange(lags, 1, Count - 1, "The number of lags");
        Guard.InRange(fittedParameters, 0, lags - 1, "The number of fitted parameters");
        var correlations = Enumerable.Range(1, lags).Select(Autocorrelation);
        var statistic = correlations.Sum(correlation => Math.Pow(correlation.Value / correlation.StandardError, 2));
        return TestResult.ChiSquared(Invariant($"Ljung-Box to lag {lags}"), statistic, lags - fittedParameters);
    }

    /// <summary>The points of a normal QQ plot, in rising order, at the plotting positions of R's qqnorm.</summary>
    public IReadOnlyList<(double Normal, double Observed)> QuantilePoints()
    {
        var offset = Count <= 10 ? 0.375 : 0.5;
        double Position(int rank) => (rank - offset) / (Count + 1 - (2 * offset));
        return [.. Values.Order().Select((value, i) => (Normal.InvCDF(0, 1, Position(i + 1)), value))];
    }

    /// <inheritdoc/>
    public Table ToTable() => StatisticsTables.Of(this);

    internal ResidualSeries WithWarnings(IEnumerable<string> warnings) =>
        new(Name, runs) { Warnings = Frozen.List(warnings) };

    /// <summary>How many lags to test: a fifth of the longest series, up to 10, as far as there are pairs.</summary>
    internal int UsualLags()
    {
        var most = Math.Clamp(runs.Max(run => run.Length) / 5, 1, 10);
        return Enumerable.Range(1, most).TakeWhile(lag => Products(lag).Any()).Count();
    }

    private double Moment(int power) => Values.Average(value => Math.Pow(value - Mean, power));

    private IEnumerable<double> Products(int lag)
    {
        var pairs = runs.SelectMany(run => run.Skip(lag).Zip(run));
        var products = pairs.Select(pair => (pair.First - Mean) * (pair.Second - Mean));
        return products.Where(product => !double.IsNaN(product));
    }
}

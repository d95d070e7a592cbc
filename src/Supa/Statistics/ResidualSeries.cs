using MathNet.Numerics.Distributions;
using Supa.Tables;

namespace Supa.Statistics;

/// <summary>
/// Residuals in time order, with the tests that ask whether they are normal and independent. It holds one series, or several
/// that are pooled, such as one for each age. NaN marks a gap, and no lag reaches from one series into the next.
/// </summary>
public sealed class ResidualSeries : ITabular
{
    private readonly double[][] runs;
    private readonly double sumOfSquares;

    private ResidualSeries(string name, double[][] runs)
    {
        (Name, this.runs) = (name, runs);
        Values = [.. runs.SelectMany(run => run).Where(value => !double.IsNaN(value))];
        Guard.Require(Values.All(double.IsFinite), $"{name} has an infinite value. Mark it as a gap with NaN, or check the fit.");
        Guard.Require(Count >= 3, $"{name} has {Count} values. Give at least 3.");
        Guard.Require(Values.Any(value => value != Values[0]), $"{name} never varies, so there is nothing to test. Check the data.");
        Mean = Values.Average();
        sumOfSquares = Values.Sum(value => (value - Mean) * (value - Mean));
    }

    /// <summary>What the residuals are.</summary>
    public string Name { get; }

    /// <summary>The values, without gaps.</summary>
    public IReadOnlyList<double> Values { get; }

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
    public static ResidualSeries Of(string name, IEnumerable<double> values) => new(name, [[.. values]]);

    /// <summary>Several series that share one mean, variance and autocorrelation.</summary>
    public static ResidualSeries Pooled(string name, IEnumerable<IEnumerable<double>> series) => new(name, [.. series.Select(run => run.ToArray())]);

    /// <summary>The test of normality of Jarque and Bera (1980). Its p-value is the large-sample one.</summary>
    public TestResult JarqueBera() => TestResult.ChiSquared("Jarque-Bera", Count / 6.0 * (Math.Pow(Skewness, 2) + (Math.Pow(ExcessKurtosis, 2) / 4)), 2);

    /// <summary>The autocorrelation at a lag, as R's acf defines it, with the standard error that it has if the values are independent.</summary>
    public Estimate Autocorrelation(int lag)
    {
        var products = Products(Guard.InRange(lag, 1, int.MaxValue, "The lag")).ToArray();
        Guard.Require(products.Length > 0, $"{Name} has no two values {lag} steps apart. Use a shorter lag.");
        return new(products.Sum() / sumOfSquares, Math.Sqrt(products.Length / (Count * (Count + 2.0))));
    }

    /// <summary>The test of Ljung and Box (1978) that the first autocorrelations are all zero.</summary>
    /// <param name="lags">How many autocorrelations to test.</param>
    /// <param name="fittedParameters">How many autoregressive and moving-average coefficients were fitted to get these residuals.</param>
    public TestResult LjungBox(int lags, int fittedParameters = 0)
    {
        Guard.InRange(lags, 1, Count - 1, "The number of lags");
        Guard.InRange(fittedParameters, 0, lags - 1, "The number of fitted parameters");
        var statistic = Enumerable.Range(1, lags).Select(Autocorrelation).Sum(correlation => Math.Pow(correlation.Value / correlation.StandardError, 2));
        return TestResult.ChiSquared(Invariant($"Ljung-Box to lag {lags}"), statistic, lags - fittedParameters);
    }

    /// <summary>The points of a normal QQ plot, in rising order, at the plotting positions of R's qqnorm.</summary>
    public IReadOnlyList<(double Normal, double Observed)> QuantilePoints()
    {
        var offset = Count <= 10 ? 0.375 : 0.5;
        return [.. Values.Order().Select((value, i) => (Normal.InvCDF(0, 1, (i + 1 - offset) / (Count + 1 - (2 * offset))), value))];
    }

    /// <inheritdoc/>
    public Table ToTable()
    {
        var lags = Enumerable.Range(1, Math.Clamp(runs.Max(run => run.Length) / 5, 1, 10)).TakeWhile(lag => Products(lag).Any()).Count();
        var (normality, independence) = (JarqueBera(), lags > 0 ? LjungBox(lags) : null);
        return Table.OfValues(
                Name,
                ("Values", Count, Formats.Count),
                ("Mean", Mean, Formats.General),
                ("Standard deviation", StandardDeviation, Formats.General),
                ("Skewness", Skewness, "0.000"),
                ("Excess kurtosis", ExcessKurtosis, "0.000"),
                ("Jarque-Bera statistic", normality.Statistic, "0.00"),
                ("Jarque-Bera p-value", normality.PValue, "0.0000"),
                ("Autocorrelation at lag 1", lags > 0 ? Autocorrelation(1) : double.NaN, "0.000"),
                ($"{independence?.Name ?? "Ljung-Box"}: statistic", independence?.Statistic ?? double.NaN, "0.00"),
                ($"{independence?.Name ?? "Ljung-Box"}: p-value", independence?.PValue ?? double.NaN, "0.0000"))
            .WithNotes("A small p-value is evidence against normality (Jarque-Bera) or independence (Ljung-Box).");
    }

    private double Moment(int power) => Values.Average(value => Math.Pow(value - Mean, power));

    private IEnumerable<double> Products(int lag) =>
        runs.SelectMany(run => run.Skip(lag).Zip(run, (later, earlier) => (later - Mean) * (earlier - Mean))).Where(product => !double.IsNaN(product));
}

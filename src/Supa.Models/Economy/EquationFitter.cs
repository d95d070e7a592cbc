using MathNet.Numerics;
using Supa.Numerics;
using Supa.Statistics;

namespace Supa.Economy;

/// <summary>A yearly series that is NaN where it is not known.</summary>
internal delegate double Yearly(int year);

/// <summary>Fits the equations of a cascade model over one window, and gathers their warnings.</summary>
internal sealed class EquationFitter(string historyName, IReadOnlyList<DataSource> sources, Years window)
{
    public const int FewestYears = 10;

    public static readonly Yearly Constant = _ => 1;

    public EquationFitter(EconomicHistory history, Years window)
        : this(history.Name, history.Sources, window)
    {
    }

    public List<string> Warnings { get; } = [.. DataSource.SyntheticWarnings(sources)];

    /// <summary>An equation's residuals by year, and <paramref name="outside"/> in other years.</summary>
    public static Yearly Residuals(EquationFit fit, Yearly outside) => year => fit.Years.Contains(year) ? fit.Residuals[year - fit.Years.First] : outside(year);

    public EquationFit Linear(string symbol, string name, Yearly observed, params (string Symbol, Yearly Values)[] terms) => Ordinary(symbol, name, observed, terms).Fit;

    /// <summary>x = c + phi x(t-1), which also reports the long-run mean c / (1 - phi) with its delta-method error.</summary>
    public EquationFit Autoregression(string symbol, string name, Yearly observed, string meanSymbol)
    {
        var (fit, regression) = Ordinary(symbol, name, observed, [($"c_{symbol}", Constant), ($"phi_{symbol}", year => observed(year - 1))]);
        var reversion = 1 - regression.Coefficients[1].Value;
        var mean = regression.Coefficients[0].Value / reversion;
        var v = regression.Covariance;
        var error = Math.Sqrt(v[0, 0] + (2 * mean * v[0, 1]) + (mean * mean * v[1, 1])) / Math.Abs(reversion);
        return fit with { Parameters = new OrderedDictionary<string, Estimate>(fit.Parameters) { [meanSymbol] = new(mean, error) } };
    }

    /// <summary>A regression with first-order moving-average errors, by conditional least squares from a zero first lag.</summary>
    public EquationFit MovingAverage(string symbol, string name, Yearly observed, params (string Symbol, Yearly Values)[] terms)
    {
        var (years, target, regressors) = Sample(name, observed, terms);
        var label = Label(name);

        // For a given theta the residuals are linear in the other coefficients, which leaves a search in one dimension.
        Regression Given(double theta) => Regression.Fit(label, Filter(target, theta), [.. regressors.Select(values => Filter(values, theta))]);
        double[] Sensitivity(double[] residuals, double theta) => Filter([0, .. residuals[..^1]], theta);
        double Slope(double theta)
        {
            var residuals = Given(theta).Residuals;
            return residuals.Zip(Sensitivity(residuals, theta), (a, b) => a * b).Sum();
        }

        const double step = 0.05;
        var best = Generate.LinearSpaced(41, -1, 1).MinBy(theta => Given(theta).SumOfSquares);
        if (Root.Find(Slope, new(Math.Max(-1, best - step), Math.Min(1, best + step)), tolerance: 1e-12) is { } root)
        {
            best = root;
        }
        else
        {
            Warnings.Add(Math.Abs(best) == 1
                ? Invariant($"{name}: theta_{symbol} stopped at its bound of {best}, so its standard error is not reliable. Try a longer window.")
                : Invariant($"{name}: the search for theta_{symbol} did not converge, and it is known only to within {step}."));
        }

        var fitted = Given(best);
        var gaussNewton = Regression.Fit(label, fitted.Residuals, [.. regressors.Select(values => Filter(values, best)), Sensitivity(fitted.Residuals, best)]);
        var deviation = Math.Sqrt(fitted.SumOfSquares / (years.Count - terms.Length - 1));
        var estimates = fitted.Coefficients.Select(estimate => estimate.Value).Append(best)
            .Zip(gaussNewton.Coefficients, (value, linearised) => new Estimate(value, linearised.StandardError * deviation / gaussNewton.ResidualDeviation));
        return Describe(symbol, name, years, "Conditional least squares", terms.Select(term => term.Symbol).Append($"theta_{symbol}").Zip(estimates), target, fitted.Residuals, deviation);
    }

    private static double[] Filter(double[] values, double theta)
    {
        var filtered = (double[])values.Clone();
        for (var t = 1; t < filtered.Length; t++)
        {
            filtered[t] -= theta * filtered[t - 1];
        }

        return filtered;
    }

    private static EquationFit Describe(
        string symbol, string name, Years years, string estimator, IEnumerable<(string Symbol, Estimate Estimate)> estimates, double[] target, double[] residuals, double deviation)
    {
        var mean = target.Average();
        var total = target.Sum(value => (value - mean) * (value - mean));
        var parameters = new OrderedDictionary<string, Estimate>(estimates.Select(pair => KeyValuePair.Create(pair.Symbol, pair.Estimate)));
        return new(symbol, name, years, estimator, parameters, deviation, total > 0 ? 1 - (residuals.Sum(residual => residual * residual) / total) : 0) { Residuals = residuals };
    }

    private (EquationFit Fit, Regression Regression) Ordinary(string symbol, string name, Yearly observed, (string Symbol, Yearly Values)[] terms)
    {
        var (years, target, regressors) = Sample(name, observed, terms);
        var regression = Regression.Fit(Label(name), target, regressors);
        var estimates = terms.Select(term => term.Symbol).Zip(regression.Coefficients);
        return (Describe(symbol, name, years, "Ordinary least squares", estimates, target, regression.Residuals, regression.ResidualDeviation), regression);
    }

    private (Years Years, double[] Target, double[][] Regressors) Sample(string name, Yearly observed, (string Symbol, Yearly Values)[] terms)
    {
        bool Known(int year) => double.IsFinite(observed(year)) && terms.All(term => double.IsFinite(term.Values(year)));
        var usable = window.SkipWhile(year => !Known(year)).ToArray();
        var hole = usable.FirstOrDefault(year => !Known(year));
        Guard.Require(hole == 0, $"{Label(name)} lacks data for {hole}. Fill that year in, or end the window before it.");
        Guard.Require(usable.Length >= FewestYears, $"{Label(name)} has too few years: {usable.Length} in {window} once lags are allowed for. Give it at least {FewestYears}.");
        if (usable[0] > window.First)
        {
            Warnings.Add(Invariant($"{name} is fitted from {usable[0]}, not {window.First}: the history lacks the earlier years that its lags need."));
        }

        return (Years.From(usable[0], window.Last), [.. usable.Select(observed.Invoke)], [.. terms.Select(term => usable.Select(term.Values.Invoke).ToArray())]);
    }

    private string Label(string name) => $"{historyName}: the equation for {name}";
}

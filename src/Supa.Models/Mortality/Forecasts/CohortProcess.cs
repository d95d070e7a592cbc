using System.Text.Json.Serialization;
using Supa.Statistics;

namespace Supa.Mortality;

/// <summary>An autoregression for cohort effects, or their differences, fitted by conditional least squares.</summary>
/// <param name="Order">Its form.</param>
/// <param name="Intercept">The constant in the equation for the differenced effects.</param>
/// <param name="Coefficients">The autoregressive coefficients, from lag 1.</param>
/// <param name="Volatility">The standard deviation of each cohort's shock.</param>
public sealed record CohortProcess(CohortOrder Order, Estimate Intercept, IReadOnlyList<Estimate> Coefficients, double Volatility)
{
    /// <summary>Whether shocks to the differenced effects die away.</summary>
    [JsonIgnore]
    public bool IsStationary => Coefficients.Count == 0
        || MathNet.Numerics.FindRoots.Polynomial([.. Coefficients.Reverse().Select(coefficient => -coefficient.Value), 1]).All(root => root.Magnitude < 1);

    internal static CohortProcess Fit(IReadOnlyList<double> effects, CohortOrder order)
    {
        Guard.InRange(order.Lags, 0, 5, "The number of lags for cohort effects");
        double[] series = [.. effects];
        for (var left = Guard.InRange(order.Differences, 0, 2, "The number of differences for cohort effects"); left > 0; left--)
        {
            series = [.. series.Skip(1).Zip(series, (later, earlier) => later - earlier)];
        }

        Guard.Require(series.Length > (2 * order.Lags) + 1, $"{effects.Count} cohort effects are too few for an {order}. Fit more ages or years, or lower the order.");
        var target = series[order.Lags..];
        var lags = Enumerable.Range(1, order.Lags).Select(lag => series[(order.Lags - lag)..^lag]);
        if ((order.Constant ? lags.Append(Regression.Constant(target.Length)) : lags).ToArray() is not [_, ..] regressors)
        {
            return new(order, 0, [], Math.Sqrt(target.Average(value => value * value)));
        }

        var fit = Regression.Fit("The time series of cohort effects", target, regressors);
        return new(order, order.Constant ? fit.Coefficients[^1] : 0, fit.Coefficients[..order.Lags], fit.ResidualDeviation);
    }

    /// <summary>The expected effects of the next cohorts.</summary>
    internal double[] Expected(IReadOnlyList<double> effects, int count) => Extend(effects, count, Intercept.Value);

    /// <summary>What one standard shock adds to its own cohort's effect and to each later one's.</summary>
    internal double[] Impulse(int count) => [Volatility, .. Extend([.. new double[Order.Lags + Order.Differences], Volatility], count - 1, 0)];

    // Multiplying the autoregression by (1 − B) for each difference gives a recursion on the effects themselves.
    private double[] Extend(IReadOnlyList<double> history, int count, double intercept)
    {
        double[] polynomial = [1, .. Coefficients.Select(coefficient => -coefficient.Value)];
        for (var i = 0; i < Order.Differences; i++)
        {
            polynomial = [.. polynomial.Append(0).Zip(polynomial.Prepend(0), (own, lagged) => own - lagged)];
        }

        double[] values = [.. history, .. new double[count]];
        for (var next = history.Count; next < values.Length; next++)
        {
            values[next] = intercept;
            for (var lag = 1; lag < polynomial.Length; lag++)
            {
                values[next] -= polynomial[lag] * values[next - lag];
            }
        }

        return values[history.Count..];
    }
}

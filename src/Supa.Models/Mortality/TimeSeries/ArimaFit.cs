using Supa.Statistics;

namespace Supa.Mortality;

/// <summary>A fitted process, with what the fit alone knows.</summary>
/// <param name="Process">The model.</param>
/// <param name="Intercept">μ (1 − Σφ).</param>
/// <param name="Shocks">The estimated shocks, up to the last value.</param>
internal sealed record ArimaFit(ArimaProcess Process, Estimate Intercept, double[] Shocks)
{
    public static ArimaFit By(CohortEstimator estimator, IndexSeries series, ArimaOrder order) =>
        estimator switch
        {
            CohortEstimator.MaximumLikelihood => ByLikelihood(series, order),
            CohortEstimator.LeastSquares => ByLeastSquares(series, order),
            _ => throw Guard.Error(
                $"The estimator for {series.Subject} is {estimator}. Use MaximumLikelihood or LeastSquares."
            ),
        };

    public static ArimaFit ByLikelihood(IndexSeries series, ArimaOrder order)
    {
        order.Validate(series.Subject);
        var simplest = order with { Lags = 0, MovingAverages = 0, ChoosesByAicc = false };
        RequireEnough(series, order.ChoosesByAicc ? simplest : order);

        if (IsConstant(series, order))
        {
            Guard.Require(
                order.Terms == 0 || order.ChoosesByAicc,
                $"The time series of {series.Subject} cannot be fitted: it is constant. Use no lags, or check the data."
            );
            return ByLeastSquares(series, simplest);
        }

        return order.ChoosesByAicc ? ArimaSearch.LowestAicc(series, order) : new ArimaFitter(series, order).Fit();
    }

    /// <summary>An autoregression, given its first values. The variance is over the degrees of freedom.</summary>
    public static ArimaFit ByLeastSquares(IndexSeries series, ArimaOrder order)
    {
        order.Validate(series.Subject);
        Guard.Require(
            order is { MovingAverages: 0, ChoosesByAicc: false },
            $"Least squares cannot fit moving-average terms to {series.Subject}, or choose their order. "
                + $"Use maximum likelihood."
        );
        RequireEnough(series, order);

        var differenced = series.Differenced(order.Differences);
        var target = differenced[order.Lags..];
        var lagged = Enumerable.Range(1, order.Lags).Select(lag => differenced[(order.Lags - lag)..^lag]);
        double[][] regressors = order.Constant ? [.. lagged, Regression.Constant(target.Length)] : [.. lagged];
        if (regressors.Length == 0)
        {
            var rootMeanSquare = Math.Sqrt(target.Average(value => value * value));
            return From(intercept: 0, lags: [], rootMeanSquare, shocks: target);
        }

        var fit = Regression.Fit($"The time series of {series.Subject}", target, regressors);
        var constant = order.Constant ? fit.Coefficients[^1] : 0;
        return From(constant, fit.Coefficients[..order.Lags], fit.ResidualDeviation, fit.Residuals);

        ArimaFit From(Estimate intercept, Estimate[] lags, double volatility, double[] shocks)
        {
            var reversion = 1 - lags.Sum(lag => lag.Value);
            var meanShock = new Estimate(intercept.Value, volatility / Math.Sqrt(shocks.Length));
            var mean = order.Constant ? meanShock * (1 / reversion) : 0;
            double[] last = [.. series.Values.TakeLast(order.Lags + order.Differences)];
            var process = new ArimaProcess(order, mean, lags, [], volatility, differenced.Length, null, last, []);
            return new(process, intercept, shocks);
        }
    }

    private static bool IsConstant(IndexSeries series, ArimaOrder order)
    {
        var differenced = series.Differenced(order.Differences);
        return !differenced.AsSpan().ContainsAnyExcept(order.Constant ? differenced[0] : 0);
    }

    private static void RequireEnough(IndexSeries series, ArimaOrder order) =>
        Guard.Require(
            order.CanBeFittedTo(series.Known),
            $"{series.Known} {series.Subject} are too few for an {order}. Fit more ages or years, or lower the order."
        );
}

using System.Text.Json.Serialization;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// An ARIMA(p, d, q) model fitted to a series, with the last values and shocks from which it goes on.
/// </summary>
/// <remarks>
/// y(t) − μ = Σ φₖ (y(t − k) − μ) + e(t) + Σ θₖ e(t − k), where y is the series differenced d times.
/// </remarks>
public sealed class ArimaProcess : ITabular, IHasSettings
{
    [JsonConstructor]
    internal ArimaProcess(
        ArimaOrder order,
        Estimate mean,
        IReadOnlyList<Estimate> autoregressive,
        IReadOnlyList<Estimate> movingAverage,
        double volatility,
        int observations,
        double? logLikelihood,
        IReadOnlyList<double> lastValues,
        IReadOnlyList<double> lastShocks
    )
    {
        Order = order;
        Mean = mean;
        Autoregressive = Frozen.List(autoregressive);
        MovingAverage = Frozen.List(movingAverage);
        Volatility = Guard.NotNegative(volatility, "The volatility of a time series");
        Observations = observations;
        LogLikelihood = logLikelihood;
        LastValues = Frozen.List(lastValues);
        LastShocks = Frozen.List(lastShocks);

        order.Validate("a time series");
        Guard.Require(
            Autoregressive.Count == order.Lags
                && MovingAverage.Count == order.MovingAverages
                && LastValues.Count == order.Lags + order.Differences
                && LastShocks.Count == order.MovingAverages,
            $"An {order} does not have one coefficient, last value and last shock for each term. Fit it again."
        );
        Recursion = new(Autoregressive, order.Differences, MovingAverage);
    }

    /// <summary>Its form, as given or as chosen.</summary>
    public ArimaOrder Order { get; }

    /// <summary>μ: the mean of the series or, after one difference, its drift. It is not the intercept.</summary>
    public Estimate Mean { get; }

    /// <summary>φ, from lag 1.</summary>
    public IReadOnlyList<Estimate> Autoregressive { get; }

    /// <summary>θ, from lag 1.</summary>
    public IReadOnlyList<Estimate> MovingAverage { get; }

    /// <summary>The standard deviation of a shock. By likelihood, its square is over n.</summary>
    public double Volatility { get; }

    /// <summary>n, the number of values after differencing.</summary>
    public int Observations { get; }

    /// <summary>
    /// The exact Gaussian log-likelihood, ℓ. Null if it was fitted by least squares, or has no shocks.
    /// </summary>
    public double? LogLikelihood { get; }

    /// <summary>The last p + d values of the series.</summary>
    public IReadOnlyList<double> LastValues { get; }

    /// <summary>The expected values of its last q shocks, given the series.</summary>
    public IReadOnlyList<double> LastShocks { get; }

    /// <summary>2kn / (n − k − 1) − 2ℓ, where k counts the variance too. Lower is better.</summary>
    [JsonIgnore]
    public double? Aicc => LogLikelihood is { } height ? AiccOf(Order, Observations, height) : null;

    /// <summary>Whether it is explosive, or at the edge of what the likelihood allows.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> Warnings => [.. Cautions("the series")];

    internal ArimaRecursion Recursion { get; }

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            new(nameof(Order), Order.ToString()),
            new(nameof(Mean), Mean),
            new(nameof(Autoregressive), Autoregressive),
            new(nameof(MovingAverage), MovingAverage),
            new(nameof(Volatility), Volatility),
            new(nameof(LastValues), LastValues),
            new(nameof(LastShocks), LastShocks),
        ];

    /// <summary>Fits any series by its exact Gaussian likelihood, with a stationary start.</summary>
    /// <param name="series">Evenly spaced values. NaN marks one that is missing, which the ends may not be.</param>
    /// <param name="order">The order, or <see cref="ArimaOrder.ByAicc"/>.</param>
    /// <exception cref="InputException">
    /// The order is out of range, or the series is too short for it, constant, infinite or missing at an end.
    /// </exception>
    public static ArimaProcess Fit(IEnumerable<double> series, ArimaOrder order)
    {
        Guard.NotNull(order);
        double[] values = [.. Guard.NotNull(series)];
        Guard.Require(
            values is [not double.NaN, .., not double.NaN] && !values.Any(double.IsInfinity),
            $"A series needs a first and a last value, and none that is infinite. Leave out missing ends."
        );

        int[] missing = [.. Enumerable.Range(0, values.Length).Where(place => double.IsNaN(values[place]))];
        Array.ForEach(missing, place => values[place] = values[place - 1]);
        return ArimaFit.ByLikelihood(new("values", values, missing), order).Process;
    }

    /// <summary>The next values, with standard errors that take the parameters and the last shocks as known.</summary>
    /// <exception cref="InputException">The steps are not from 1 to 500.</exception>
    public IReadOnlyList<Estimate> Forecast(int steps)
    {
        Guard.InRange(steps, 1, RunOptions.YearLimit, "The number of steps");
        var expected = Expected(steps);
        var impulse = Recursion.Impulse(Volatility, steps);
        var forecasts = new Estimate[steps];
        var variance = 0.0;
        for (var step = 0; step < steps; step++)
        {
            variance += impulse[step] * impulse[step];
            forecasts[step] = new(expected[step], Math.Sqrt(variance));
        }

        return Frozen.List(forecasts);
    }

    /// <inheritdoc/>
    public Table ToTable() => ArimaTables.Of(this);

    internal static double AiccOf(ArimaOrder order, int observations, double logLikelihood)
    {
        var parameters = order.Terms + (order.Constant ? 1 : 0) + 1;
        var freedom = Math.Max(0, observations - parameters - 1);
        return (2.0 * parameters * observations / freedom) - (2 * logLikelihood);
    }

    internal double[] Expected(int steps) =>
        Recursion.Extend(LastValues, LastShocks, Mean.Value * Recursion.Reversion, steps);

    internal IEnumerable<string> Cautions(string subject)
    {
        var root = Recursion.LargestRoot;
        if (root >= 1)
        {
            yield return $"The autoregression of {subject} is explosive, so its forecasts run away. "
                + "Fit it by maximum likelihood, or lower the order.";
        }
        else if (root > ArimaRecursion.AlmostUnitRoot)
        {
            yield return $"The autoregression of {subject} is at the edge of stationarity, "
                + "so its estimates are unreliable. Difference it, or lower the order.";
        }

        if (Recursion.LargestShockRoot > ArimaSearch.GreatestShockRoot)
        {
            yield return ArimaSearch.CancellingShocks(subject);
        }
    }
}

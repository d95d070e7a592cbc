namespace Supa.Mortality;

/// <summary>
/// Finds the highest peak of an <see cref="ArimaLikelihood"/>. Each coordinate is the inverse hyperbolic tangent of a
/// partial autocorrelation, so every point is stationary and invertible.
/// </summary>
internal sealed class ArimaFitter
{
    // The later starts have a first partial autocorrelation of ±0.76.
    private const double Lean = 1;

    private const double DifferenceStep = 1e-5;
    private const double SamePeak = 1e-6;

    private readonly IndexSeries series;
    private readonly ArimaOrder order;
    private readonly ArimaLikelihood likelihood;
    private readonly NewtonClimb climb;
    private readonly double[] partials;
    private readonly double[]? peak;
    private readonly double height = double.NegativeInfinity;

    public ArimaFitter(IndexSeries series, ArimaOrder order)
    {
        this.series = series;
        this.order = order;
        likelihood = new(series, order);
        partials = new double[order.Terms];
        climb = new(Height, order.Terms);

        foreach (var point in Starts())
        {
            var reached = climb.From(point) ? Height(point) : double.NaN;
            if (reached > height + SamePeak)
            {
                peak = point;
                height = reached;
            }
        }
    }

    public bool HasPeak => peak is not null;

    public double Aicc => ArimaProcess.AiccOf(order, likelihood.Observations, height);

    /// <summary>The estimates, with standard errors from the observed information by the delta method.</summary>
    public ArimaFit Fit()
    {
        var top = peak
            ?? throw Guard.Error(
                $"The likelihood of an {order} for the {series.Subject} reached no peak, as happens with too many "
                    + $"terms, or values that follow it exactly. Lower the order."
            );
        double[][] slopes = [.. Enumerable.Range(0, order.Terms).Select(axis => Slopes(top, axis))];
        climb.Survey(top);
        Estimate WithError(double value, int i) =>
            new(value, Math.Sqrt(climb.Variance([.. slopes.Select(along => along[i])])));

        Height(top);
        Estimate[] estimates = [.. likelihood.Coefficients().Select(WithError)];
        var shocks = likelihood.Shocks();
        var process = new ArimaProcess(
            order,
            likelihood.Mean,
            autoregressive: estimates[..order.Lags],
            movingAverage: estimates[order.Lags..^1],
            Math.Sqrt(likelihood.Variance),
            likelihood.Observations,
            height,
            lastValues: likelihood.Values()[^(order.Lags + order.Differences)..],
            lastShocks: shocks[^order.MovingAverages..]
        );

        var errorFromMean = process.Recursion.Reversion * process.Mean.StandardError;
        var intercept = estimates[^1] with { StandardError = double.Hypot(estimates[^1].StandardError, errorFromMean) };
        return new(process, intercept, shocks);
    }

    // With both kinds of term, the peaks lie beside a ridge on which φ and θ cancel, so starts are spread along it.
    private IEnumerable<double[]> Starts()
    {
        double[] leans =
            order.MovingAverages == 0 || order.SingleStart ? [0]
            : order.Lags == 0 ? [0, Lean]
            : [0, Lean, -Lean];
        foreach (var lean in leans)
        {
            var start = new double[order.Terms];
            if (lean != 0)
            {
                start[0] = lean;
                start[order.Lags] = lean;
            }

            yield return start;
        }
    }

    private double Height(double[] point)
    {
        for (var i = 0; i < point.Length; i++)
        {
            partials[i] = Math.Tanh(point[i]);
        }

        return likelihood.At(partials);
    }

    // How each coefficient changes along one coordinate.
    private double[] Slopes(double[] point, int axis)
    {
        double[] CoefficientsAt(double shift)
        {
            double[] moved = [.. point];
            moved[axis] += shift;
            Height(moved);
            return likelihood.Coefficients();
        }

        var above = CoefficientsAt(DifferenceStep);
        var below = CoefficientsAt(-DifferenceStep);
        return [.. above.Zip(below, (upper, lower) => (upper - lower) / (2 * DifferenceStep))];
    }
}

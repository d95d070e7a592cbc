using MathNet.Numerics.LinearAlgebra;

namespace Supa.Economy;

/// <summary>The EM algorithm from one first guess at which quarters were turbulent.</summary>
/// <param name="Filter">The regimes that it ended at, with their likelihood.</param>
/// <param name="Iterations">The steps taken.</param>
/// <param name="Converged">Whether the likelihood had stopped rising.</param>
internal sealed record RegimeSearch(HamiltonFilter Filter, int Iterations, bool Converged)
{
    /// <summary>The likelihood is unbounded: a regime can close in on a few quarters. A search that heads that way is abandoned.</summary>
    public const int FewestQuarters = 12;

    private const int Size = Regime.Size;
    private const double Tolerance = 1e-8;
    private const double LeastEigenvalue = 5e-3;

    /// <summary>The end of the search, or null if a regime collapsed or is not stationary.</summary>
    public static RegimeSearch? Run(double[][] changes, double[] guess, int iterationLimit)
    {
        var (turbulent, entries, exits) = (guess, guess[..^1].Sum(p => 1 - p) * 0.2, guess[..^1].Sum() * 0.4);
        HamiltonFilter? last = null;
        for (var iteration = 1; ; iteration++)
        {
            var calm = Array.ConvertAll(turbulent, p => 1 - p);
            if (Maximise(changes, calm, entries, last?.Calm) is not { } first || Maximise(changes, turbulent, exits, last?.Turbulent) is not { } second)
            {
                return null;
            }

            var filter = new HamiltonFilter(changes, first, second);
            var converged = filter.LogLikelihood - last?.LogLikelihood < Tolerance;
            if (converged || iteration == iterationLimit)
            {
                return first.IsStationary && second.IsStationary ? new(first.Spread <= second.Spread ? filter : new(changes, second, first), iteration, converged) : null;
            }

            (last, (turbulent, entries, exits)) = (filter, filter.Smooth());
        }
    }

    // Each variable has only its own lag, so the equations are seemingly unrelated regressions. One generalised least-squares
    // step at the last covariance, and then a new covariance, cannot lower the likelihood (Meng and Rubin, 1993).
    private static RegimeDensity? Maximise(double[][] changes, double[] weights, double departures, RegimeDensity? last)
    {
        var total = weights.Sum();
        if (total < FewestQuarters)
        {
            return null;
        }

        var (means, moments) = Moments(changes, weights, total);
        Matrix<double> lags = moments.SubMatrix(0, Size, 0, Size), cross = moments.SubMatrix(0, Size, Size, Size), now = moments.SubMatrix(Size, Size, Size, Size);
        var precision = last?.Covariance().Inverse() ?? Matrix<double>.Build.DenseIdentity(Size);
        var persistence = precision.PointwiseMultiply(lags).Solve(precision.PointwiseMultiply(cross).RowSums());
        var covariance = Matrix<double>.Build.Dense(
            Size, Size, (i, j) => now[i, j] - (persistence[i] * cross[i, j]) - (persistence[j] * cross[j, i]) + (persistence[i] * persistence[j] * lags[i, j]));
        var deviations = covariance.Diagonal().PointwiseSqrt();
        var correlation = covariance.PointwiseDivide(deviations.OuterProduct(deviations));
        if (!deviations.All(deviation => deviation > 1e-6) || correlation.Evd(Symmetricity.Symmetric).EigenValues.Any(value => value.Real < LeastEigenvalue))
        {
            return null;
        }

        var processes = persistence.Select((phi, v) => new QuarterlyProcess((means[Size + v] - (phi * means[v])) / (1 - phi), deviations[v], phi));
        return RegimeDensity.Of(departures / (total - weights[^1]), processes, (i, j) => correlation[i, j]);
    }

    /// <summary>The weighted means and covariances of the four lags followed by the four variables.</summary>
    private static (double[] Means, Matrix<double> Covariances) Moments(double[][] changes, double[] weights, double total)
    {
        const int width = 2 * Size;
        double[] means = new double[width], products = new double[width * width], row = new double[width];
        for (var t = 0; t < weights.Length; t++)
        {
            changes[t].CopyTo(row, 0);
            changes[t + 1].CopyTo(row, Size);
            for (var i = 0; i < width; i++)
            {
                var weighted = row[i] * weights[t] / total;
                means[i] += weighted;
                for (var j = 0; j <= i; j++)
                {
                    products[(i * width) + j] += weighted * row[j];
                }
            }
        }

        return (means, Matrix<double>.Build.Dense(width, width, (i, j) => products[(Math.Max(i, j) * width) + Math.Min(i, j)] - (means[i] * means[j])));
    }
}

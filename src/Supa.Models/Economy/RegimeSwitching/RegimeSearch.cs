using MathNet.Numerics.LinearAlgebra;

namespace Supa.Economy;

/// <summary>The EM algorithm from one first guess at which quarters were turbulent.</summary>
/// <param name="Filter">The regimes that it ended at, with their likelihood.</param>
/// <param name="Iterations">The steps taken.</param>
/// <param name="Converged">Whether the likelihood had stopped rising.</param>
internal sealed record RegimeSearch(HamiltonFilter Filter, int Iterations, bool Converged)
{
    /// <summary>
    /// The likelihood is unbounded: a regime can close in on a few quarters. A search that heads that way is abandoned.
    /// </summary>
    public const int FewestQuarters = 12;

    /// <summary>A variable whose standard deviation is no more than this is taken to be constant.</summary>
    public const double LeastDeviation = 1e-6;

    private const int OneRegimeSteps = 50;
    private const double Tolerance = 1e-8;
    private const double LeastEigenvalue = 5e-3;
    private const double GuessedCalmExit = 0.2;
    private const double GuessedTurbulentExit = 0.4;

    /// <summary>The end of the search, or null if a regime collapsed or is not stationary.</summary>
    public static RegimeSearch? Run(double[][] changes, double[] guess, int iterationLimit, bool hasGdp = true)
    {
        var expected = new HamiltonFilter.Hindsight(
            guess,
            Entries: guess[..^1].Sum(chance => 1 - chance) * GuessedCalmExit,
            Exits: guess[..^1].Sum() * GuessedTurbulentExit
        );
        HamiltonFilter? last = null;
        for (var iteration = 1; ; iteration++)
        {
            var calmChances = Array.ConvertAll(expected.Turbulence, chance => 1 - chance);
            var calm = Maximise(changes, calmChances, expected.Entries, last?.Calm, hasGdp);
            var turbulent = Maximise(changes, expected.Turbulence, expected.Exits, last?.Turbulent, hasGdp);
            if (calm is null || turbulent is null)
            {
                return null;
            }

            var filter = new HamiltonFilter(changes, calm, turbulent);
            var converged = last is not null && filter.LogLikelihood - last.LogLikelihood < Tolerance;
            if (converged || iteration == iterationLimit)
            {
                var isStationary = calm.IsStationary && turbulent.IsStationary;
                return isStationary ? new(CalmerFirst(filter, changes), iteration, converged) : null;
            }

            last = filter;
            expected = filter.Smooth();
        }
    }

    /// <summary>The greatest log likelihood with a single regime, or NaN if that fits a variable exactly.</summary>
    public static double OneRegimeLogLikelihood(double[][] changes, bool hasGdp)
    {
        double[] everyQuarter = [.. Enumerable.Repeat(1.0, changes.Length - 1)];
        RegimeDensity? only = null;
        for (var step = 0; step < OneRegimeSteps; step++)
        {
            only = Maximise(changes, everyQuarter, departures: 0, only, hasGdp);
        }

        return only is null ? double.NaN : changes.Zip(changes.Skip(1), only.LogDensity).Sum();
    }

    // The likelihood does not care which regime is called calm, so the search may have swapped them.
    private static HamiltonFilter CalmerFirst(HamiltonFilter filter, double[][] changes) =>
        filter.Calm.Spread <= filter.Turbulent.Spread ? filter : new(changes, filter.Turbulent, filter.Calm);

    // Each variable has only its own lag, so the equations are seemingly unrelated regressions. One generalised
    // least-squares step at the last covariance, and then a new covariance, cannot lower the likelihood (Meng and
    // Rubin, 1993).
    private static RegimeDensity? Maximise(
        double[][] changes,
        double[] weights,
        double departures,
        RegimeDensity? last,
        bool hasGdp
    )
    {
        var quarters = weights.Sum();
        if (quarters < FewestQuarters)
        {
            return null;
        }

        var size = RegimeVariable.Modelled(hasGdp).Length;
        var (means, covariances) = WeightedMoments(changes, size, weights, quarters);
        var lags = covariances.SubMatrix(0, size, 0, size);
        var cross = covariances.SubMatrix(0, size, size, size);
        var now = covariances.SubMatrix(size, size, size, size);
        var precision = last?.Covariance().Inverse() ?? Matrix<double>.Build.DenseIdentity(size);
        var phi = precision.PointwiseMultiply(lags).Solve(precision.PointwiseMultiply(cross).RowSums());

        double ShockCovariance(int i, int j) =>
            now[i, j] - (phi[i] * cross[i, j]) - (phi[j] * cross[j, i]) + (phi[i] * phi[j] * lags[i, j]);
        var shocks = Matrix<double>.Build.Dense(size, size, ShockCovariance);
        var sigma = shocks.Diagonal().PointwiseSqrt();
        var correlation = shocks.PointwiseDivide(sigma.OuterProduct(sigma));
        if (HasCollapsed(sigma, correlation))
        {
            return null;
        }

        double Mean(int v) => (means[size + v] - (phi[v] * means[v])) / (1 - phi[v]);
        var fitted = Enumerable.Range(0, size).Select(v => new QuarterlyProcess(Mean(v), sigma[v], phi[v]));

        // GDP comes first, and if it was not observed all its parameters are 0.
        var skipped = RegimeVariable.Count - size;
        var processes = hasGdp ? fitted : fitted.Prepend(QuarterlyProcess.None);
        double Correlation(int row, int column) => column < skipped ? 0 : correlation[row - skipped, column - skipped];

        // The last quarter has no successor to depart to.
        var exitProbability = departures / (quarters - weights[^1]);
        return new(RegimeDensity.ParametersOf(exitProbability, processes, Correlation), hasGdp);
    }

    /// <summary>Whether the regime fits a variable, or a combination of them, almost exactly.</summary>
    private static bool HasCollapsed(Vector<double> deviations, Matrix<double> correlation) =>
        !deviations.All(deviation => deviation > LeastDeviation)
        || correlation.Evd(Symmetricity.Symmetric).EigenValues.Any(value => value.Real < LeastEigenvalue);

    private static Moments WeightedMoments(double[][] changes, int size, double[] weights, double totalWeight)
    {
        var width = 2 * size;
        var means = new double[width];
        var products = new double[width * width];
        var row = new double[width];
        for (var t = 0; t < weights.Length; t++)
        {
            changes[t].AsSpan(^size..).CopyTo(row);
            changes[t + 1].AsSpan(^size..).CopyTo(row.AsSpan(size));
            for (var i = 0; i < width; i++)
            {
                var weighted = row[i] * weights[t] / totalWeight;
                means[i] += weighted;
                for (var j = 0; j <= i; j++)
                {
                    products[(i * width) + j] += weighted * row[j];
                }
            }
        }

        double Covariance(int i, int j) => products[(Math.Max(i, j) * width) + Math.Min(i, j)] - (means[i] * means[j]);
        return new(means, Matrix<double>.Build.Dense(width, width, Covariance));
    }

    /// <summary>Of the lags followed by the variables.</summary>
    private readonly record struct Moments(double[] Means, Matrix<double> Covariances);
}

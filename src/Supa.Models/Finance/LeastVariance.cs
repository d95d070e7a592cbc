using MathNet.Numerics.LinearAlgebra;

namespace Supa.Finance;

/// <summary>
/// Minimises w'Σw over weights that sum to 1, by the primal active-set method (Nocedal and Wright, Numerical Optimization, 16.5).
/// MathNet has no quadratic programming.
/// </summary>
internal static class LeastVariance
{
    // Picks one portfolio where riskless or perfectly correlated assets leave several equally good.
    private const double Ridge = 1e-12;
    private const double Negligible = 1e-11;

    /// <summary>With <paramref name="excess"/>, each asset's expected return less the target, the weights must also meet the target.</summary>
    public static Vector<double> Weights(Matrix<double> covariance, Vector<double>? excess, bool shortSales)
    {
        var count = covariance.RowCount;
        var risk = (covariance / Math.Max(covariance.Diagonal().Maximum(), 1e-100)) + (Matrix<double>.Build.DenseIdentity(count) * Ridge);
        var allowed = Enumerable.Range(0, count).ToList();
        if (excess is not null && (shortSales ? excess.AbsoluteMaximum() == 0 : excess.Minimum() == 0 || excess.Maximum() == 0))
        {
            // At either end of the range, only the assets that earn exactly the target can be held.
            allowed.RemoveAll(i => excess[i] != 0);
            excess = null;
        }

        var ones = Vector<double>.Build.Dense(count, 1);
        var constraints = excess is null ? ones.ToRowMatrix() : Matrix<double>.Build.DenseOfRowVectors(ones, excess / excess.AbsoluteMaximum());
        return shortSales ? Solve(risk, constraints, allowed).Weights : LongOnly(risk, constraints, allowed, Start(count, allowed, excess));
    }

    private static Vector<double> LongOnly(Matrix<double> risk, Matrix<double> constraints, List<int> allowed, Vector<double> weights)
    {
        var held = allowed.ToList();
        for (var iteration = 0; iteration < 50 * (allowed.Count + 1); iteration++)
        {
            var (best, marginalRisk) = Solve(risk, constraints, held);
            var shorted = held.Where(i => best[i] < -Negligible).Select(i => (Asset: i, Reach: weights[i] / (weights[i] - best[i]))).ToArray();
            if (shorted.Length > 0)
            {
                var (asset, reach) = shorted.MinBy(block => block.Reach);
                weights = (weights + ((best - weights) * reach)).PointwiseMaximum(0);
                held.Remove(asset);
                continue;
            }

            weights = best.PointwiseMaximum(0);
            var helpful = allowed.Except(held).Where(i => marginalRisk[i] < -Negligible).ToArray();
            if (helpful.Length == 0)
            {
                return weights;
            }

            held.Add(helpful.MinBy(i => marginalRisk[i]));
        }

        throw Guard.Error($"The search for the least risky portfolio did not settle. Remove assets that duplicate others.");
    }

    /// <summary>Equal weights, tilted towards one asset just far enough to meet the target, so that every weight starts above 0.</summary>
    private static Vector<double> Start(int count, List<int> allowed, Vector<double>? excess)
    {
        var weights = Vector<double>.Build.Dense(count, i => allowed.Contains(i) ? 1.0 / allowed.Count : 0);
        if (excess is not null)
        {
            var gap = weights * excess;
            var towards = gap > 0 ? excess.MinimumIndex() : excess.MaximumIndex();
            var tilt = gap / (gap - excess[towards]);
            weights *= 1 - tilt;
            weights[towards] += tilt;
        }

        return weights;
    }

    /// <summary>The Lagrange solution over the assets held, and how a little of each other asset would change its risk.</summary>
    private static (Vector<double> Weights, Vector<double> MarginalRisk) Solve(Matrix<double> risk, Matrix<double> constraints, List<int> held)
    {
        var (free, size) = (held.Count, held.Count + constraints.RowCount);
        var system = Matrix<double>.Build.Dense(size, size, (i, j) => (i < free, j < free) switch
        {
            (true, true) => risk[held[i], held[j]],
            (true, false) => constraints[j - free, held[i]],
            (false, true) => constraints[i - free, held[j]],
            _ => 0,
        });
        var solution = system.LU().Solve(Vector<double>.Build.Dense(size, i => i == free ? 1 : 0));
        var weights = Vector<double>.Build.DenseOfIndexed(risk.RowCount, held.Select((asset, i) => (asset, solution[i])));
        return (weights, (risk * weights) + (solution.SubVector(free, constraints.RowCount) * constraints));
    }
}

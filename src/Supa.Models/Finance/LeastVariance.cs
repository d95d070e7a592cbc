using MathNet.Numerics.LinearAlgebra;

namespace Supa.Finance;

/// <summary>
/// Minimises w'Σw over weights that sum to 1, by the primal active-set method (Nocedal and Wright, Numerical
/// Optimization, 16.5). MathNet has no quadratic programming.
/// </summary>
internal static class LeastVariance
{
    // Picks one portfolio where riskless or perfectly correlated assets leave several equally good.
    private const double Ridge = 1e-12;
    private const double Negligible = 1e-11;

    // Keeps the scaling defined when every asset is riskless.
    private const double LeastScale = 1e-100;
    private const int IterationsPerAsset = 50;

    /// <summary>
    /// With <paramref name="excess"/>, each asset's expected return less the target, the weights must also meet the
    /// target.
    /// </summary>
    public static Vector<double> Weights(Matrix<double> covariance, Vector<double>? excess, bool shortSales)
    {
        var count = covariance.RowCount;
        var scale = Math.Max(covariance.Diagonal().Maximum(), LeastScale);
        var risk = (covariance / scale) + (Matrix<double>.Build.DenseIdentity(count) * Ridge);

        var allowed = Enumerable.Range(0, count).ToList();
        if (excess is not null && IsAtEndOfRange(excess, shortSales))
        {
            // Only the assets that earn exactly the target can be held, and any mix of those meets it.
            allowed.RemoveAll(i => excess[i] != 0);
            excess = null;
        }

        var constraints = Constraints(count, excess);
        return shortSales
            ? Solve(risk, constraints, allowed).Weights
            : LongOnly(risk, constraints, allowed, Start(count, allowed, excess));
    }

    private static bool IsAtEndOfRange(Vector<double> excess, bool shortSales) =>
        shortSales ? excess.AbsoluteMaximum() == 0 : excess.Minimum() == 0 || excess.Maximum() == 0;

    /// <summary>The rows that the weights must take to 1 and, if there is a target, to 0.</summary>
    private static Matrix<double> Constraints(int count, Vector<double>? excess)
    {
        var ones = Vector<double>.Build.Dense(count, 1);
        return excess is null
            ? ones.ToRowMatrix()
            : Matrix<double>.Build.DenseOfRowVectors(ones, excess / excess.AbsoluteMaximum());
    }

    private static Vector<double> LongOnly(
        Matrix<double> risk,
        Matrix<double> constraints,
        List<int> allowed,
        Vector<double> weights
    )
    {
        var held = allowed.ToList();
        for (var iteration = 0; iteration < IterationsPerAsset * (allowed.Count + 1); iteration++)
        {
            var (best, marginalRisk) = Solve(risk, constraints, held);
            var shorted = held.FindAll(i => best[i] < -Negligible);
            if (shorted.Count > 0)
            {
                // Move towards the best weights until the first asset runs out, and drop it.
                double Reach(int asset) => weights[asset] / (weights[asset] - best[asset]);
                var exhausted = shorted.MinBy(Reach);
                var move = (best - weights) * Reach(exhausted);
                weights = (weights + move).PointwiseMaximum(0);
                held.Remove(exhausted);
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

        throw Guard.Error(
            $"The search for the least risky portfolio did not settle. Remove assets that duplicate others."
        );
    }

    /// <summary>
    /// Equal weights, tilted towards one asset just far enough to meet the target, so that every weight starts above 0.
    /// </summary>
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

    /// <summary>Solves Lagrange's equations Σw + A′λ = 0 and Aw = (1, 0) over the assets held.</summary>
    private static Solution Solve(Matrix<double> risk, Matrix<double> constraints, List<int> held)
    {
        var free = held.Count;
        var size = free + constraints.RowCount;
        var system = Matrix<double>.Build.Dense(size, size, Coefficient);
        var rightSide = Vector<double>.Build.Dense(size, i => i == free ? 1 : 0);
        var solution = system.LU().Solve(rightSide);

        var weights = Vector<double>.Build.DenseOfIndexed(
            risk.RowCount,
            held.Select((asset, i) => (asset, solution[i]))
        );
        var multipliers = solution.SubVector(free, constraints.RowCount);
        return new(weights, MarginalRisk: (risk * weights) + (multipliers * constraints));

        double Coefficient(int i, int j) =>
            (i < free, j < free) switch
            {
                (true, true) => risk[held[i], held[j]],
                (true, false) => constraints[j - free, held[i]],
                (false, true) => constraints[i - free, held[j]],
                _ => 0,
            };
    }

    /// <summary>
    /// The best weights over the assets held, and how a little of each other asset would change the risk.
    /// </summary>
    private sealed record Solution(Vector<double> Weights, Vector<double> MarginalRisk);
}

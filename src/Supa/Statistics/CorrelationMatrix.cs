using MathNet.Numerics.LinearAlgebra;

namespace Supa.Statistics;

internal static class CorrelationMatrix
{
    /// <summary>The lower Cholesky factor, after checking that the matrix is a valid correlation matrix.</summary>
    public static double[][] Factor(IReadOnlyList<IReadOnlyList<double>> correlation, string name)
    {
        var size = correlation.Count;
        Guard.Require(size > 0 && correlation.All(row => row?.Count == size), $"{name} is not square. Give {size} entries in each of its {size} rows.");
        var matrix = Matrix<double>.Build.Dense(size, size, (i, j) => correlation[i][j]);
        foreach (var (i, j, value) in matrix.EnumerateIndexed())
        {
            Guard.InRange(value, i == j ? 1 : -1, 1, Invariant($"{name}, row {i + 1}, column {j + 1},"));
            Guard.Require(Math.Abs(value - matrix[j, i]) < 1e-9, $"{name} is not symmetric at row {i + 1}, column {j + 1}. Make the two entries equal.");
        }

        var least = matrix.Evd(Symmetricity.Symmetric).EigenValues.Min(value => value.Real);
        Guard.Require(least > 1e-12, $"{name} is not positive definite (its least eigenvalue is {least:G3}), so no shocks can have these correlations together. Weaken the strongest of them.");
        return matrix.Cholesky().Factor.ToRowArrays();
    }

    /// <summary>Correlations about zero, which is the mean that a model gives its shocks.</summary>
    public static double[][] OfResiduals(IReadOnlyList<double[]> residuals)
    {
        double Dot(int i, int j) => residuals[i].Zip(residuals[j], (a, b) => a * b).Sum();
        var indices = Enumerable.Range(0, residuals.Count);
        return [.. indices.Select(i => indices.Select(j => i == j ? 1 : Dot(i, j) == 0 ? 0 : Dot(i, j) / Math.Sqrt(Dot(i, i) * Dot(j, j))).ToArray())];
    }
}

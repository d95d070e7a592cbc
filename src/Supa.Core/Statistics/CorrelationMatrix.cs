using MathNet.Numerics.LinearAlgebra;

namespace Supa.Statistics;

internal static class CorrelationMatrix
{
    /// <summary>The lower Cholesky factor, after checking that the matrix is a valid correlation matrix.</summary>
    public static double[][] Factor(IReadOnlyList<IReadOnlyList<double>> correlation, string name)
    {
        var size = correlation.Count;
        var isSquare = size > 0 && correlation.All(row => row?.Count == size);
        Guard.Require(isSquare, $"{name} is not square. Give it one row, and one entry in each row, for each series.");

        var matrix = Matrix<double>.Build.Dense(size, size, (i, j) => correlation[i][j]);
        RequireCorrelations(matrix, name);
        RequirePositiveDefinite(matrix, name);
        return matrix.Cholesky().Factor.ToRowArrays();
    }

    /// <summary>Correlations about zero, which is the mean that a model gives its shocks.</summary>
    public static double[][] OfResiduals(IReadOnlyList<double[]> residuals)
    {
        double Dot(int i, int j) => residuals[i].Zip(residuals[j], (a, b) => a * b).Sum();
        double Between(int i, int j) => Dot(i, j) == 0 ? 0 : Dot(i, j) / Math.Sqrt(Dot(i, i) * Dot(j, j));
        double[] Row(int i) => [.. residuals.Select((_, j) => i == j ? 1 : Between(i, j))];

        return [.. residuals.Select((_, i) => Row(i))];
    }

    private static void RequireCorrelations(Matrix<double> matrix, string name)
    {
        foreach (var (i, j, value) in matrix.EnumerateIndexed())
        {
            var place = Invariant($"row {i + 1}, column {j + 1}");
            Guard.InRange(value, least: i == j ? 1 : -1, most: 1, $"{name}, {place},");

            var isMirrored = Math.Abs(value - matrix[j, i]) < 1e-9;
            Guard.Require(isMirrored, $"{name} is not symmetric at {place}. Make the two entries equal.");
        }
    }

    private static void RequirePositiveDefinite(Matrix<double> matrix, string name)
    {
        var least = matrix.Evd(Symmetricity.Symmetric).EigenValues.Min(value => value.Real);
        Guard.Require(
            least > 1e-12,
            $"{name} is not positive definite (its least eigenvalue is {least:G3}), "
                + $"so no shocks can have these correlations together. Weaken the strongest of them."
        );
    }
}

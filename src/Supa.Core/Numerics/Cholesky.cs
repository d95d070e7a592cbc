using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Numerics;

/// <summary>Cholesky's method where MathNet's will not serve. Use MathNet's for anything else.</summary>
internal static class Cholesky
{
    private const double WorkingPrecision = 2e-16;

    /// <summary>
    /// Factors the lower triangle of a row-major matrix in place, keeping reciprocals on the diagonal. A fit solves
    /// thousands of tiny systems, where a matrix library's allocations would dominate.
    /// </summary>
    /// <returns>False if a pivot is under <paramref name="leastPivot"/> of its diagonal entry.</returns>
    [MethodImpl(Simd.Hot)]
    public static bool Factor(Span<double> matrix, int size, double leastPivot = WorkingPrecision)
    {
        for (var i = 0; i < size; i++)
        {
            var row = matrix.Slice(i * size, i + 1);
            for (var j = 0; j <= i; j++)
            {
                var above = matrix.Slice(j * size, j + 1);
                var rest = row[j];
                for (var k = 0; k < j; k++)
                {
                    rest -= row[k] * above[k];
                }

                if (j == i && !(rest > leastPivot * row[i]))
                {
                    return false;
                }

                row[j] = j < i ? rest * above[j] : 1 / Math.Sqrt(rest);
            }
        }

        return true;
    }

    /// <summary>Replaces <paramref name="vector"/> with the factored matrix's inverse times it.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Solve(ReadOnlySpan<double> factor, Span<double> vector)
    {
        SubstituteForward(factor, vector);
        SubstituteBack(factor, vector);
    }

    /// <summary>Solves L x = b in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubstituteForward(ReadOnlySpan<double> factor, Span<double> vector)
    {
        var size = vector.Length;
        for (var i = 0; i < size; i++)
        {
            var rest = vector[i];
            for (var k = 0; k < i; k++)
            {
                rest -= factor[(i * size) + k] * vector[k];
            }

            vector[i] = rest * factor[(i * size) + i];
        }
    }

    /// <summary>Solves L' x = b in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubstituteBack(ReadOnlySpan<double> factor, Span<double> vector)
    {
        var size = vector.Length;
        for (var i = size - 1; i >= 0; i--)
        {
            vector[i] *= factor[(i * size) + i];
            var solved = vector[i];
            for (var k = 0; k < i; k++)
            {
                vector[k] -= factor[(i * size) + k] * solved;
            }
        }
    }

    /// <summary>
    /// The lower factor of a covariance whose variables may never move, or move in step, which MathNet refuses.
    /// It is not pivoted, because the variables' order decides which draw each one takes.
    /// </summary>
    /// <returns>Null if no variables could have this covariance.</returns>
    public static double[][]? OfCovariance(IReadOnlyList<IReadOnlyList<double>> covariance)
    {
        var size = covariance.Count;
        double[][] factor = [.. covariance.Select(_ => new double[size])];
        double Unexplained(int i, int j) =>
            covariance[i][j] - Enumerable.Range(0, j).Sum(k => factor[i][k] * factor[j][k]);

        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < i; j++)
            {
                factor[i][j] = factor[j][j] > 0 ? Unexplained(i, j) / factor[j][j] : 0;
            }

            var ownVariance = Unexplained(i, i);
            if (!(ownVariance >= -1e-9 * Math.Abs(covariance[i][i])))
            {
                return null;
            }

            factor[i][i] = ownVariance > 1e-12 * covariance[i][i] ? Math.Sqrt(ownVariance) : 0;
        }

        return factor;
    }
}

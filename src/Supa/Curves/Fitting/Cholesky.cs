using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Curves;

/// <summary>Cholesky's method in place on a row-major span. A fit solves thousands of tiny systems, where a matrix library's allocations would dominate.</summary>
internal static class Cholesky
{
    /// <summary>Factors the lower triangle, keeping reciprocals on the diagonal. False if the matrix is singular to working precision.</summary>
    [MethodImpl(Simd.Hot)]
    public static bool Factor(Span<double> matrix, int size)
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

                if (j == i && !(rest > 2e-16 * row[i]))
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

        for (var i = size - 1; i >= 0; i--)
        {
            var solved = vector[i] *= factor[(i * size) + i];
            for (var k = 0; k < i; k++)
            {
                vector[k] -= factor[(i * size) + k] * solved;
            }
        }
    }
}

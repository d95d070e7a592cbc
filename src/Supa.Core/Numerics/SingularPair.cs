using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Supa.Simulation;

namespace Supa.Numerics;

/// <summary>
/// The best approximation to a matrix by one column times one row. MathNet finds every singular pair, which takes a
/// hundred times as long where only the first few are wanted.
/// </summary>
/// <param name="Left">The column, of length 1 and with a sum of 0 or more.</param>
/// <param name="Right">The row, which carries the singular value.</param>
internal sealed record SingularPair(double[] Left, double[] Right)
{
    private const int IterationLimit = 3000;
    private const double Tolerance = 1e-13;

    /// <summary>The first pair, by power iteration, or by MathNet where the second is too close for that.</summary>
    public static SingularPair Of(LaneMatrix matrix, int rows, int columns)
    {
        var left = Iterate(matrix, rows, columns) ?? Decompose(matrix, rows, columns);
        var sign = left.Sum() < 0 ? -1 : 1;
        left = Array.ConvertAll(left, value => sign * value);

        var right = new LaneMatrix(1, columns);
        Combine(matrix, left, right);
        return new(left, right.All[..columns].ToArray());
    }

    /// <summary>Subtracts the pair's product from a matrix.</summary>
    public void RemoveFrom(LaneMatrix matrix)
    {
        var right = new LaneMatrix(1, Right.Length);
        Right.CopyTo(right.All);
        for (var row = 0; row < Left.Length; row++)
        {
            LaneMatrix.AddScaled(right.Row(0), -Left[row], matrix.Row(row));
        }
    }

    [MethodImpl(Simd.Hot)]
    private static double[]? Iterate(LaneMatrix matrix, int rows, int columns)
    {
        // An irregular start, to which no pattern in real data is orthogonal.
        double[] left = [.. Enumerable.Range(1, rows).Select(row => 1.0 / (1 + (row * row % 17)))];
        var next = new double[rows];
        var right = new LaneMatrix(1, columns);
        for (var iteration = 0; iteration < IterationLimit; iteration++)
        {
            Combine(matrix, left, right);
            var squares = 0.0;
            for (var row = 0; row < rows; row++)
            {
                next[row] = LaneMatrix.Dot(matrix.Row(row), right.Row(0));
                squares += next[row] * next[row];
            }

            if (squares == 0)
            {
                return null;
            }

            var scale = 1 / Math.Sqrt(squares);
            var movement = 0.0;
            for (var row = 0; row < rows; row++)
            {
                movement += Math.Abs((scale * next[row]) - left[row]);
                left[row] = scale * next[row];
            }

            if (movement < Tolerance * rows)
            {
                return left;
            }
        }

        return null;
    }

    private static double[] Decompose(LaneMatrix matrix, int rows, int columns)
    {
        var dense = Matrix<double>.Build.Dense(rows, columns, (row, column) =>
            matrix.All[(row * matrix.Stride) + column]
        );
        return [.. dense.Svd().U.Column(0)];
    }

    [MethodImpl(Simd.Hot)]
    private static void Combine(LaneMatrix matrix, double[] weights, LaneMatrix result)
    {
        result.Clear();
        for (var row = 0; row < weights.Length; row++)
        {
            LaneMatrix.AddScaled(matrix.Row(row), weights[row], result.Row(0));
        }
    }
}

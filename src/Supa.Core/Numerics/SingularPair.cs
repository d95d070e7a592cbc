using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Numerics;

/// <summary>
/// The best approximation to a matrix by one column times one row. MathNet finds every singular pair, which is slow
/// where only the first few are wanted.
/// </summary>
/// <param name="Left">The column, of length 1 and with a sum of 0 or more.</param>
/// <param name="Right">The row, which carries the singular value.</param>
internal sealed record SingularPair(double[] Left, double[] Right)
{
    // By then the second singular value is told from the first, unless they are equal to working precision.
    private const int MostSquarings = 60;

    // One more squaring takes this share of other directions down to rounding.
    private const double Impurity = 1e-8;

    /// <summary>The first pair.</summary>
    /// <remarks>
    /// Each squaring of A A' squares the others' shares of it, until it is a multiple of the column's square.
    /// </remarks>
    public static SingularPair Of(LaneMatrix matrix, int rows, int columns)
    {
        var power = new LaneMatrix(rows, rows);
        var spare = new LaneMatrix(rows, rows);
        Square(matrix, rows, power);
        for (var squaring = 0; squaring < MostSquarings; squaring++)
        {
            var purity = Square(power, rows, spare);
            (power, spare) = (spare, power);
            if (purity is 0 or > 1 - Impurity)
            {
                break;
            }
        }

        var left = Direction(power, rows);
        var right = new LaneMatrix(1, columns);
        for (var row = 0; row < rows; row++)
        {
            LaneMatrix.AddScaled(matrix.Row(row), left[row], right.Row(0));
        }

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

    // Writes A A' over its trace, and returns that trace.
    [MethodImpl(Simd.Hot)]
    private static double Square(LaneMatrix matrix, int rows, LaneMatrix result)
    {
        var trace = 0.0;
        for (var row = 0; row < rows; row++)
        {
            trace += LaneMatrix.Dot(matrix.Row(row), matrix.Row(row));
        }

        var scale = trace > 0 ? 1 / trace : 0;
        var entries = result.All;
        var stride = result.Stride;
        for (var row = 0; row < rows; row++)
        {
            var own = matrix.Row(row);
            for (var other = 0; other <= row; other++)
            {
                var entry = scale * LaneMatrix.Dot(own, matrix.Row(other));
                entries[(row * stride) + other] = entry;
                entries[(other * stride) + row] = entry;
            }
        }

        return trace;
    }

    // Every row of a column's square is a multiple of that column. A matrix of zeros has no direction, so any will do.
    private static double[] Direction(LaneMatrix square, int rows)
    {
        var longest = Enumerable.Range(0, rows).MaxBy(row => square.All[(row * square.Stride) + row]);
        var direction = square.All.Slice(longest * square.Stride, rows).ToArray();
        direction[longest] = direction[longest] > 0 ? direction[longest] : 1;

        var length = Math.CopySign(Math.Sqrt(direction.Sum(value => value * value)), direction.Sum());
        return Array.ConvertAll(direction, value => value / length);
    }
}

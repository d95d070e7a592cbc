using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// Solves symmetric equations that may be singular, as those of a model without its constraints are. It takes the
/// best-determined unknown at each step, and holds at zero those that the rest already account for.
/// </summary>
internal sealed class PivotedCholesky(int size)
{
    private const double Negligible = 1e-11;

    private readonly LaneMatrix factor = new(size, size);
    private readonly LaneMatrix work = new(1, size);
    private readonly double[] pivots = new double[size];
    private readonly double[] unexplained = new double[size];
    private readonly double[] inverseScale = new double[size];
    private readonly int[] order = [.. Enumerable.Range(0, size)];

    public int Rank { get; private set; }

    /// <summary>The last pivot taken, as a share of its scale: how well the worst-determined unknown is determined.</summary>
    public double LeastPivot { get; private set; }

    /// <summary>The unknowns held at zero.</summary>
    public ReadOnlySpan<int> Held => order.AsSpan(Rank);

    /// <summary>Factors a matrix of which only the lower triangle is read.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="scale">For each unknown, the size beside which its pivot is judged.</param>
    /// <param name="held">Unknowns to hold whatever their pivots.</param>
    [MethodImpl(Simd.Hot)]
    public void Factor(LaneMatrix matrix, ReadOnlySpan<double> scale, ReadOnlySpan<int> held)
    {
        factor.Clear();
        Span<double> entries = matrix.All, lower = factor.All;
        var stride = factor.Stride;
        for (var i = 0; i < size; i++)
        {
            (order[i], unexplained[i], inverseScale[i]) = (i, entries[(i * stride) + i], scale[i] > 0 && !held.Contains(i) ? 1 / scale[i] : 0);
        }

        for (Rank = 0; Rank < size; Rank++)
        {
            var (step, best, greatest) = (Rank, -1, Negligible);
            for (var k = step; k < size; k++)
            {
                if (unexplained[order[k]] * inverseScale[order[k]] is var share && share > greatest)
                {
                    (best, greatest) = (k, share);
                }
            }

            if (best < 0)
            {
                return;
            }

            (order[step], order[best], LeastPivot) = (order[best], order[step], greatest);
            var pivot = order[step];
            var inverse = pivots[step] = 1 / Math.Sqrt(unexplained[pivot]);
            var pivotRow = factor.Row(pivot)[..LaneMatrix.Vectors(step)];
            for (var k = step + 1; k < size; k++)
            {
                var i = order[k];
                var value = (entries[(Math.Max(i, pivot) * stride) + Math.Min(i, pivot)] - LaneMatrix.Dot(pivotRow, factor.Row(i))) * inverse;
                lower[(i * stride) + step] = value;
                unexplained[i] -= value * value;
            }
        }
    }

    /// <summary>Replaces a right-hand side by the solution.</summary>
    [MethodImpl(Simd.Hot)]
    public void Solve(Span<double> values)
    {
        work.Clear();
        var partial = work.All;
        for (var step = 0; step < Rank; step++)
        {
            partial[step] = (values[order[step]] - LaneMatrix.Dot(factor.Row(order[step])[..LaneMatrix.Vectors(step)], work.Row(0))) * pivots[step];
        }

        values[..size].Clear();
        for (var step = Rank - 1; step >= 0; step--)
        {
            var value = values[order[step]] = partial[step] * pivots[step];
            LaneMatrix.AddScaled(factor.Row(order[step])[..LaneMatrix.Vectors(step)], -value, work.Row(0));
        }
    }
}

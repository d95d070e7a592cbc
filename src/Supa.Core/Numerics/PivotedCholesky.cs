using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Numerics;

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

    /// <summary>
    /// The last pivot taken, as a share of its scale: how well the worst-determined unknown is determined.
    /// </summary>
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
        var entries = matrix.All;
        for (var i = 0; i < size; i++)
        {
            order[i] = i;
            unexplained[i] = entries[(i * factor.Stride) + i];
            inverseScale[i] = scale[i] > 0 && !held.Contains(i) ? 1 / scale[i] : 0;
        }

        Rank = 0;
        while (Rank < size && TakeBestPivot(Rank))
        {
            Eliminate(entries, Rank);
            Rank++;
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
            var row = factor.Row(order[step])[..LaneMatrix.Vectors(step)];
            var explained = LaneMatrix.Dot(row, work.Row(0));
            partial[step] = (values[order[step]] - explained) * pivots[step];
        }

        values[..size].Clear();
        for (var step = Rank - 1; step >= 0; step--)
        {
            var solved = partial[step] * pivots[step];
            values[order[step]] = solved;
            var row = factor.Row(order[step])[..LaneMatrix.Vectors(step)];
            LaneMatrix.AddScaled(row, -solved, work.Row(0));
        }
    }

    // Brings the best-determined of the remaining unknowns to this step. False if the rest account for them all.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TakeBestPivot(int step)
    {
        var best = -1;
        var greatest = Negligible;
        for (var k = step; k < size; k++)
        {
            var share = unexplained[order[k]] * inverseScale[order[k]];
            if (share > greatest)
            {
                best = k;
                greatest = share;
            }
        }

        if (best < 0)
        {
            return false;
        }

        (order[step], order[best]) = (order[best], order[step]);
        LeastPivot = greatest;
        return true;
    }

    // Fills the factor's column for this step, and takes what it explains from the remaining unknowns.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Eliminate(ReadOnlySpan<double> entries, int step)
    {
        var pivot = order[step];
        var inverse = 1 / Math.Sqrt(unexplained[pivot]);
        pivots[step] = inverse;

        var lower = factor.All;
        var stride = factor.Stride;
        var pivotRow = factor.Row(pivot)[..LaneMatrix.Vectors(step)];
        for (var k = step + 1; k < size; k++)
        {
            var i = order[k];
            var entry = entries[(Math.Max(i, pivot) * stride) + Math.Min(i, pivot)];
            var value = (entry - LaneMatrix.Dot(pivotRow, factor.Row(i))) * inverse;
            lower[(i * stride) + step] = value;
            unexplained[i] -= value * value;
        }
    }
}

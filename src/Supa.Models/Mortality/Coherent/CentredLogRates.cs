using System.Runtime.CompilerServices;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>Log rates less each age's mean, with a row for each age, from which terms are taken away in turn.</summary>
internal sealed class CentredLogRates(int rows, int columns)
{
    private readonly LaneMatrix values = new(rows, columns);

    /// <summary>Each age's mean, a(x).</summary>
    public double[] Level { get; } = new double[rows];

    public double SumOfSquares =>
        Enumerable.Range(0, rows).Sum(row => LaneMatrix.Dot(values.Row(row), values.Row(row)));

    /// <summary>Those of some populations' total deaths over their total exposure.</summary>
    [MethodImpl(Simd.Hot)]
    public static CentredLogRates Of(params MortalitySurface[] pooled)
    {
        var columns = pooled[0].Years.Count;
        var rates = new CentredLogRates(pooled[0].Rows.Count, columns);
        for (var row = 0; row < rates.Level.Length; row++)
        {
            var logs = rates.values.All.Slice(row * rates.values.Stride, columns);
            for (var column = 0; column < columns; column++)
            {
                logs[column] = PooledRate(pooled, row, column);
            }

            foreach (ref var lanes in rates.values.Row(row))
            {
                // The padding stays at zero.
                lanes = Simd.Above(lanes, Lanes.Zero) & Simd.Log(lanes);
            }

            rates.Level[row] = Centre(logs);
        }

        return rates;
    }

    /// <summary>These plus a multiple of some others, as a copy with no level.</summary>
    public CentredLogRates Plus(CentredLogRates other, double weight)
    {
        var sum = new CentredLogRates(rows, columns);
        values.All.CopyTo(sum.values.All);
        for (var row = 0; row < rows; row++)
        {
            LaneMatrix.AddScaled(other.values.Row(row), weight, sum.values.Row(row));
        }

        return sum;
    }

    /// <summary>Finds the first singular pairs, and leaves what they do not explain.</summary>
    public SingularPair[] Extract(int count)
    {
        var pairs = new SingularPair[count];
        for (var i = 0; i < count; i++)
        {
            pairs[i] = SingularPair.Of(values, rows, columns);
            Remove(pairs[i]);
        }

        return pairs;
    }

    public void Remove(SingularPair pair) => pair.RemoveFrom(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double PooledRate(MortalitySurface[] pooled, int row, int column)
    {
        var deaths = 0.0;
        var exposure = 0.0;
        foreach (var surface in pooled)
        {
            deaths += surface.DeathsAt(row, column);
            exposure += surface.ExposureAt(row, column);
        }

        return deaths > 0 && exposure > 0 ? deaths / exposure : throw NoLogarithm(pooled[0], row, column);
    }

    private static InputException NoLogarithm(MortalitySurface surface, int row, int column) =>
        LeeCarterFitter.NoLogarithm(surface, surface.Rows.FirstAges[row], surface.Years.First + column);

    [MethodImpl(Simd.Hot)]
    private static double Centre(Span<double> logs)
    {
        var total = 0.0;
        foreach (var log in logs)
        {
            total += log;
        }

        var mean = total / logs.Length;
        foreach (ref var log in logs)
        {
            log -= mean;
        }

        return mean;
    }
}

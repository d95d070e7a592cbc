using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;

namespace Supa.Numerics;

/// <summary>
/// A matrix whose rows are padded with zeros to whole vectors. Sums run in one fixed order, so every processor gives
/// the same bits.
/// </summary>
internal sealed class LaneMatrix(int rows, int columns)
{
    private const int Width = 8;

    private readonly Lanes[] store = new Lanes[rows * Vectors(columns)];
    private readonly int vectors = Vectors(columns);

    /// <summary>The distance between rows in <see cref="All"/>.</summary>
    public int Stride => vectors * Width;

    public Span<double> All => MemoryMarshal.Cast<Lanes, double>(store.AsSpan());

    /// <summary>The vectors that hold this many columns.</summary>
    public static int Vectors(int columns) => (columns + Width - 1) / Width;

    /// <summary>The second span must be at least as long as the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<Lanes> left, ReadOnlySpan<Lanes> right)
    {
        var total = Lanes.Zero;
        right = right[..left.Length];
        for (var i = 0; i < left.Length; i++)
        {
            total = Simd.MultiplyAdd(left[i], right[i], total);
        }

        var four = total.GetLower() + total.GetUpper();
        var two = four.GetLower() + four.GetUpper();
        return two[0] + two[1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(ReadOnlySpan<Lanes> values, double weight, Span<Lanes> total)
    {
        for (var i = 0; i < values.Length; i++)
        {
            total[i] = Simd.MultiplyAdd(values[i], Simd.All(weight), total[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Lanes> Row(int row) => store.AsSpan(row * vectors, vectors);

    public void Clear() => Array.Clear(store);
}

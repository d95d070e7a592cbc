using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Supa.Simulation;

/// <summary>
/// One number for each path of a <see cref="PathBlock"/>. It is working memory, valid only while that block runs.
/// </summary>
public readonly struct PathValues
{
    private readonly double[] store;
    private readonly int offset;

    internal PathValues(double[] store, int offset)
    {
        this.store = store;
        this.offset = offset;
    }

    /// <summary>The <see cref="PathBlock.Size"/> values.</summary>
    public Span<double> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => store.AsSpan(offset, PathBlock.Size);
    }

    /// <summary>The same memory, eight paths at a time.</summary>
    internal Span<Lanes> Lanes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            // Only a block makes these, and always with room, so the hot loops are spared a range check.
            ref var first = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(store), offset);
            return MemoryMarshal.CreateSpan(ref Unsafe.As<double, Lanes>(ref first), PathBlock.Size / 8);
        }
    }

    /// <summary>The value on one path, counted from the start of the block.</summary>
    public ref double this[int path] => ref Span[path];

    /// <summary>Sets every path to one value.</summary>
    [MethodImpl(Simd.Hot)]
    public void Fill(double value)
    {
        foreach (ref var lanes in Lanes)
        {
            lanes = Simd.All(value);
        }
    }

    /// <summary>Copies every path's value.</summary>
    public void CopyTo(PathValues destination) => Span.CopyTo(destination.Span);
}

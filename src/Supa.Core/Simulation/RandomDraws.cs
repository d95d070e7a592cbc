using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Supa.Simulation;

/// <summary>
/// Random numbers for each path of a block. Every path has its own xoshiro128++ generator (Blackman and Vigna, 2021),
/// seeded from the run's seed, the stream's name and the path's index, and from nothing else.
/// </summary>
public sealed class RandomDraws
{
    private const int Groups = PathBlock.Size / 16;
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    // Four words of state for each path, laid out as four vectors for each group of sixteen paths.
    private readonly PathValues firstWords;
    private readonly PathValues lastWords;
    private readonly PathValues scratch;
    private readonly bool isMirrored;
    private readonly BlockMemory? memory;
    private readonly DrawTape? tape;

    // The generators fall behind while the draws come from a tape.
    private int stepsGiven;
    private int stepsGenerated;

    [MethodImpl(Simd.Hot)]
    internal RandomDraws(PathBlock block, int seed, string name)
    {
        firstWords = block.NewValues();
        lastWords = block.NewValues();
        scratch = block.NewValues();
        isMirrored = block.IsMirrored;
        memory = block.Memory;
        tape = memory?.Keep(name, static _ => new DrawTape());

        var key = Mix((ulong)seed + GoldenGamma);
        foreach (var letter in name)
        {
            key = Mix(key + GoldenGamma + letter);
        }

        var first = MemoryMarshal.Cast<double, uint>(firstWords.Span);
        var last = MemoryMarshal.Cast<double, uint>(lastWords.Span);
        for (var path = 0; path < PathBlock.Size; path++)
        {
            // Two steps of SplitMix64 for each path. Mix is one-to-one, so the state is never all zeros.
            var counter = key + (GoldenGamma * (2 * (ulong)(block.First + path)));
            var firstHalf = Mix(counter);
            var lastHalf = Mix(counter + GoldenGamma);
            first[path] = (uint)firstHalf;
            first[PathBlock.Size + path] = (uint)(firstHalf >> 32);
            last[path] = (uint)lastHalf;
            last[PathBlock.Size + path] = (uint)(lastHalf >> 32);
        }
    }

    /// <summary>Each path's next standard normal draw.</summary>
    [MethodImpl(Simd.Hot)]
    public void NextNormal(PathValues result)
    {
        var step = stepsGiven++;
        if (tape?.TryPlay(step, result) != true)
        {
            // The bits fill the first half of the scratch memory, which leaves the second for working.
            var work = MemoryMarshal.Cast<Lanes, Vector512<float>>(scratch.Lanes)[Groups..];
            NormalSampler.Convert(BitsOf(step), work, result.Lanes);
            if (memory is { HasRoom: true })
            {
                tape?.Record(step, result);
            }
        }

        if (isMirrored)
        {
            SubtractFrom(0, result);
        }
    }

    /// <summary>Each path's next uniform draw: one of 2^32 evenly spaced values strictly between 0 and 1.</summary>
    [MethodImpl(Simd.Hot)]
    public void NextUniform(PathValues result)
    {
        var bits = BitsOf(stepsGiven++);
        var lanes = result.Lanes;
        for (var group = 0; group < Groups; group++)
        {
            lanes[2 * group] = Uniform(Vector512.WidenLower(bits[group]));
            lanes[(2 * group) + 1] = Uniform(Vector512.WidenUpper(bits[group]));
        }

        if (isMirrored)
        {
            SubtractFrom(1, result);
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void SubtractFrom(double whole, PathValues values)
    {
        foreach (ref var lanes in values.Lanes)
        {
            lanes = Simd.All(whole) - lanes;
        }
    }

    // The bits become the fraction of a double in [1, 2), with half a step added.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Uniform(Vector512<ulong> bits) =>
        ((bits << 20) | Vector512.Create(0x3FF0000000080000UL)).AsDouble() - Simd.All(1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<uint> Rotate(Vector512<uint> x, [ConstantExpected] byte bits) =>
        Avx512F.IsSupported ? Avx512F.RotateLeft(x, bits) : (x << bits) | (x >> (32 - bits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector512<uint>> BitsOf(int step)
    {
        while (stepsGenerated++ < step)
        {
            NextBits();
        }

        return NextBits();
    }

    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    private Span<Vector512<uint>> NextBits()
    {
        var bits = MemoryMarshal.Cast<Lanes, Vector512<uint>>(scratch.Lanes)[..Groups];
        var first = MemoryMarshal.Cast<Lanes, Vector512<uint>>(firstWords.Lanes);
        var last = MemoryMarshal.Cast<Lanes, Vector512<uint>>(lastWords.Lanes);
        for (var group = 0; group < Groups; group++)
        {
            var s0 = first[group];
            var s1 = first[Groups + group];
            var s2 = last[group];
            var s3 = last[Groups + group];
            bits[group] = Rotate(s0 + s3, 7) + s0;

            s2 ^= s0;
            s3 ^= s1;
            first[group] = s0 ^ s3;
            first[Groups + group] = s1 ^ s2;
            last[group] = s2 ^ (s1 << 9);
            last[Groups + group] = Rotate(s3, 11);
        }

        return bits;
    }
}

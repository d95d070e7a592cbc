using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Supa.Simulation;

/// <summary>One stream's normal draws on one block. They are made in single precision, and so are kept in it.</summary>
internal sealed class DrawTape
{
    // Null where the stream gave a uniform draw.
    private readonly List<float[]?> steps = [];

    public long Bytes => (long)steps.Count * PathBlock.Size * sizeof(float);

    [MethodImpl(Simd.Hot)]
    public bool TryPlay(int step, PathValues result)
    {
        if (step >= steps.Count || steps[step] is not { } recorded)
        {
            return false;
        }

        var draws = MemoryMarshal.Cast<float, Vector512<float>>(recorded.AsSpan());
        var lanes = result.Lanes;
        for (var group = 0; group < draws.Length; group++)
        {
            lanes[2 * group] = Vector512.WidenLower(draws[group]);
            lanes[(2 * group) + 1] = Vector512.WidenUpper(draws[group]);
        }

        return true;
    }

    [MethodImpl(Simd.Hot)]
    public void Record(int step, PathValues values)
    {
        var recorded = new float[PathBlock.Size];
        var draws = MemoryMarshal.Cast<float, Vector512<float>>(recorded.AsSpan());
        var lanes = values.Lanes;
        for (var group = 0; group < draws.Length; group++)
        {
            draws[group] = Vector512.Narrow(lanes[2 * group], lanes[(2 * group) + 1]);
        }

        while (steps.Count <= step)
        {
            steps.Add(null);
        }

        steps[step] = recorded;
    }
}

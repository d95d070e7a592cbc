using System.Runtime.CompilerServices;

namespace Supa.Simulation;

/// <summary>
/// Values by rank, exactly as a full sort would give them. It is a quicksort that splits only the parts that hold
/// a rank asked for, and remembers its splits, so a few quantiles cost a few passes. It reorders the array that it is
/// given.
/// </summary>
internal sealed class OrderStatistics(double[] items)
{
    private const int SortedWhole = 32;

    // Far deeper than fair pivots go: a part still unsplit here is sorted, which bounds the time on any input.
    private const int DepthLimit = 64;

    private readonly Part root = new(0, items.Length);
    private readonly Lock gate = new();

    /// <summary>The value with <paramref name="rank"/> others before it.</summary>
    public double this[int rank]
    {
        get
        {
            lock (gate)
            {
                var depth = 0;
                for (Part? part = root; part is not null; part = part.SideWith(rank))
                {
                    Split(part, ++depth);
                }

                return items[rank];
            }
        }
    }

    /// <summary>
    /// Moves the values under a limit to the front and counts them, with no branch for the processor to mispredict.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private static int MoveForward(Span<double> span, double limit)
    {
        var count = 0;
        for (var i = 0; i < span.Length; i++)
        {
            var value = span[i];
            span[i] = span[count];
            span[count] = value;
            count += limit > value ? 1 : 0;
        }

        return count;
    }

    private static double Median(double first, double middle, double last) =>
        Math.Clamp(middle, Math.Min(first, last), Math.Max(first, last));

    private void Split(Part part, int depth)
    {
        if (part.IsSplit)
        {
            return;
        }

        part.IsSplit = true;
        var span = items.AsSpan(part.Start..part.End);
        if (span.Length <= SortedWhole || depth > DepthLimit)
        {
            span.Sort();
            return;
        }

        var pivot = Median(span[span.Length / 4], span[span.Length / 2], span[^(span.Length / 4)]);
        var below = MoveForward(span, pivot);

        // Where the pivot is the least value, its ties are put in their final places: ages and empty funds have many.
        var ties = below == 0 ? MoveForward(span, Math.BitIncrement(pivot)) : 0;
        part.Below = new(part.Start, part.Start + below);
        part.Above = new(part.Start + below + ties, part.End);
    }

    private sealed class Part(int start, int end)
    {
        public int Start => start;

        public int End => end;

        public bool IsSplit { get; set; }

        public Part? Below { get; set; }

        public Part? Above { get; set; }

        /// <summary>The side of the split that holds a rank, or null if that rank is in its final place.</summary>
        public Part? SideWith(int rank) =>
            rank < Below?.End ? Below
            : rank >= Above?.Start ? Above
            : null;
    }
}

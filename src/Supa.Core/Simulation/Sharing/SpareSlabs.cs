using System.Collections.Concurrent;

namespace Supa.Simulation;

/// <summary>
/// Working memory that one sweep has finished with, for the next. Touching new memory takes longer than replaying what
/// is kept in it. The slabs are held weakly, so the collector can still free them.
/// </summary>
internal static class SpareSlabs
{
    private static readonly WeakReference<ConcurrentQueue<double[]>> Spare = new(new());

    public static double[]? Take() => Spare.TryGetTarget(out var slabs) && slabs.TryDequeue(out var slab) ? slab : null;

    public static void Offer(IEnumerable<double[]> slabs)
    {
        var spare = Spare.TryGetTarget(out var earlier) ? earlier : [];
        foreach (var slab in slabs)
        {
            spare.Enqueue(slab);
        }

        Spare.SetTarget(spare);
    }
}

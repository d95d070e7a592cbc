namespace Supa.Cli;

/// <summary>
/// Frees what notebooks have finished with. It is mostly large arrays, which the collector lets pile up to gigabytes.
/// </summary>
internal static class NotebookMemory
{
    // Less is not worth a collection, which walks the compiler's memory too.
    private const long LeastGrowth = 64L << 20;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(50);

    /// <summary>Collects whenever the heap has grown by much, for as long as the process runs.</summary>
    public static void Watch() => new Thread(CollectAsItGrows) { IsBackground = true }.Start();

    /// <summary>Gives a finished kernel's memory back to the system.</summary>
    public static async Task ReleaseAsync()
    {
        // The caller may be running on that kernel's own stack.
        await Task.Delay(Interval);
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    private static void CollectAsItGrows()
    {
        var kept = long.MaxValue;
        while (true)
        {
            var bytes = GC.GetTotalMemory(forceFullCollection: false);
            kept = Math.Min(kept, bytes);
            if (bytes - kept > Math.Max(LeastGrowth, kept / 8))
            {
                GC.Collect();
                kept = GC.GetTotalMemory(forceFullCollection: false);
            }

            Thread.Sleep(Interval);
        }
    }
}

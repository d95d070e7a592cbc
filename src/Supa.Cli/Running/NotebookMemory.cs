namespace Supa.Cli;

/// <summary>
/// Frees what notebooks have finished with, until it is disposed of. That is mostly large arrays, which the collector
/// would let pile up to gigabytes.
/// </summary>
internal sealed class NotebookMemory : IDisposable
{
    // A collection stops every simulation, and walks the compiler's memory too. Less than these is not worth one.
    private const long LeastGrowth = 64L << 20;
    private const long LeastInUse = 700L << 20;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(50);

    private volatile bool isWatching = true;

    // On a thread of its own, since simulations keep the pool's busy.
    public NotebookMemory() => new Thread(CollectAsTheHeapGrows) { IsBackground = true }.Start();

    /// <summary>Gives a finished kernel's memory back to the system.</summary>
    public static async Task ReleaseAsync()
    {
        // The caller may be running on that kernel's own stack.
        await Task.Delay(Interval);
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        GC.WaitForPendingFinalizers();
    }

    public void Dispose() => isWatching = false;

    private void CollectAsTheHeapGrows()
    {
        var kept = long.MaxValue;
        while (isWatching)
        {
            var bytes = GC.GetTotalMemory(forceFullCollection: false);
            kept = Math.Min(kept, bytes);
            if (bytes - kept > Math.Max(LeastGrowth, kept / 8) && Environment.WorkingSet > LeastInUse)
            {
                GC.Collect();
                kept = GC.GetTotalMemory(forceFullCollection: false);
            }

            Thread.Sleep(Interval);
        }
    }
}

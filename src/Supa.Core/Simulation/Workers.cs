using System.Runtime.ExceptionServices;

namespace Supa.Simulation;

/// <summary>The kit's one parallel loop.</summary>
internal static class Workers
{
    /// <summary>Does each item once, from several threads and in no fixed order.</summary>
    /// <param name="count">The number of items.</param>
    /// <param name="options">Supplies the threads, progress and cancellation. Null runs on every processor.</param>
    /// <param name="newWorkspace">Makes one thread's working memory.</param>
    /// <param name="work">Does one item. If several fail, the error of the first is rethrown as it was.</param>
    public static void For<TWorkspace>(
        int count,
        RunOptions? options,
        Func<TWorkspace> newWorkspace,
        Action<TWorkspace, int> work
    )
    {
        var queue = new Queue(count, options);
        var threads = Math.Min(count, options?.Threads ?? Environment.ProcessorCount);
        Parallel.For(0, threads, _ => queue.Drain(newWorkspace, work));
        queue.Failure?.Throw();
    }

    /// <summary>A function of each item, in the items' order.</summary>
    public static TResult[] Map<TItem, TResult>(
        IReadOnlyList<TItem> items,
        Func<TItem, TResult> function,
        RunOptions? options = null
    )
    {
        var results = new TResult[items.Count];
        For(items.Count, options, () => results, (into, i) => into[i] = function(items[i]));
        return results;
    }

    private sealed class Queue(int count, RunOptions? options)
    {
        private readonly Lock gate = new();
        private readonly RunWatch? watch = RunWatch.Current;
        private int taken;
        private int done;
        private int failedItem = int.MaxValue;

        public ExceptionDispatchInfo? Failure { get; private set; }

        public void Drain<TWorkspace>(Func<TWorkspace> newWorkspace, Action<TWorkspace, int> work)
        {
            var item = -1;
            try
            {
                var workspace = newWorkspace();
                while (TryTake(out item))
                {
                    options?.Cancellation.ThrowIfCancellationRequested();
                    watch?.Cancellation.ThrowIfCancellationRequested();
                    work(workspace, item);
                    ReportOneDone();
                }
            }
            catch (Exception error)
            {
                Fail(item, error);
            }
        }

        private bool TryTake(out int item)
        {
            item = Interlocked.Increment(ref taken) - 1;
            return item < Math.Min(count, Volatile.Read(ref failedItem));
        }

        private void ReportOneDone()
        {
            var finished = Interlocked.Increment(ref done);
            var reachesNextPerCent = 100L * finished / count > 100L * (finished - 1) / count;
            if (reachesNextPerCent)
            {
                options?.Progress?.Report((double)finished / count);
                watch?.Report((double)finished / count);
            }
        }

        // Items are taken in order, so the lowest that fails is the same on any number of threads.
        private void Fail(int item, Exception error)
        {
            lock (gate)
            {
                if (item < failedItem)
                {
                    failedItem = item;
                    Failure = ExceptionDispatchInfo.Capture(error);
                }
            }
        }
    }
}

using System.Runtime.ExceptionServices;

namespace Supa.Simulation;

/// <summary>Runs a simulation's blocks in parallel.</summary>
internal static class BlockRunner
{
    /// <summary>
    /// Calls <paramref name="simulate"/> once for each block, from several threads and in no fixed order. It should write
    /// only to its own paths' places (see <see cref="PathBlock.Store"/>), so that results do not depend on the thread count.
    /// </summary>
    public static void Run(RunOptions options, Action<PathBlock> simulate)
    {
        options.Validate();
        var blocks = (options.Paths + PathBlock.Size - 1) / PathBlock.Size;
        var (taken, done) = (0, 0);

        void Work(int worker, ParallelLoopState loop)
        {
            var block = new PathBlock(options.Seed);
            for (int index; !loop.ShouldExitCurrentIteration && (index = Interlocked.Increment(ref taken) - 1) < blocks;)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                var first = index * PathBlock.Size;
                block.MoveTo(first, Math.Min(PathBlock.Size, options.Paths - first));
                simulate(block);
                var finished = Interlocked.Increment(ref done);
                if (100L * finished / blocks > 100L * (finished - 1) / blocks)
                {
                    options.Progress?.Report((double)finished / blocks);
                }
            }
        }

        try
        {
            Parallel.For(0, Math.Min(blocks, options.Threads ?? Environment.ProcessorCount), Work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}

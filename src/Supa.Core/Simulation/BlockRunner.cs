namespace Supa.Simulation;

/// <summary>Runs a simulation's blocks in parallel.</summary>
internal static class BlockRunner
{
    /// <summary>
    /// Calls <paramref name="simulate"/> once for each block, from several threads and in no fixed order. It should
    /// write only to its own paths' places (see <see cref="PathBlock.Store"/>), so that results do not depend on the
    /// thread count.
    /// </summary>
    public static void Run(RunOptions options, Action<PathBlock> simulate)
    {
        options.Validate();
        var shared = SharedScenarios.Current;
        Workers.For(options.Blocks, options, () => new PathBlock(options.Seed), SimulateBlock);

        void SimulateBlock(PathBlock block, int index)
        {
            block.MoveTo(index, options);
            if (shared is null)
            {
                simulate(block);
            }
            else
            {
                shared.Lend(block, simulate);
            }
        }
    }

    /// <summary>
    /// Does every run on one block before going on to the next, so that what they share is simulated once and is still
    /// in the processor's cache. Each has the result that it would have alone.
    /// </summary>
    /// <param name="runs">Their options differ at most in being mirrored.</param>
    /// <param name="isShared">Whether an economy is used by more than one of them.</param>
    public static void RunTogether(
        IReadOnlyList<(RunOptions Options, Action<PathBlock> Simulate)> runs,
        Func<object, bool> isShared
    )
    {
        var options = runs[0].Options;
        options.Validate();
        Workers.For(options.Blocks, options, NewBlocks, SimulateBlock);

        (PathBlock, PathBlock) NewBlocks() => (new(options.Seed), new(options.Seed));

        void SimulateBlock((PathBlock Working, PathBlock Store) blocks, int index)
        {
            blocks.Store.MoveTo(index, options.Paths);
            var memory = new BlockMemory(blocks.Store, isShared, isBrief: true);
            foreach (var run in runs)
            {
                blocks.Working.MoveTo(index, run.Options);
                blocks.Working.Memory = memory;
                run.Simulate(blocks.Working);
            }
        }
    }
}

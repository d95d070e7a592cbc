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
        Workers.For(options.Blocks, options, () => new PathBlock(options.Seed), SimulateBlock);

        void SimulateBlock(PathBlock block, int index)
        {
            block.MoveTo(index, options.Paths);
            simulate(block);
        }
    }
}

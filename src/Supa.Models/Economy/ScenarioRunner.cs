using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Economy;

/// <summary>
/// Runs one set of scenarios as often as they are looked at. The first run defines them, and every later one must give
/// the same paths.
/// </summary>
internal sealed class ScenarioRunner(IEconomy economy, int horizon, RunOptions options)
{
    // The kit's own economies are immutable, so they are spared the cost of the check.
    private readonly ReplayCheck? check = economy.CanChange() ? new(options) : null;
    private readonly Lazy<Inputs> inputs = new(() => new([.. economy.Settings()], [.. economy.Sources]));
    private volatile int blocksFinished;

    public RunRecord NewRecord(params IEnumerable<Setting> others) =>
        new(options, [.. inputs.Value.Settings, new("Years", horizon), .. others], inputs.Value.Sources);

    /// <summary>
    /// Runs the blocks that hold the first <paramref name="paths"/>. Each should call <see cref="Simulate"/>.
    /// </summary>
    public void Run(int paths, Action<PathBlock> runBlock)
    {
        if (check is not null)
        {
            // Read now, so that the record describes the economy that gave the paths.
            _ = inputs.Value;
        }

        var wasCancelledSinceLastRun = blocksFinished > 0 && options.Cancellation.IsCancellationRequested;
        var run = (wasCancelledSinceLastRun ? options.ForReplay() : options) with { Paths = paths };
        BlockRunner.Run(run, runBlock);
        blocksFinished = Math.Max(blocksFinished, run.Blocks);
    }

    /// <summary>
    /// Steps one block to the horizon, and hands over each year's paths with the year counted from 0.
    /// </summary>
    public void Simulate(PathBlock block, Action<EconomyPaths, int> useYear, Action<EconomyPaths>? useStart = null)
    {
        var paths = economy.Start(block);
        useStart?.Invoke(paths);
        var fingerprint = block.NewValues();
        Series[] watched = check is null ? [] : [.. economy.Supplies];
        for (var year = 0; year < horizon; year++)
        {
            paths.Advance();
            useYear(paths, year);
            for (var i = 0; i < watched.Length; i++)
            {
                // Each series and year has a weight of its own, so that moving a value is noticed too.
                var weight = 1 + i + (year * watched.Length);
                Simd.AddScaled(paths[watched[i]], weight, fingerprint);
            }
        }

        var isReplay = block.First / PathBlock.Size < blocksFinished;
        if (isReplay)
        {
            check?.Confirm(block, fingerprint);
        }
        else
        {
            check?.Note(block, fingerprint);
        }
    }

    private sealed record Inputs(Setting[] Settings, DataSource[] Sources);
}

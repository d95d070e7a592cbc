using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// Expected values from a run of fixed size, so that a path's result does not depend on how many paths were asked for.
/// </summary>
internal static class Pilot
{
    /// <summary>
    /// The size of the run, unless it draws on a stored set that has fewer. It then takes each stored path once.
    /// </summary>
    public const int Paths = 16_384;

    /// <summary>
    /// The mean of each set of values that <paramref name="simulate"/> yields, which must be the same sequence for
    /// every block.
    /// </summary>
    public static double[] Means(RunOptions options, Func<PathBlock, IEnumerable<PathValues>> simulate)
    {
        // Only a trial can tell what lies inside a wrapped economy, and one path is no more than any run asks for.
        var trial = PathBlock.Holding(path: 0, options with { Paths = 1 });
        var quantities = simulate(trial).Count();
        var pilot = options with { Paths = Math.Min(Paths, trial.PathsAvailable), Progress = null };

        var totalsByBlock = new double[pilot.Blocks][];
        BlockRunner.Run(pilot, AddUpBlock);
        return [.. Enumerable.Range(0, quantities).Select(Mean)];

        void AddUpBlock(PathBlock block)
        {
            var totals = simulate(block).Select(values => Total(values.Span[..block.Count]));
            totalsByBlock[block.First / PathBlock.Size] = [.. totals];
        }

        double Mean(int quantity) => totalsByBlock.Sum(totals => totals[quantity]) / pilot.Paths;
    }

    private static double Total(ReadOnlySpan<double> values)
    {
        var total = 0.0;
        foreach (var value in values)
        {
            total += value;
        }

        return total;
    }
}

using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>Expected values from a run of fixed size, so that a path's result does not depend on how many paths were asked for.</summary>
internal static class Pilot
{
    public const int Paths = 16_384;

    /// <summary>The mean of each set of values that <paramref name="simulate"/> yields, which must be the same sequence for every block.</summary>
    public static double[] Means(RunOptions options, Func<PathBlock, IEnumerable<PathValues>> simulate)
    {
        var blocks = new double[Paths / PathBlock.Size][];
        BlockRunner.Run(options with { Paths = Paths, Progress = null }, block => blocks[block.First / PathBlock.Size] = [.. simulate(block).Select(Total)]);
        return [.. Enumerable.Range(0, blocks[0].Length).Select(i => blocks.Sum(totals => totals[i]) / Paths)];
    }

    private static double Total(PathValues values)
    {
        var total = 0.0;
        foreach (var value in values.Span)
        {
            total += value;
        }

        return total;
    }
}

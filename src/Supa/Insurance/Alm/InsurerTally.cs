using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// What an insurer's outcome keeps of each path: the first year's results, and solvency over every year.
/// </summary>
internal sealed class InsurerTally(IEnumerable<ProfitSource> sources, RunOptions options)
{
    public double[] Profit { get; } = options.NewResults();

    public Dictionary<ProfitSource, double[]> Parts { get; } =
        sources.ToDictionary(source => source, _ => options.NewResults());

    public double[] AssetReturn { get; } = options.NewResults();

    public double[] ShareReturn { get; } = options.NewResults();

    public double[] CashReturn { get; } = options.NewResults();

    /// <inheritdoc cref="InsurerPaths.Shortfall"/>
    public double[] Shortfall { get; } = options.NewResults();

    public double[] YearsBeforeRuin { get; } = new double[options.Paths];

    public void Observe(PathBlock block, int year, InsurerPaths insurer)
    {
        if (year == 1)
        {
            StoreResults(block, insurer);
        }

        block.Store(insurer.Shortfall, Shortfall);
        var shortfall = insurer.Shortfall.Span;
        var yearsBeforeRuin = YearsBeforeRuin.AsSpan(block.First, block.Count);
        for (var i = 0; i < yearsBeforeRuin.Length; i++)
        {
            yearsBeforeRuin[i] += shortfall[i] > 0 ? 0 : 1;
        }
    }

    private void StoreResults(PathBlock block, InsurerPaths insurer)
    {
        block.Store(insurer.Profit, Profit);
        block.Store(insurer.AssetReturn, AssetReturn);
        block.Store(insurer.Markets.Shares, ShareReturn);
        block.Store(insurer.Markets.Cash, CashReturn);
        foreach (var (source, profit) in Parts)
        {
            block.Store(insurer[source], profit);
        }
    }
}

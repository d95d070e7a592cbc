using Supa.Simulation;

namespace Supa.Economy;

/// <summary>Turns an economy's paths into the observations that they would have left, to calibrate to again.</summary>
internal static class SimulatedHistories
{
    // Where the indexes stand before the first year. Only their growth matters.
    private static readonly EconomicYear Origin = new(
        Year: 0,
        Cpi: 100,
        Wages: 500,
        0,
        0,
        new(SharePriceIndex: 1000, 0, 0, 0, 0)
    );

    /// <summary>Stands in for the file behind a simulated history, and marks it synthetic.</summary>
    public static DataSource Source(IEconomy economy) =>
        new($"A path of the {economy.Name} economy", "none", IsSynthetic: true);

    /// <summary>
    /// Applies a function to each path's history, in parallel, and returns the results in path order.
    /// </summary>
    public static T[] Select<T>(IEconomy economy, Years years, RunOptions options, Func<EconomicYear[], T> use)
    {
        economy.Require("A simulated history", CascadePaths.Supplies);
        options.Validate();
        var results = new T[options.Paths];
        BlockRunner.Run(options, UseBlock);
        return results;

        void UseBlock(PathBlock block)
        {
            foreach (var (path, history) in Simulate(economy, years, block).Index())
            {
                results[block.First + path] = use(history);
            }
        }
    }

    public static EconomicHistory One(IEconomy economy, Years years, int seed) =>
        Select(economy, years, new(Paths: 1, seed), observations => new EconomicHistory(observations))[0];

    private static EconomicYear[][] Simulate(IEconomy economy, Years years, PathBlock block)
    {
        var paths = economy.Start(block);
        var histories = Enumerable.Range(0, block.Count).Select(_ => new EconomicYear[years.Count]).ToArray();
        for (var step = 0; step < years.Count; step++)
        {
            paths.Advance();
            foreach (var (path, history) in histories.Index())
            {
                var last = step > 0 ? history[step - 1] : Origin;
                history[step] = Observe(paths, path, years.First + step, last);
            }
        }

        return histories;
    }

    private static EconomicYear Observe(EconomyPaths paths, int path, int year, EconomicYear last)
    {
        double Growth(Series series) => Math.Exp(paths[series][path]);

        var market = new MarketYear(
            SharePriceIndex: last.Market!.SharePriceIndex * Growth(Series.SharePrices),
            AustralianShares: Growth(Series.AustralianShares) - 1,
            InternationalShares: Growth(Series.InternationalShares) - 1,
            AustralianBonds: Growth(Series.AustralianBonds) - 1,
            InternationalBonds: Growth(Series.InternationalBonds) - 1
        );
        var cpi = last.Cpi * Growth(Series.PriceInflation);
        var wages = last.Wages * Growth(Series.WageInflation);
        return new(year, cpi, wages, paths[Series.LongRate][path], paths[Series.ShortRate][path], market);
    }
}

using Supa.Simulation;

namespace Supa.Economy;

/// <summary>Turns an economy's paths into the observations that they would have left, to calibrate to again.</summary>
internal static class SimulatedHistories
{
    /// <summary>Applies a function to each path's history, in parallel, and returns the results in path order.</summary>
    public static T[] Select<T>(IEconomy economy, Years years, RunOptions options, Func<EconomicYear[], T> use)
    {
        economy.Require("A simulated history", CascadePaths.Supplies);
        options.Validate();
        var results = new T[options.Paths];
        BlockRunner.Run(options, block =>
        {
            var paths = economy.Start(block);
            var histories = Enumerable.Range(0, block.Count).Select(_ => new EconomicYear[years.Count]).ToArray();
            for (var step = 0; step < years.Count; step++)
            {
                paths.Advance();
                foreach (var (path, history) in histories.Index())
                {
                    double Growth(Series series) => Math.Exp(paths[series][path]);
                    var last = step > 0 ? history[step - 1] : null;
                    history[step] = new(
                        years.First + step,
                        (last?.Cpi ?? 100) * Growth(Series.PriceInflation),
                        (last?.Wages ?? 500) * Growth(Series.WageInflation),
                        paths[Series.LongRate][path],
                        paths[Series.ShortRate][path],
                        new(
                            (last?.Market!.SharePriceIndex ?? 1000) * Growth(Series.SharePrices),
                            Growth(Series.AustralianShares) - 1,
                            Growth(Series.InternationalShares) - 1,
                            Growth(Series.AustralianBonds) - 1,
                            Growth(Series.InternationalBonds) - 1));
                }
            }

            histories.Select(use).ToArray().CopyTo(results, block.First);
        });
        return results;
    }

    public static EconomicHistory One(IEconomy economy, Years years, int seed) => Select(economy, years, new(1, seed), observations => new EconomicHistory(observations))[0];
}

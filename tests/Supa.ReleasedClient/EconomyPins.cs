using Supa.Data;
using Supa.Economy;
using Supa.Review;

namespace Supa.ReleasedClient;

internal static class EconomyPins
{
    public static IEnumerable<Pin> All(string savedFolder)
    {
        string Saved(string kind) => Path.Combine(savedFolder, $"{kind}.json");

        return
        [
            Paths("supa", () => Calibrations.Supa),
            Paths("supa-correlated", () => Calibrations.Supa with { CorrelatedShocks = true }),
            Paths("supa-long-history", () => Calibrations.SupaLongHistory),
            Paths("butt-deng", () => ButtDengModel.Published),
            Paths("butt-deng-treasury", () => ButtDengModel.Treasury),
            Paths("random-walk", () => RandomWalkModel.Published),
            Paths("iaa92", () => Iaa92Model.Published),
            Paths("regime-switching", () => RegimeSwitchingModel.Published),
            Paths("crash", () => Calibrations.Supa.WithCrash(year: 3, fall: 0.3)),
            Paths("inflation-spike", () => Calibrations.Supa.WithInflation(firstYear: 2, years: 3, margin: 0.04)),
            Paths("supplemented", () => Iaa92Model.Published.WithFixed((Series.PriceInflation, 0.06))),
            Paths("replayed", () => ScenarioSet.Replay(SimulatedHistory(), Years.From(2, 20))),
            Paths("saved-supa", () => Calibrations.LoadSupa(Saved("supa"))),
            Paths("saved-butt-deng", () => Calibrations.LoadButtDeng(Saved("butt-deng"))),
            Paths("saved-random-walk", () => Calibrations.LoadRandomWalk(Saved("random-walk"))),
            Paths("saved-iaa92", () => Calibrations.LoadIaa92(Saved("iaa92"))),
            Paths("saved-regime-switching", () => Calibrations.LoadRegimeSwitching(Saved("regime-switching"))),
            new("economy/fan", () => Figures.Of(Calibrations.Supa.Simulate(10, 700, 7).Fan(Series.LongRate))),
            new("economy/supa-refit", SupaRefit, Pin.Fitted),
            new("economy/regime-switching-refit", RegimeRefit, 1e-4),
            new("economy/bootstrap", Bootstrap, Pin.Fitted),
            new("economy/backtest", Backtest, Pin.Fitted),
        ];
    }

    private static Pin Paths(string name, Func<IEconomy> economy) => new($"economy/{name}", () => Moments(economy()));

    private static double[] Moments(IEconomy economy)
    {
        var scenarios = economy.Simulate(years: 12, paths: 700, seed: 7);
        var moments = economy.Supplies.Select(scenarios.Moments).ToArray();
        return [moments.Sum(series => series.Mean.Value), moments.Sum(series => series.StandardDeviation.Value)];
    }

    private static SeriesHistory SimulatedHistory() => SeriesHistory.Simulate(Calibrations.Supa, years: 25, seed: 7);

    private static double[] SupaRefit() =>
        Moments(SupaModel.Calibrate(EconomicHistories.Sample, Years.From(1997, 2013)));

    private static double[] RegimeRefit()
    {
        var quarters = RegimeSwitchingModel.Published.SimulateHistory(quarters: 400, seed: 7);
        return Moments(RegimeSwitchingModel.Calibrate(quarters));
    }

    private static double[] Bootstrap()
    {
        var bootstrap = SupaBootstrap.Run(Calibrations.Supa, draws: 20, seed: 7);
        return Figures.Of(bootstrap.Of("Mean inflation", draw => draw.Parameters.InflationMean));
    }

    private static double[] Backtest()
    {
        var backtest = EconomyBacktest.Of(EconomicHistories.Sample, Years.From(1994, 2005), paths: 700, seed: 7);
        return [backtest.Forecasts.Sum(forecast => forecast.Upper), backtest.Forecasts.Sum(forecast => forecast.Score)];
    }
}

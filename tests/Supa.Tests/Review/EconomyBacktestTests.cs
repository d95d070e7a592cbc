using MathNet.Numerics.Distributions;
using Supa.Data;
using Supa.Economy;
using Supa.Review;

namespace Supa.Tests;

public class EconomyBacktestTests
{
    private static readonly FixedEconomy Steady = FixedEconomy.FromYearlyRates((Series.LongRate, 0.05));

    // Gneiting and Raftery (2007): z (2 Phi(z) - 1) + 2 phi(z) - 1 / sqrt(pi).
    [Fact]
    public void The_score_of_a_normal_forecast_has_its_closed_form()
    {
        const double z = 0.7;
        double[] draws = [.. Enumerable.Range(0, 20_000).Select(i => Normal.InvCDF(0, 1, (i + 0.5) / 20_000))];
        var expected = (z * ((2 * Normal.CDF(0, 1, z)) - 1)) + (2 * Normal.PDF(0, 1, z)) - (1 / Math.Sqrt(Math.PI));
        Assert.Equal(expected, EconomyBacktest.ContinuousRankedProbabilityScore(draws, z), 1e-6);
    }

    [Fact]
    public void A_true_model_s_intervals_hold_their_share_of_outcomes()
    {
        var history = SeriesHistory.Simulate(RandomWalkModel.Published, 401, seed: 9);
        var backtest = EconomyBacktest.Of(RandomWalkModel.Published, history, 1, level: 0.8, paths: 1000);
        var shares = backtest.Forecasts.Where(forecast => forecast.Series == Series.AustralianShares);
        Assert.Equal(0.8, shares.Average(forecast => forecast.Covered ? 1.0 : 0), 4 * Math.Sqrt(0.16 / 400));
    }

    [Fact]
    public void A_certain_forecast_scores_its_miss_and_unknown_years_are_skipped()
    {
        var backtest = EconomyBacktest.Of(Steady, LongRates(0.02, 0.03, double.NaN, 0.05), lastFitted: 2000, paths: 8);

        Assert.Equal([2001, 2003], backtest.Forecasts.Select(forecast => forecast.Year));
        Assert.Equal([false, true], backtest.Forecasts.Select(forecast => forecast.Covered));
        Assert.Equal(0.02, backtest.Forecasts[0].Score, 1e-15);
        Assert.Equal(0.01, backtest.Forecasts[0].NoChangeScore, 1e-15);

        // Coverage, bias, the score and that of no change.
        var row = backtest.ToTable().Columns.Skip(2).Select(column => (double)column.Cells[0].Value!);
        Assert.Equal([0.5, -0.01, 0.01, 0.02], row, (a, b) => Math.Abs(a - b) < 1e-15);
    }

    [Fact]
    public void The_table_counts_only_the_paths_that_were_scored()
    {
        var table = EconomyBacktest.Of(Steady, LongRates(0.02, 0.03), 2000, paths: 150_000).ToTable();
        Assert.EndsWith(" 100,000 paths, seed 1.", Assert.Single(table.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void A_history_with_nothing_to_score_is_refused()
    {
        var history = LongRates(0.02, 0.03);
        Expect.Refusal(() => EconomyBacktest.Of(Steady, history, 2001), "no years to score after 2001");
        Expect.Refusal(() => EconomyBacktest.Of(Steady, history, 1999), "no years to score after 1999");
        Expect.Refusal(() => EconomyBacktest.Of(RandomWalkModel.Published, history, 2000), "none of the random walk");
        Expect.Refusal(() => EconomyBacktest.Of(Steady, history, 2000, level: 90), "level is 90");
    }

    [Fact]
    public void Every_input_changes_the_record()
    {
        var history = LongRates(0.02, 0.03, 0.04);
        EconomyBacktest[] backtests =
        [
            EconomyBacktest.Of(Steady, history, 2000, paths: 8),
            EconomyBacktest.Of(Steady, history, 2001, paths: 8),
            EconomyBacktest.Of(Steady, history, 2000, paths: 9),
            EconomyBacktest.Of(Steady, history, 2000, paths: 8, seed: 2),
            EconomyBacktest.Of(Steady, history, 2000, paths: 8, level: 0.8),
            EconomyBacktest.Of(Steady, LongRates(0.02, 0.03, 0.041), 2000, paths: 8),
            EconomyBacktest.Of(FixedEconomy.FromYearlyRates((Series.LongRate, 0.051)), history, 2000, paths: 8),
        ];
        Assert.Distinct(backtests.Select(backtest => backtest.Record.ToCsv()));
    }

    [Fact]
    public void The_record_has_the_window_and_the_files_but_no_observation()
    {
        var history = EconomicHistories.Sample;
        var own = EconomyBacktest.Of(history, Years.From(1994, 2005), paths: 8).Record;
        var bundled = EconomyBacktest.Of(Calibrations.Supa, history, 2013, paths: 8).Record;

        Assert.Equal("1994-2005", own.Assumptions["Window"]);
        Assert.Matches("^SHA-256 [0-9a-f]{64}$", own.Assumptions["History.Values"]);
        Assert.Equal([.. Calibrations.Supa.Fit.Sources, .. history.Sources], bundled.Sources);
    }

    [Fact]
    public void The_back_test_reaches_2025_on_the_real_data()
    {
        var forecasts = EconomyBacktest
            .Of(Calibrations.Supa, LongHistory.InflationAndRates(Outside.AllData), 2013)
            .Forecasts;
        Assert.Equal(3 * 12, forecasts.Count);

        // The ABS's headline figure for the year to June 2022.
        var inflation = forecasts.Single(forecast => forecast is { Series: Series.PriceInflation, Year: 2022 });
        Assert.Equal(0.061, Math.Exp(inflation.Observed) - 1, 0.0005);
    }

    private static SeriesHistory LongRates(params double[] from2000) =>
        new(2000, new Dictionary<Series, double[]> { [Series.LongRate] = from2000 });
}

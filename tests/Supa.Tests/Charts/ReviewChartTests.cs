using MathNet.Numerics.Distributions;
using Supa.Data;
using Supa.Economy;
using Supa.Notebooks;
using Supa.Review;
using Supa.Statistics;

namespace Supa.Tests;

/// <summary>Charts of economies, their residuals, back-tests and sensitivities.</summary>
public class ReviewChartTests
{
    [Fact]
    public void A_history_shows_each_series_and_says_if_it_is_synthetic()
    {
        var history = EconomicHistories.Sample;
        var chart = new Drawn(history.Chart(Series.Cash, Series.LongRate));

        chart.Traces[1].Has("x", history.Years.Select(year => (double)year));
        chart
            .Trace(Series.LongRate.Label())
            .Has("y", history.Years.Select(year => history.Value(Series.LongRate, year)));
        Assert.Contains("synthetic", chart.Title, StringComparison.Ordinal);
    }

    [Fact]
    public void The_cascade_has_its_fifteen_arrows_and_shades_the_five_asset_classes()
    {
        var chart = new Drawn(EconomyCharts.SupaCascade("Title"));

        Assert.Equal(15, chart.Values.Keys.Count(path => path.EndsWith(".arrowhead", StringComparison.Ordinal)));
        var shaded = Enumerable
            .Range(0, 30)
            .Where(i => chart[$"layout.annotations.{i}.bgcolor"] == chart["data.0.marker.color"]);
        Assert.Equal(
            ["Cash", "Australian bonds", "Australian shares", "International bonds", "International shares"],
            shaded.Select(i => chart[$"layout.annotations.{i}.text"]!.Split(',')[0])
        );
    }

    [Fact]
    public void A_QQ_plot_standardises_the_values_in_order()
    {
        var chart = new Drawn(ResidualSeries.Of("Errors", [16, 10, 4, 10, 10, 4, 16, 4, 16]).QuantileChart());

        var normal = Enumerable.Range(1, 9).Select(rank => Normal.InvCDF(0, 1, (rank - 0.375) / 9.25)).ToArray();
        var gap = 6 / Math.Sqrt(27);
        chart.Trace("Errors").Shows(normal, [-gap, -gap, -gap, 0, 0, 0, gap, gap, gap]);
        chart.Trace("A normal distribution").Follows(x => x, from: normal[0], to: normal[^1]);
    }

    [Fact]
    public void Autocorrelations_stand_in_a_band_of_two_standard_errors()
    {
        var alternating = ResidualSeries.Of("Errors", Enumerable.Range(0, 100).Select(i => Math.Pow(-1, i)));
        var chart = new Drawn(alternating.AutocorrelationChart(lags: 2));

        double[] bounds =
        [
            1.96 * alternating.Autocorrelation(1).StandardError,
            1.96 * alternating.Autocorrelation(2).StandardError,
        ];
        chart.Trace("Errors").Shows([1, 2], [-0.99, 0.98]);
        chart.Trace("95% band if independent").ShowsBand([1, 2], bounds.Select(bound => -bound), bounds);
        Expect.Refusal(() => alternating.AutocorrelationChart(lags: 100), "number of lags");
    }

    [Fact]
    public void A_grid_has_a_line_for_each_value_of_its_second_assumption()
    {
        var grid = Sensitivity.Grid(new("First"), [1, 2], new("Second"), [10, 20], new("Product"), (a, b) => a * b);
        var chart = new Drawn(grid.Chart());

        chart.Traces[0].Shows([1, 2], [10, 20]);
        chart.Traces[1].Shows([1, 2], [20, 40]);
        Assert.Equal(("First", "Product"), (chart["layout.xaxis.title.text"], chart["layout.yaxis.title.text"]));
    }

    [Theory]
    [InlineData(9, "overlay")]
    [InlineData(11, "group")]
    public void A_tornado_shows_changes_from_the_baseline_with_the_widest_on_top(double low, string barMode)
    {
        var tornado = Sensitivity.Tornado<double>(
            new("Result"),
            10,
            value => value,
            ("Wide", 5, 17),
            ("Narrow", low, 12)
        );
        var chart = new Drawn(tornado.Chart());

        Assert.Equal(["Narrow", "Wide"], chart.Traces[0].Labels("y"));
        chart.Trace("Low value").Has("x", low - 10, -5);
        chart.Trace("High value").Has("x", 2, 7);
        Assert.Equal(barMode, chart["layout.barmode"]);
    }

    [Fact]
    public void A_back_test_shows_one_series_interval_median_and_outcome()
    {
        var backtest = EconomyBacktest.Of(EconomicHistories.Sample, Years.From(1994, 2005), paths: 200);
        var chart = new Drawn(backtest.Chart(Series.LongRate));

        var forecasts = backtest.Forecasts.Where(forecast => forecast.Series == Series.LongRate).ToArray();
        var years = forecasts.Select(forecast => (double)forecast.Year);
        chart
            .Trace("90% interval")
            .ShowsBand(years, forecasts.Select(one => one.Lower), forecasts.Select(one => one.Upper));
        chart.Trace("Median").Shows(years, forecasts.Select(one => one.Median));
        chart.Trace("Outcome").Shows(years, forecasts.Select(one => one.Observed));
        Assert.EndsWith(" (synthetic data)", chart.Title, StringComparison.Ordinal);
        Expect.Refusal(() => backtest.Chart(Series.RentGrowth), "has no rent_growth");
    }
}

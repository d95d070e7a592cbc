using Supa.Notebooks;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Tests;

public class SimulationChartTests
{
    // The paths hold 0 to 1,000 at the first age, so its quantile at p is 1,000p. They have doubled by the second.
    private static readonly Fan Fan = new("Balance", "Age", first: 65, [Evenly(1000), Evenly(2000)], Formats.Dollars);
    private static readonly double[] Ages = [65, 66];

    [Theory]
    [InlineData("Balance")]
    [InlineData("Balance (proxy returns)")]
    public void A_chart_that_rests_on_proxy_returns_says_so_once(string title)
    {
        var outcome = Retirement.Projection.Run(Households.Retiree, Data.Calibrations.SupaToday, paths: 20);
        Assert.Equal("Balance (proxy returns)", new Drawn(outcome.RealBalance.FanChart(title)).Title);
    }

    [Fact]
    public void A_fans_bands_are_at_the_percentiles_that_they_name()
    {
        var chart = new Drawn(Fan.FanChart());

        chart.Trace("10th to 90th percentile").ShowsBand(Ages, [100, 200], [900, 1800]);
        chart.Trace("25th to 75th percentile").ShowsBand(Ages, [250, 500], [750, 1500]);
        chart.Trace("Median").Shows(Ages, [500, 1000]);
        Assert.Equal(("Balance", "Age"), (chart.Title, chart["layout.xaxis.title.text"]));
        Assert.Equal("$,.0f", chart["layout.yaxis.tickformat"]);
    }

    [Fact]
    public void A_chart_of_paths_has_the_first_of_them_and_the_wider_bands()
    {
        var chart = new Drawn(Fan.PathsChart(paths: 3));

        Assert.Equal(3, chart.Traces.Count(trace => trace.Name == "The first 3 paths"));
        chart.Traces[2].Shows(Ages, [2, 4]);
        chart.Trace("0.5th to 99.5th percentile").ShowsBand(Ages, [5, 10], [995, 1990]);
        chart.Trace("10th to 90th percentile").ShowsBand(Ages, [100, 200], [900, 1800]);
        chart.Trace("Median").Shows(Ages, [500, 1000]);
    }

    [Fact]
    public void No_more_paths_are_drawn_than_were_run() => Assert.Equal(2, new Fan(
                "Few",
                "Year",
                first: 1,
                [
                    [5, 6],
                ]
            ).FirstPaths("Paths", paths: 100, colour: 0).Count());

    [Fact]
    public void Percentile_lines_are_the_median_the_10th_and_the_90th()
    {
        var chart = new Drawn(SimulationCharts.PercentileChart("Title", ("Mine", Fan)));

        Assert.Equal(
            ["Mine: median", "Mine: 10th and 90th", "Mine: 10th and 90th"],
            chart.Traces.Select(line => line.Name)
        );
        chart.Traces[0].Shows(Ages, [500, 1000]);
        chart.Traces[1].Shows(Ages, [100, 200]);
        chart.Traces[2].Shows(Ages, [900, 1800]);
    }

    [Fact]
    public void A_range_chart_has_the_bands_at_each_value_of_the_assumption()
    {
        var chart = new Drawn(
            SimulationCharts.RangeChart("Title", "Most", [10, 20], most => Distribution.Of("Result", Evenly(most)))
        );

        chart.Trace("10th to 90th percentile").ShowsBand([10, 20], [1, 2], [9, 18]);
        chart.Trace("25th to 75th percentile").ShowsBand([10, 20], [2.5, 5], [7.5, 15]);
        chart.Trace("Median").Shows([10, 20], [5, 10]);
    }

    [Fact]
    public void The_cumulative_chart_of_even_values_is_a_straight_line() =>
        new Drawn(SimulationCharts.CumulativeChart("Title", ("Even", Fan.At(65))))
            .Trace("Even")
            .Follows(value => value / 1000, from: 2, to: 998);

    [Fact]
    public void Whole_numbers_have_a_bar_each_and_the_marker_stands_as_high_as_the_tallest()
    {
        var chart = new Drawn(Distribution.Of("Age", [1, 1, 2, 2, 2, 2, 4, 4]).Histogram(marker: ("Mean", 2.25)));

        chart.Traces[0].Shows([1, 2, 3, 4], [0.25, 0.5, 0, 0.25]);
        chart.Trace("Mean").Shows([2.25, 2.25], [0, 0.5]);
    }

    [Fact]
    public void A_histogram_leaves_out_the_far_tails_and_cuts_the_rest_into_sixty()
    {
        var withOutliers = Distribution.Of("Value", [-1e6, .. Evenly(1).Skip(1).SkipLast(1), 1e6]);
        var bars = new Drawn(withOutliers.Histogram()).Traces[0];

        Assert.Equal(0.001 + (0.998 / 120), bars.X[0], 1e-6);
        Assert.Equal(0.998 / 60, bars.X[1] - bars.X[0], 1e-6);
        Assert.Equal(999.0 / 1001, bars.Y.Sum(), 1e-6);
    }

    [Fact]
    public void Histograms_share_their_bands()
    {
        var low = Distribution.Of("Low", [1, 1, 2, 2]);
        var high = Distribution.Of("High", [3, 3]);
        var chart = new Drawn(SimulationCharts.Histograms("Title", ("Low", low), ("High", high)));

        chart.Trace("Low").Shows([1, 2, 3], [0.5, 0.5, 0]);
        chart.Trace("High").Shows([1, 2, 3], [0, 0, 1]);
    }

    [Fact]
    public void An_insurers_range_is_a_bar_from_the_10th_percentile_to_the_90th()
    {
        var chart = new Drawn(InsurerCharts.RangeChart("Title", "x", "y", ("25%", Fan.At(65)), ("50%", Fan.At(66))));

        var range = chart.Trace("10th to 90th percentile");
        Assert.Equal(["25%", "50%"], range.Labels("x"));
        range.Has("base", 100, 200);
        range.Has("y", 800, 1600);
        chart.Trace("Median").Has("y", 500, 1000);
    }

    [Fact]
    public void Bad_input_is_refused_with_the_cause()
    {
        Expect.Refusal(() => SimulationCharts.PercentileChart("None"), "at least one fan");
        Expect.Refusal(() => SimulationCharts.CumulativeChart("None"), "at least one distribution");
        Expect.Refusal(() => SimulationCharts.Histograms("None"), "at least one distribution");
        Expect.Refusal(() => SimulationCharts.RangeChart("None", "x", [], _ => Fan.At(65)), "at least one value");
        Expect.Refusal(() => SimulationCharts.PercentileChart("Gap", ("Mine", null!)), "An item of 'fans'");
        Expect.Refusal(
            () => InsurerCharts.RangeChart("Twins", "x", "y", ("A", Fan.At(65)), ("A", Fan.At(66))),
            "one name"
        );
        Expect.Refusal(() => Fan.PathsChart(paths: 0), "number of paths drawn");
    }

    private static double[] Evenly(double most) => [.. Enumerable.Range(0, 1001).Select(path => most * path / 1000)];
}

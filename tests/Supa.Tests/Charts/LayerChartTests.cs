using Supa.Notebooks;

namespace Supa.Tests;

public class LayerChartTests
{
    private const string Blue = "rgba(0,114,178,1)";
    private const string Vermilion = "rgba(213,94,0,1)";

    private static readonly Layer Rising = Layer.Line("Rising", [1, 2, 3], x => 10.0 * x);

    [Fact]
    public void Each_kind_of_layer_draws_its_values_in_its_own_way()
    {
        int[] x = [1, 2];
        double[] y = [1.23456789, double.NaN];
        var chart = Draw(
            Layer.Line("Line", x, y),
            Layer.Steps("Steps", x, y),
            Layer.Points("Points", x, y),
            Layer.Bars("Bars", x, y),
            Layer.Area("Area", x, y)
        );

        Assert.All(chart.Traces, trace => trace.Shows([1, 2], y));
        Assert.Equal("1.234568", chart["data.0.y.0"]);
        Assert.Equal(("lines", "linear"), (chart["data.0.mode"], chart["data.0.line.shape"]));
        Assert.Equal(("lines", "hv"), (chart["data.1.mode"], chart["data.1.line.shape"]));
        Assert.Equal(("scatter", "markers"), (chart["data.2.type"], chart["data.2.mode"]));
        Assert.Equal(("bar", "v"), (chart["data.3.type"], chart["data.3.orientation"]));
        Assert.Equal("areas", chart["data.4.stackgroup"]);
    }

    [Fact]
    public void Layers_of_one_name_share_a_colour_and_an_entry_in_the_legend()
    {
        var chart = Draw(
            Rising,
            Rising with
            {
                Dashed = true,
            },
            Layer.Line("Other", [1], [1]),
            Rising with
            {
                Colour = 9,
            }
        );

        Assert.Equal([Blue, Blue, Vermilion, Vermilion], OfEach("line.color"));
        Assert.Equal(["true", "false", "true", "false"], OfEach("showlegend"));
        Assert.Equal(["solid", "dash", "solid", "dot"], OfEach("line.dash"));

        IEnumerable<string?> OfEach(string property) =>
            Enumerable.Range(0, 4).Select(i => chart[$"data.{i}.{property}"]);
    }

    [Fact]
    public void Bars_across_the_page_swap_the_axes_and_set_the_height()
    {
        var bars = Layer.Bars("Bars", ["a", "b", "c", "d", "e"], [1, 2, 3, 4, 5]);
        var upright = Draw(bars);
        var across = Draw(bars with { Horizontal = true, Stacked = true });

        across.Traces[0].Has("x", 1, 2, 3, 4, 5);
        Assert.Equal(upright.Traces[0].Labels("x"), across.Traces[0].Labels("y"));
        Assert.Equal(("group", "440"), (upright["layout.barmode"], upright["layout.height"]));
        Assert.Equal(("relative", "320"), (across["layout.barmode"], across["layout.height"]));
    }

    [Fact]
    public void A_logarithmic_axis_takes_its_range_in_the_datas_units()
    {
        var x = Axis.Percent("x") with { Range = (1, 2) };
        var y = Axis.Dollars("y") with { Logarithmic = true, Range = (10, 1000) };
        var chart = new Drawn(Charts.Of("Title", x, y, Rising));

        chart.HasRange("xaxis", 1, 2);
        chart.HasRange("yaxis", 1, 3);
        Assert.Equal(("-", ".2~%"), (chart["layout.xaxis.type"], chart["layout.xaxis.tickformat"]));
        Assert.Equal(("log", "$,.0f"), (chart["layout.yaxis.type"], chart["layout.yaxis.tickformat"]));
    }

    [Fact]
    public void Users_text_stays_text_and_dates_are_written_for_Plotly()
    {
        var dated = Layer.Points("<b>", [new DateOnly(2020, 6, 30)], [1]);
        var chart = new Drawn(Charts.Of("A & <i>", "<x>", "y", dated));

        Assert.Equal(("A &amp; &lt;i&gt;", "&lt;x&gt;"), (chart.Title, chart["layout.xaxis.title.text"]));
        Assert.Equal(["2020-06-30"], chart.Trace("&lt;b&gt;").Labels("x"));
    }

    [Fact]
    public void A_lazy_sequence_of_positions_is_read_once()
    {
        var next = 0;
        var counting = Enumerable.Range(0, 2).Select(_ => ++next);

        Draw(Layer.Line("Doubled", counting, x => 2.0 * x)).Traces[0].Shows([1, 2], [2, 4]);

        var map = new Drawn(
            Charts.HeatMap<int, int>("Map", ("x", counting), ("y", [10, 20]), "z", (x, y) => x + y)
        ).Traces[0];
        map.Shows([3, 4], [10, 20]);
        map.HasRow(0, 13, 14);
        map.HasRow(1, 23, 24);
    }

    [Fact]
    public void Bad_input_is_refused_with_the_cause()
    {
        Expect.Refusal(() => Charts.Of("Empty", "x", "y"), "'Empty' has nothing to draw");
        Expect.Refusal(() => Charts.Of("Gap", "x", "y", Rising, null!), "An item of 'layers'");
        Expect.Refusal(() => Layer.Line("Short", [1, 2], [1]), "'Short' has 2 positions and 1 values");
        Expect.Refusal(() => Layer.Band("Long", [1], [1], [1, 2, 3]), "'Long' has 1 positions and 3 values");
    }

    private static Drawn Draw(params Layer[] layers) => new(Charts.Of("Title", "x", "y", layers));
}

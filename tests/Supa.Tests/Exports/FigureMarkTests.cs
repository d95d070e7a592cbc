using Supa.Notebooks;
using Supa.Simulation;

namespace Supa.Tests;

/// <summary>Each mark of a saved figure has its colour where its values say, and not elsewhere.</summary>
public class FigureMarkTests
{
    private const string White = "#ffffff";
    private const string Blue = "#0072b2";
    private const string Vermilion = "#d55e00";

    [Fact]
    public void Lines_steps_and_points_pass_through_their_values_and_leave_gaps()
    {
        using var picture = Of(
            Layer.Line("Line", [0, 2, 3, 4, 5], [0, 4, double.NaN, 4, 4]),
            Layer.Steps("Steps", [0, 3, 5], [7.3, 9.3, 9.3]),
            Layer.Points("Point", [4.5], [1.3])
        );

        Assert.Equal([Blue, Blue], [picture[0.75, 1.5], picture[4.5, 4]]);
        Assert.DoesNotContain(Blue, new[] { picture[2.5, 4], picture[3.5, 4] });
        Assert.Equal([Vermilion, Vermilion, White], [picture[2.5, 7.3], picture[3, 8.5], picture[1.7, 8.4]]);
        Assert.Equal("#009e73", picture[4.5, 1.3]);
    }

    [Fact]
    public void A_dashed_line_is_half_ink()
    {
        using var picture = Of(Layer.Line("Dashed", [0, 1], [0.3, 0.3]) with { Dashed = true });

        Assert.InRange(Enumerable.Range(0, 1000).Count(step => picture[step / 1000.0, 0.3] == Blue), 400, 550);
    }

    [Fact]
    public void A_band_lies_between_its_edges_and_areas_pile_up()
    {
        using var band = Of(Layer.Band("Band", [0, 1], [10, 20], [30, 40]));
        using var areas = Of(Layer.Area("First", [0, 1], [3, 3]), Layer.Area("Second", [0, 1], [2, 6]));

        // A quarter of the blue over white, then three quarters of each colour.
        Assert.Equal([White, "#bfdbec", White], [band[0.53, 14], band[0.53, 26], band[0.53, 36]]);
        Assert.Equal(["#4095c5", "#df8640", White], [areas[0.53, 2.7], areas[0.53, 6.7], areas[0.53, 7.4]]);
    }

    [Fact]
    public void Bars_stand_side_by_side_from_zero()
    {
        using var picture = Of(Layer.Bars("Left", ["a", "b"], [3, -3]), Layer.Bars("Right", ["a", "b"], [7, 1]));

        Assert.Equal([Blue, White, Vermilion], [picture[-0.2, 2.7], picture[-0.2, 3.3], picture[0.2, 6.7]]);
        Assert.Equal([Blue, White], [picture[0.8, -2.7], picture[0.8, 0.5]]);
        Assert.Equal([new(0, "a"), new(1, "b")], picture.Across.Ticks);
    }

    [Fact]
    public void Stacked_bars_across_the_page_pile_each_sign_apart()
    {
        Layer[] bars = [Layer.Bars("First", ["a", "b"], [3, 3]), Layer.Bars("Second", ["a", "b"], [2, -2])];
        using var picture = Of([.. bars.Select(layer => layer with { Stacked = true, Horizontal = true })]);

        Assert.Equal([Blue, Vermilion, White], [picture[2.7, 0], picture[4.7, 0], picture[-1.3, 0]]);
        Assert.Equal([Vermilion, White], [picture[-1.7, 1], picture[3.3, 1]]);
    }

    [Fact]
    public void A_range_floats_between_its_percentiles_under_its_median()
    {
        var values = Distribution.Of("Profit", Enumerable.Range(100, 101).Select(value => (double)value));
        using var picture = new Picture(InsurerCharts.RangeChart("Range", "x", "y", ("25", values)));

        Assert.Equal([White, White, Blue], [picture[0.1, 108], picture[0.1, 192], picture[0, 150]]);
        Assert.DoesNotContain(White, new[] { picture[0.1, 112], picture[0.1, 188] });
        Assert.Equal("25", Assert.Single(picture.Across.Ticks).Label);
    }

    [Fact]
    public void A_heat_map_is_centred_on_zero_and_leaves_gaps()
    {
        double[,] values =
        {
            { -4, 4 },
            { double.NaN, 4 },
        };
        using var picture = new Picture(
            Charts.HeatMap<int, int>("Map", ("x", [0, 1]), ("y", [0, 1]), "z", (x, y) => values[x, y], diverging: true)
        );

        Assert.Equal([Blue, Vermilion, White], [picture[0.4, 0.3], picture[0.3, 0.6], picture[0.7, 0.3]]);
    }

    [Fact]
    public void Contours_cut_a_plane_at_round_values()
    {
        var scale = new Axis("z") { Range = (-20, 20) };
        using var picture = new Picture(
            Charts.HeatMap<int, int>(
                "Map",
                ("x", [-9, 9]),
                ("y", [-9, 9]),
                scale,
                (x, y) => x + y,
                true,
                contours: true
            )
        );

        // The bands are 5 wide.
        Assert.Equal([Blue, Vermilion], [picture[-8, -8], picture[8, 8]]);
        Assert.Equal(picture[-6.5, 7.1], picture[7.1, -2.7]);
        Assert.NotEqual(picture[7.1, -2.7], picture[7.1, -1.5]);
    }

    [Fact]
    public void The_notes_of_a_diagram_stay_on_the_figure()
    {
        using var picture = new Picture(EconomyCharts.SupaCascade("Cascade"));

        Assert.Equal("#d9eaf3", picture[0.88, 0.29 + 0.034]);
        Assert.All(picture.Sides, colour => Assert.Equal(SkiaSharp.SKColors.White, colour));
    }

    [Theory]
    [InlineData(-40)]
    [InlineData(40)]
    public void Slanted_labels_stay_on_the_figure(int angle)
    {
        var names = Enumerable.Range(1, 8).Select(n => $"Written communication {n}").ToArray();
        var chart = Charts.Of("Slanted", "x", "y", Layer.Bars("Bars", names, names.Select(_ => 1.0)));
        var layout = Plotly.NET.GenericChart.getLayout(chart);
        layout.TryGetTypedPropertyValue<Plotly.NET.LayoutObjects.LinearAxis>("xaxis").Value.With(("tickangle", angle));
        using var picture = new Picture(chart);

        Assert.Equal(8, picture.Across.Ticks.Count);
        Assert.Equal([SkiaSharp.SKColors.White], picture.Sides);
    }

    [Fact]
    public void A_logarithmic_axis_is_marked_at_one_two_and_five()
    {
        var chance = Axis.Percent("Chance") with { Logarithmic = true };
        using var picture = new Picture(Charts.Of("Log", "x", chance, Layer.Line("Line", [0, 2], [0.001, 0.1])));

        Assert.Equal(["0.1%", "0.2%", "0.5%", "1%", "2%", "5%", "10%"], picture.Up.Ticks.Select(tick => tick.Label));
        Assert.Equal(Blue, picture[1, picture.Up.Ticks[3].Place]);
    }

    [Fact]
    public void Dates_are_marked_at_the_starts_of_years()
    {
        using var picture = Of(Layer.Line("Line", [new DateOnly(1990, 1, 1), new DateOnly(2020, 1, 1)], [0, 30]));

        Assert.Equal(
            ["1990", "1995", "2000", "2005", "2010", "2015", "2020"],
            picture.Across.Ticks.Select(tick => tick.Label)
        );
        Assert.Equal(Blue, picture[picture.Across.Ticks[2].Place, 10]);
    }

    [Fact]
    public void Whole_years_are_never_labelled_between_years()
    {
        using var picture = new Picture(
            Charts.Of("Years", Axis.Whole("Year"), "y", Layer.Line("Line", [2014, 2016], [0, 1]))
        );

        Assert.Equal([new(2014, "2014"), new(2015, "2015"), new(2016, "2016")], picture.Across.Ticks);
    }

    // As d3-format's documentation gives them.
    [Theory]
    [InlineData("$,.0f", -1234567.8, "−$1,234,568")]
    [InlineData(".2~%", 0.105, "10.5%")]
    [InlineData(".2~%", 1, "100%")]
    [InlineData(".1f", -0.01, "0.0")]
    [InlineData("+.1%", 0.123, "+12.3%")]
    [InlineData("d", 2014, "2014")]
    [InlineData("~g", 0.002, "0.002")]
    [InlineData("~g", 500, "500")]
    [InlineData(".2e", 42_000, "4.20e+4")]
    [InlineData("$~s", -1_500_000, "−$1.5M")]
    [InlineData("$~s", 0, "$0")]
    [InlineData(".3s", 42_000, "42.0k")]
    [InlineData("~s", 0.02, "20m")]
    public void Ticks_follow_their_format(string format, double value, string label) =>
        Assert.Equal(label, TickFormat.Parse(format)!(value));

    [Theory]
    [InlineData(2014, 2050, "2014")]
    [InlineData(5000, 20_000, "5k")]
    [InlineData(-1.5e6, 2e6, "−1.5M")]
    [InlineData(0.30000000000000004, 1, "0.3")]
    public void Ticks_with_no_format_are_short(double value, double reach, string label) =>
        Assert.Equal(label, TickFormat.Plain(value, reach));

    private static Picture Of(params Layer[] layers) => new(Charts.Of("Title", "x", "y", layers));
}

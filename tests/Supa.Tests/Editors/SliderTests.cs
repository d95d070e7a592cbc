using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CsCheck;
using Supa.Data;
using Supa.Economy;
using Supa.Notebooks;
using Supa.Retirement;
using Supa.Tables;
using GenericChart = Plotly.NET.GenericChart;

namespace Supa.Tests;

public class SliderTests
{
    private static readonly Slider<int> Heights = Slider.Of("Height", [10, 20, 50]);

    [Fact]
    public void Each_pair_has_its_own_chart_and_figures_and_the_start_shows_without_a_script()
    {
        var rate = Slider.Of("Rate", [0.01, 0.02], "0%").StartingAt(0.02);

        var html = SlidersHtml.Write(
            Sliders.Over(Heights, rate, (height, share) => (Line(height * share), Figure(height * share)))
        );

        var views = Data(html)["views"]!.AsArray();
        Assert.Equal(
            [0.1, 0.2, 0.2, 0.4, 0.5, 1],
            views.Select(view => (double)view!["figure"]!["data"]![0]!["y"]![1]!)
        );
        Assert.Contains(">0.50<", (string?)views[4]!["html"], StringComparison.Ordinal);
        Assert.Matches(@"(?s)<strong>20</strong>.*<strong>2%</strong>.*>0\.40<.*<script>", html);
    }

    [Fact]
    public void The_starting_position_is_saved_with_a_paper_s_exhibits_and_named_in_their_titles()
    {
        using var scratch = new Scratch();
        var sliders = Sliders.Over(Heights, height => (Line(height), Figure(height)));

        var exhibits = OfferedExhibits.In(sliders).ToArray();

        Assert.Equal(2, exhibits.Length);
        Assert.All(exhibits, one => Assert.EndsWith(" (Height: 20)", one.Title, StringComparison.Ordinal));
        exhibits[1].Save(scratch.PathOf("figures.md"));
        Assert.Contains("20.00", File.ReadAllText(scratch.PathOf("figures.md")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_chart_is_described_as_Plotly_NET_describes_it()
    {
        GenericChart[] charts =
        [
            Line(1).WithTitle("<b>Changed</b>"),
            Calibrations.Supa.Simulate(years: 3, paths: 10).Fan(Series.Cash).FanChart(),
            Plotly.NET.CSharp.Chart.Pie<int, string, string>([1, 2], Labels: new[] { "One", "Two" }),
        ];

        Assert.Equal(charts.Select(GenericChart.toFigureJson), charts.Select(FigureJson.Of));
    }

    [Fact]
    public void An_outcome_shows_as_its_fan_chart_and_table()
    {
        Outcome At(int age) =>
            Projection.Run(
                Member.Graduate with
                {
                    RetirementAge = age,
                },
                Calibrations.Supa,
                Calibrations.LeeCarter(Mortality.Sex.Male),
                50
            );

        var view = Sliders.Over(Slider.Of("Age", [60, 70]), At).Views[1];

        Assert.Equal(GenericChart.toFigureJson(At(70).RealBalance.FanChart()), GenericChart.toFigureJson(view.Chart!));
        Assert.Equal(((ITabular)At(70)).ToTable().ToString(), Assert.Single(view.Tables).ToString());
    }

    [Fact]
    public void The_axes_hold_every_position_with_little_to_spare() =>
        Gen.Int[-1000, 1000]
            .Array[2, 5]
            .Where(ends => ends.Distinct().Count() > 1)
            .Seeded()
            .Sample(ends =>
            {
                var ranges = Ranges(Sliders.Over(Slider.Of("End", ends), end => Line(end)), "yaxis");

                var (least, most) = (Math.Min(0, ends.Min()), Math.Max(0, ends.Max()));
                var spare = 0.05 * (most - least);
                Assert.All(ranges, range => Assert.InRange(range![0], least - spare, least));
                Assert.All(ranges, range => Assert.InRange(range![1], most, most + spare));
            });

    [Fact]
    public void Stacked_bars_count_as_their_sum_and_a_logarithmic_axis_in_powers_of_ten()
    {
        Layer Bars(int height) => Layer.Bars("bars", ["a"], [height]) with { Stacked = true };
        var powers = new Axis("y") { Logarithmic = true };

        var stacked = Sliders.Over(Heights, height => Charts.Of("", "x", "y", Bars(height), Bars(height)));
        var logarithmic = Sliders.Over(Heights, height =>
            Charts.Of("", "x", powers, Layer.Line("", [0, 1], [10, 20 * height]))
        );

        Assert.Equal([0, 104], Ranges(stacked, "yaxis")[0]!);
        Assert.Null(Ranges(stacked, "xaxis")[0]);
        Assert.Equal(3.08, Ranges(logarithmic, "yaxis")[0]![1], 1e-9);
    }

    [Fact]
    public void Free_axes_and_a_charts_own_range_are_left_alone()
    {
        var own = new Axis("y") { Range = (1, 2) };

        var ranged = Sliders.Over(Heights, height => Charts.Of("", "x", own, Layer.Line("", [0, 1], [0, height])));

        Assert.Equal([1, 2], Ranges(ranged, "yaxis")[0]!);
        Assert.All(Ranges(Sliders.Over(Heights, height => Line(height)).WithFreeAxes(), "yaxis"), Assert.Null);
    }

    [Fact]
    public void A_refused_position_says_why_and_only_all_refused_is_an_error()
    {
        static object Show(double share) => Figure(AssetMix.Growth(share).Fee);

        var views = Data(SlidersHtml.Write(Sliders.Over(Slider.Of("Share", [0.5, 4]), Show)))["views"]!;

        Assert.Contains("The growth share is 4.", (string?)views[1]!["html"], StringComparison.Ordinal);
        Expect.Refusal(() => Sliders.Over(Slider.Of("Share", [3.0, 4]), Show), "The growth share is 3.");
    }

    [Fact]
    public void Mistakes_are_named()
    {
        Expect.Refusal(() => Slider.Of<int>("Age", []), "has no values");
        Expect.Refusal(() => Heights.StartingAt(15), "cannot start at 15. Use one of: 10, 20, 50");
        Expect.Refusal(
            () => Sliders.Over(Heights, Slider.Of("N", Enumerable.Range(0, int.MaxValue)), (_, _) => Line(1)),
            "over 400 positions"
        );
        Expect.Refusal(() => Sliders.Over(Heights, height => height), "cannot show a value of type Int32");
        Expect.Refusal(() => Sliders.Over(Heights, height => (Line(height), Line(height))), "one chart");
    }

    [Fact]
    public void Labels_stay_text()
    {
        const string label = "</script><script>";

        var html = SlidersHtml.Write(
            Sliders.Over(Slider.Of(label, [label]), text => Table.OfValues(text, (text, text, "")))
        );

        Assert.Equal(2, Regex.Count(html, "</?script"));
        Assert.Equal(label, (string?)Data(html)["labels"]![0]![0]);
    }

    private static GenericChart Line(double end) => Charts.Of("Line", "x", "y", Layer.Line("line", [0, 1], [0, end]));

    private static Table Figure(double value) => Table.OfValues("Figures", ("Value", value, "0.00"));

    private static JsonNode Data(string html) =>
        JsonNode.Parse(Regex.Match(html, @"\}\)\((.*), 50\);").Groups[1].Value)!;

    private static double[]?[] Ranges(Sliders sliders, string axis) =>
        [
            .. Data(SlidersHtml.Write(sliders))["views"]!
                .AsArray()
                .Select(view =>
                    view!["figure"]!["layout"]![axis]!["range"]?.AsArray().Select(end => (double)end!).ToArray()
                ),
        ];
}

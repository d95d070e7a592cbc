using Supa.Data;
using Supa.Notebooks;
using Supa.Surveys;

namespace Supa.Tests;

public class SurveyChartTests
{
    private static readonly LikertScale Usefulness = LikertScale.Of(
        "Not useful",
        "Slightly useful",
        "Moderately useful",
        "Very useful",
        "Essential"
    );

    [Fact]
    public void Ratings_are_stacked_from_orange_through_grey_to_blue_with_the_first_question_on_top()
    {
        var responses = SurveyResponses.Of(
            "Mine",
            ("A", ["Low", "Mid", "High", "High"]),
            ("B", ["Low", "Low", null, null])
        );
        var chart = new Drawn(responses.Likert(LikertScale.Of("Low", "Mid", "High"), "A", "B").Chart());

        Assert.Equal(["B (n = 2)", "A (n = 4)"], chart.Traces[0].Labels("y"));
        chart.Trace("Low").Has("x", 1, 0.25);
        chart.Trace("Mid").Has("x", 0, 0.25);
        chart.Trace("High").Has("x", 0, 0.5);
        Assert.Equal(
            ["rgba(213,94,0,1)", "rgba(140,140,140,0.35)", "rgba(0,114,178,1)"],
            Enumerable.Range(0, 3).Select(i => chart[$"data.{i}.marker.color"])
        );
        Assert.Equal(("Ratings", "relative"), (chart.Title, chart["layout.barmode"]));
    }

    [Fact]
    public void A_share_has_its_interval_and_the_line_of_a_majority()
    {
        var responses = SurveyResponses.Of("Mine", ("Tools", ["R", "R", "R", "Excel"]));
        var chart = new Drawn(responses.Choices("Tools", ["R", "Excel"]).Chart());

        var few = new Proportion(1, 4).Interval();
        var most = new Proportion(3, 4).Interval();
        Assert.Equal(["Excel", "R"], chart.Trace("Share").Labels("y"));
        chart.Trace("Share").Has("x", 0.25, 0.75);
        chart.Traces[1].Has("x", few.Lower, few.Upper);
        chart.Traces[2].Has("x", most.Lower, most.Upper);
        chart.Trace("One half").Has("x", 0.5, 0.5);
        chart.HasRange("xaxis", few.Lower - 0.02, most.Upper + 0.02);
    }

    [Fact]
    public void An_odds_ratio_has_its_interval_on_a_logarithmic_axis_and_a_sample_is_marked()
    {
        var fit = ProportionalOdds.Fit(
            SurveyFiles.Sample,
            Usefulness,
            "Contingencies",
            Predictor.Number("Years worked")
        );
        var chart = new Drawn(fit.Chart("Odds"));

        var (_, ratio, lower, upper) = Assert.Single(fit.OddsRatios);
        chart.Trace("Odds ratio").Has("x", ratio);
        chart.Trace("95% interval").Has("x", lower, upper);
        chart.Trace("No effect").Has("x", 1);
        chart.HasRange("xaxis", Math.Log10(Math.Min(1, lower) / 1.2), Math.Log10(Math.Max(1, upper) * 1.2));
        Assert.Equal("Odds (synthetic data)", chart.Title);
    }
}

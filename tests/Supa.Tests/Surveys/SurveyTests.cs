using CsCheck;
using Supa.Data;
using Supa.Papers;
using Supa.Surveys;

namespace Supa.Tests;

/// <summary>Expected values are from R 4.2.2 and MASS 7.3-58.2, on data/samples/survey-responses.csv.</summary>
public class SurveyTests
{
    private static readonly LikertScale Useful = LikertScale.Of(
        "Not useful",
        "Slightly useful",
        "Moderately useful",
        "Very useful",
        "Essential"
    );
    private static readonly LikertScale Three = LikertScale.Of("low", "mid", "high");

    private static ProportionalOdds SampleFit =>
        ProportionalOdds.Fit(
            SurveyFiles.Sample,
            Useful,
            "Contingencies",
            Predictor.Category("Area", "Other"),
            Predictor.Number("Years worked")
        );

    // polr(Contingencies ~ Area + Years.worked, Hess = TRUE, control = list(reltol = 1e-15)), whose Hessian is
    // numerical.
    [Fact]
    public void The_regression_is_polrs()
    {
        (double Value, double Error)[] expected =
        [
            (-0.4577477, 0.2929392),
            (0.0314593, 0.2798924),
            (1.6493026, 0.3190291),
            (-0.1155072, 0.0351076),
            (-2.0868511, 0.2951824),
            (-0.6786517, 0.2674899),
            (0.4857559, 0.2659821),
            (1.7596684, 0.2952173),
        ];
        var fit = SampleFit;
        Estimate[] found = [.. fit.Coefficients.Select(term => term.Estimate), .. fit.Thresholds];
        Assert.Equal((true, 293, 8), (fit.Converged, fit.Count, found.Length));
        Assert.All(expected.Zip(found), pair => Assert.Equal(pair.First.Value, pair.Second.Value, 1e-6));
        Assert.All(expected.Zip(found), pair => Assert.Equal(pair.First.Error, pair.Second.StandardError, 1e-6));
        Assert.Equal(886.0604436, fit.Aic, 1e-6);
        Assert.Equal(7.290835e-12, fit.PValue, 1e-17);

        double[] chances = [0.0326211, 0.0885451, 0.1852293, 0.3058800, 0.3877245];
        var predicted = fit.Probabilities(("Area: Life", 1), ("Years worked", 3));
        Assert.All(chances.Zip(predicted), pair => Assert.Equal(pair.First, pair.Second, 1e-6));
        Assert.Collection(
            fit.Warnings,
            first => Assert.Contains("synthetic", first, StringComparison.Ordinal),
            second => Assert.Contains("7 who", second, StringComparison.Ordinal)
        );
    }

    // glm(I(Contingencies > "Moderately useful") ~ Area + Years.worked, binomial)
    [Fact]
    public void One_cut_is_a_logistic_regression()
    {
        var life = SampleFit.ByThreshold().Columns.Single(column => column.Name == "Above 'Moderately useful'").Cells[
            2
        ];
        Assert.Equal(1.4200135627, (double)life.Value!, 1e-8);
        Assert.Equal(0.3616316259, life.StandardError!.Value, 1e-7);
    }

    [Fact]
    public void Units_and_the_direction_of_the_scale_change_only_the_coefficients_size_and_sign()
    {
        var responses = SurveyResponses.Of(
            "Mine",
            ("y", Words("low low mid low high mid high mid high")),
            ("x", Words("1 2 3 4 5 6 7 8 9")),
            ("big", Words("101e7 102e7 103e7 104e7 105e7 106e7 107e7 108e7 109e7"))
        );
        double Slope(LikertScale scale, string predictor) =>
            ProportionalOdds.Fit(responses, scale, "y", Predictor.Number(predictor)).Coefficients[0].Estimate.Value;
        Assert.Equal(Slope(Three, "x"), -1e7 * Slope(LikertScale.Of("high", "mid", "low"), "big"), 1e-8);
    }

    [Theory]
    [InlineData("low low mid mid high high", "1 2 3 4 5 6")]
    [InlineData("low mid high low high high high", "0 0 0 0 1 1 1")]
    public void Separation_is_reported(string ratings, string predictor)
    {
        var fit = ProportionalOdds.Fit(
            SurveyResponses.Of("Mine", ("y", Words(ratings)), ("x", Words(predictor))),
            Three,
            "y",
            Predictor.Number("x")
        );
        Assert.False(fit.Converged);
        Assert.Equal((double.NaN, double.NaN), (fit.PValue, fit.Coefficients[0].Estimate.StandardError));
        Assert.Contains("did not converge: some group", fit.ByThreshold().Warnings[^1], StringComparison.Ordinal);
        Assert.Contains("did not converge", Assert.Single(fit.ToTable().Warnings), StringComparison.Ordinal);
    }

    // A two-by-two table has the log odds ratio ln(ad / bc), with variance 1/a + 1/b + 1/c + 1/d. An empty cell
    // separates it.
    [Fact]
    public void Two_levels_and_two_groups_give_the_tables_odds_ratio()
    {
        var cases = Gen.Int[0, 12].Array[4].Where(n => n.Count(count => count == 0) < 2);
        cases.Seeded().Sample(Check, iter: 500);

        static void Check(int[] n)
        {
            var cells = n.SelectMany((count, cell) => Enumerable.Repeat(cell, count)).ToArray();
            var responses = SurveyResponses.Of(
                "Mine",
                ("y", cells.Select(cell => cell % 2 == 0 ? "low" : "high")),
                ("g", cells.Select(cell => cell < 2 ? "a" : "b"))
            );
            var fit = ProportionalOdds.Fit(responses, Three, "y", Predictor.Category("g", "a"));
            Assert.Contains("Nobody chose 'mid'", fit.Warnings[0], StringComparison.Ordinal);
            Assert.Equal(n.Min() > 0, fit.Converged);
            if (fit.Converged)
            {
                Assert.Equal(Math.Log((double)n[0] * n[3] / (n[1] * n[2])), fit.Coefficients[0].Estimate.Value, 1e-9);
                Assert.Equal(Math.Sqrt(n.Sum(count => 1.0 / count)), fit.Coefficients[0].Estimate.StandardError, 1e-9);
            }
        }
    }

    // prop.test(correct = FALSE) and binom.test(alternative = "greater")
    [Fact]
    public void Intervals_and_tests_are_Rs()
    {
        var (label, writing) = new SurveyStudy().Majorities[1];
        Assert.Equal(("Written communication in Part II", new Proportion(134, 247)), (label, writing));
        Assert.Equal(0.4802042498, writing.Interval().Lower, 1e-9);
        Assert.Equal(0.6035139685, writing.Interval().Upper, 1e-9);
        Assert.Equal(0.1015384831, writing.MajorityPValue, 1e-9);
        Assert.Equal(0.2775327999, new Proportion(0, 10).Interval().Upper, 1e-9);
        Assert.Equal((0, 1), (new Proportion(0, 10).Interval().Lower, new Proportion(10, 10).Interval().Upper));
        Assert.Equal(1, new Proportion(0, 10).MajorityPValue);
    }

    [Fact]
    public void Ratings_are_counted_among_those_who_gave_one()
    {
        var summary = SurveyFiles.Sample.Likert(Useful, "Contingencies");
        Assert.Equal(
            [51, 75, 72, 55, 40],
            Useful.Levels.Select(level => summary.Exactly("Contingencies", level).Count)
        );
        Assert.Equal(new(95, 293), summary.AtLeast("contingencies", "very useful"));
        Assert.Equal("Moderately useful", summary.ToTable().Columns[^1].Cells[0].Text);

        var lifeAlone = SurveyFiles.Sample.Where("Area", "Life").Likert(Useful, "Interest");
        var byArea = SurveyFiles.Sample.LikertBy(Useful, "Interest", "Area");
        Assert.Equal(lifeAlone.AtLeast("Interest", "Essential"), byArea.AtLeast("Life", "Essential"));
    }

    [Theory]
    [InlineData("high low", "low")]
    [InlineData("high low mid", "mid")]
    [InlineData("high high low mid", "mid")]
    [InlineData("high high low", "high")]
    public void The_median_is_the_lowest_level_that_half_are_at_or_below(string ratings, string median)
    {
        var responses = SurveyResponses.Of("Mine", ("y", [null, .. Words(ratings)]));
        Assert.Equal(median, responses.Likert(Three, "y").ToTable().Columns[^1].Cells[0].Text);
    }

    [Fact]
    public void Groups_are_sorted_in_any_case_and_one_with_no_ratings_is_reported()
    {
        var responses = SurveyResponses.Of(
            "Mine",
            ("y", ["low", "mid", "high", null, "mid"]),
            ("g", ["P", " p", null, "z", "a"])
        );

        var summary = responses.LikertBy(Three, "y", "g");

        Assert.Equal(["a", "Not given", "P"], summary.Rows);
        Assert.Equal(new(1, 2), summary.Exactly("p", "mid"));
        Assert.Equal(["z has no ratings, and is left out."], summary.AtLeast("mid").Warnings);
    }

    [Fact]
    public void A_null_selects_those_who_did_not_answer_and_hides_no_misspelling()
    {
        var responses = SurveyResponses.Of("Mine", ("g", ["a", null, "b", " "]), ("all", Words("a a b b")));
        Assert.Equal(3, responses.Where("g", "a", null).Count);
        Expect.Refusal(() => responses.Where("all", null, "a", "bb"), "nobody answered 'bb'");
    }

    [Fact]
    public void No_list_that_is_handed_out_can_be_edited()
    {
        var responses = SurveyFiles.Sample;
        var choice = SurveyResponses.Of("Mine", ("where", ["a"])).Choices("where", ["a", "b"]);
        IReadOnlyList<string>[] lists = [responses.Warnings, responses.Questions, choice.Options, SampleFit.Warnings];
        Assert.All(lists, list => Assert.Throws<NotSupportedException>(() => ((IList<string>)list)[0] = "changed"));
    }

    // From polr's 1.6493026 ± 0.3190291 for Life, and -0.4577477 ± 0.2929392 for the first term.
    [Fact]
    public void Odds_ratios_and_p_values_are_Walds()
    {
        var fit = SampleFit;
        var life = fit.OddsRatios[2];
        Assert.Equal("Area: Life", life.Term);
        Assert.Equal(Math.Exp(1.6493026), life.Ratio, 1e-4);
        Assert.Equal(Math.Exp(1.6493026 - (1.959964 * 0.3190291)), life.Lower, 1e-4);
        Assert.Equal(Math.Exp(1.6493026 + (1.959964 * 0.3190291)), life.Upper, 1e-4);
        Assert.Equal(0.1181, (double)fit.ToTable().Columns[^1].Cells[0].Value!, 1e-4);
    }

    [Fact]
    public void Collapsing_counts_each_respondent_once()
    {
        var responses = SurveyResponses.Of("Mine", ("where", ["a|b", "A", "b; c", null, "c"]));
        Assert.Equal(new(3, 5), responses.Choices("where", ["a", "b", "c"]).Collapse(("ab", ["a", "b"])).AnyOf("ab"));
        var answered = responses.Choices("where", ["a", "b", "c"], blankMeansNone: false);
        Assert.Equal((new(2, 4), 1), (answered.AnyOf("c"), answered.Warnings.Count));
    }

    [Theory]
    [InlineData("Respondent ID,Rating,Pay\n1,high,\"$1,000.50\"\n2,LOW,2000\n3,Don't know,NA\n")]
    [InlineData("Our survey\n\npay;id;rating\n1.000,50;1;high\n2000;2;low\n;3;don't know\n\nSource: the authors\n")]
    [InlineData("rating\tpay\tid\nhigh\t1000.5\tR1\nlow\t2000\tR2\nI do not know\t\tR3\n")]
    public void Files_as_people_save_them_give_the_same_responses(string text)
    {
        using var scratch = new Scratch();
        var responses = SurveyFiles.Read(scratch.Write("mine.csv", text));
        Assert.Equal([2, 0, null], Three.Ignoring("Don't know", "I do not know").Read(responses, "Rating"));
        Assert.Equal([1000.5, 2000, null], responses.Answers("Pay").Select(answer => answer.Number));
    }

    [Fact]
    public void Repeated_respondents_and_empty_rows_are_reported()
    {
        using var scratch = new Scratch();
        var responses = SurveyFiles.Read(scratch.Write("mine.csv", "id,y\n1,low\n1,high\n2,\n"));
        Assert.Equal((2, 2), (responses.Count, responses.Warnings.Count));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        using var scratch = new Scratch();
        SurveyResponses Read(string text) => SurveyFiles.Read(scratch.Write("mine.csv", text));
        var sample = SurveyFiles.Sample;
        ProportionalOdds Fit(params Predictor[] predictors) =>
            ProportionalOdds.Fit(sample, Useful, "Interest", predictors);
        Expect.Refusal(() => Read("a,b\n1,2\n"), "mine.csv", "respondent");
        Expect.Refusal(() => Read("id,y\n"), "no responses");
        Expect.Refusal(() => Read("id,y,Y\n1,2,3\n"), "twice");
        Expect.Refusal(() => Read("id,y\n1,low\n2,low, I think\n"), "row 3", "no question above it");
        Expect.Refusal(
            () => Read("id,y\n1,low\n2,hihg\n").Likert(Three, "y"),
            "mine.csv, row 3",
            "'hihg'",
            "low, mid, high"
        );
        Expect.Refusal(() => sample.Likert(Useful, "Ethics"), "no question 'Ethics'");
        Expect.Refusal(() => sample.Choices("Where to teach writing", ["At work"]), "row 3", "not offered");
        Expect.Refusal(() => sample.Where("Area", "Lief"), "nobody answered 'Lief'");
        Expect.Refusal(() => Fit(Predictor.Number("Area")), "not a number");
        Expect.Refusal(() => Fit(Predictor.Category("Area", "Health")), "Banking, General, Life, Other");
        Expect.Refusal(
            () => Fit(Predictor.Number("Years worked"), Predictor.Number("Years worked")),
            "repeats another"
        );
        Expect.Refusal(
            () => ProportionalOdds.Fit(Read("id,y,x\n1,low,1\n2,low,2\n"), Three, "y", Predictor.Number("x")),
            "nothing to explain"
        );
        Expect.Refusal(() => Predictor.Category("Years worked", null!), "'baseline' is null");
        Expect.Refusal(() => Fit([null!]), "An item of 'predictors'");
        Expect.Refusal(() => Fit(), "no predictors");
        Expect.Refusal(() => LikertScale.Of("low", null!), "An item of 'levels'");
        Expect.Refusal(() => Three.Ignoring(" LOW"), "'low' twice");
        Expect.Refusal(() => SurveyResponses.Of("Mine", ("y", null!)), "'answers' is null");
        Expect.Refusal(() => SurveyResponses.Of("Mine", (null!, ["a"])), "An item of 'questions'");
        Expect.Refusal(() => SurveyResponses.Of("Mine", ("x", ["a"]), ("y", ["a", "b"])), "more answers");
        Expect.Refusal(() => SampleFit.Probabilities(("Age", 1)), "no term 'Age'");
        Expect.Refusal(() => new Proportion(5, 4), "count is 5");
    }

    private static string[] Words(string text) => text.Split(' ');
}

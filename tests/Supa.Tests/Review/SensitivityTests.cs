using CsCheck;
using MathNet.Numerics.RootFinding;
using Supa.Review;

namespace Supa.Tests;

public class SensitivityTests
{
    [Fact]
    public void A_sweep_or_grid_gives_the_function_s_own_values()
    {
        var sweep = Sensitivity.Sweep("Age Pension", [1, 2], "Square", x => x * x);
        var grid = Sensitivity.Grid("Width", [1, 2], "Height", [3, 4], "Area", (x, y) => x * y);

        Assert.Equal((1, 4), (sweep.At(1).Value, sweep.At(2).Value));
        Assert.Equal(6, grid.At(2, 3).Value);
        Assert.Equal("Square, by Age Pension", sweep.ToTable().Title);
        Assert.Equal("Area, by width and height", grid.ToTable().Title);
        Assert.Equal(["Width", "Height 3", "Height 4"], grid.ToTable().Columns.Select(column => column.Name));
        Expect.Refusal(() => sweep.At(3), "not run at 3.");
        Expect.Refusal(() => grid.At(1, 5), "not run at 1, 5.");
        Expect.Refusal(() => Sensitivity.Grid("x", [1], "y", [], "z", (x, y) => x), "no values");
    }

    [Fact]
    public void A_tornado_is_ordered_by_swings_that_include_the_baseline()
    {
        var tornado = Sensitivity.Tornado(
            "x",
            0.0,
            x => x,
            ("small", -1, 1),
            ("large", 0, 5),
            ("above", 3, 4),
            ("below", -2.5, -3)
        );

        Assert.Equal(["large", "above", "below", "small"], tornado.Bars.Select(bar => bar.Name));
        Assert.Equal((0, 5), (tornado.Bars[0].Low.Value, tornado.Bars[0].High.Value));
    }

    [Fact]
    public void Goal_seek_finds_the_crossing_and_divides_the_error_by_the_slope()
    {
        var root = Sensitivity.GoalSeek(x => new(x * x, 0.1), target: 2, from: 0, to: 3);
        Assert.Equal(Math.Sqrt(2), root.Value, 1e-5);
        Assert.Equal(0.1 / (2 * Math.Sqrt(2)), root.StandardError, 1e-5);
        Assert.Equal(3, Sensitivity.GoalSeek(x => -Math.Floor(x), target: -2.5, from: 0, to: 10).Value, 1e-4);

        // At an end the slope is taken on one side: x² rises by 1 from 0 to 1, and by 39 from 19 to 20.
        Assert.Equal(new Estimate(0, 0.1), Sensitivity.GoalSeek(x => new(x * x, 0.1), target: 0, from: 0, to: 20));
        Assert.Equal(
            new Estimate(20, 0.1 / 39),
            Sensitivity.GoalSeek(x => new(x * x, 0.1), target: 400, from: 0, to: 20)
        );
    }

    // Release 1.0.0 gave MathNet's bisection the sign of the miss.
    [Fact]
    public void Goal_seek_gives_the_bits_of_MathNet_s_bisection_and_repeats_no_run()
    {
        var cases = Gen.Select(Gen.Double[-50, 50], Gen.Double[0.001, 100], Gen.Int[0, 1000], Gen.Bool).Cases(500);
        foreach (var (from, length, thousandths, isStepped) in cases)
        {
            var to = from + length;
            double Result(double x) => isStepped ? -Math.Floor(1000 * (x - from) / (to - from)) : x * x * x;
            var target = Result(double.Lerp(from, to, thousandths / 1000.0));

            var width = 1e-6 * (to - from);
            List<double> theirs = [];
            double Sign(double x) => Math.Sign(Result(Noted(x, theirs)) - target) * width / 2;
            Assert.True(Bisection.TryFindRoot(Sign, from, to, width, 200, out var expected));

            List<double> ours = [];
            var found = Sensitivity.GoalSeek(x => Result(Noted(x, ours)), target, from, to);
            Assert.Equal(expected, found.Value);
            Assert.Equal(theirs.Union([from, to]).Order(), ours.Order());
        }
    }

    [Fact]
    public void A_search_that_cannot_succeed_is_refused()
    {
        Expect.Refusal(() => Sensitivity.GoalSeek(x => x, 9, 0, 1), "does not cross 9");
        Expect.Refusal(() => Sensitivity.GoalSeek(x => x, 1, 1, 1), "lower value first");
        Expect.Refusal(() => Sensitivity.GoalSeek(x => x == 0.5 ? double.NaN : x, 0.3, 0, 1), "is a number throughout");
    }

    private static double Noted(double value, List<double> tried)
    {
        tried.Add(value);
        return value;
    }
}

using Supa.Numerics;

namespace Supa.Tests;

public class RootTests
{
    [Theory]
    [InlineData(1e-200)]
    [InlineData(-1e200)]
    public void Narrowing_finds_a_square_root_in_any_units(double scale) =>
        Assert.Equal(Math.Sqrt(2), Root.Narrow(x => scale * ((x * x) - 2), new(0, 5))!.Value.Middle, 1e-15);

    [Fact]
    public void Narrowing_encloses_a_step_to_the_width_asked() =>
        Assert.Equal(new Bracket(37, 38), Root.Narrow(x => x <= 37.5 ? -1 : 1, new(0, 64), width: 1));

    [Theory]
    [InlineData(0)]
    [InlineData(16)]
    [InlineData(64)]
    public void Narrowing_stops_on_an_exact_root(double root) =>
        Assert.Equal(new Bracket(root, root), Root.Narrow(x => x - root, new(0, 64), width: 1));

    [Fact]
    public void A_smooth_root_is_enclosed_and_then_found()
    {
        var bracket = Root.Enclose(Math.Cos, [new(0, 1), new(1, 2), new(2, 5)]);

        Assert.Equal(new Bracket(1, 2), bracket);
        Assert.Equal(Math.PI / 2, Root.Find(Math.Cos, bracket!.Value, tolerance: 1e-12)!.Value, 1e-12);
    }

    [Fact]
    public void Every_step_reports_failure()
    {
        Assert.Null(Root.Enclose(Math.Exp, [new(0, 1), new(1, 2)]));
        Assert.Null(Root.Find(Math.Exp, new(0, 1), tolerance: 1e-12));
        Assert.Null(Root.Narrow(Math.Exp, new(0, 1)));
        Assert.Null(Root.Narrow(x => x is > 0.4 and < 0.6 ? double.NaN : x - 0.5, new(0, 1)));
    }
}

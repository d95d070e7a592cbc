namespace Supa.Curves;

/// <summary>Equation (1) of Miller and Yip up to the reversion term, and flat after it.</summary>
internal sealed class MillerYipCurve : YieldCurve
{
    public const string Title = "Miller-Yip";

    public static readonly string[] ParameterNames = ["a", "b", "d", "t1", "t2", "t3", "long_term_rate", "reversion_term"];

    private readonly MillerYipSpline spline;

    /// <summary>Takes the values of <see cref="ParameterNames"/>.</summary>
    public MillerYipCurve(double[] values)
    {
        Guard.Require(0 < values[3] && values[3] < values[4] && values[4] < values[5] && values[5] < values[7], $"The knots are out of order. Make 0 < t1 < t2 < t3 < reversion_term.");
        spline = new(values, values[6], values[7]);
    }

    public override string Name => Title;

    public override double? LongTermRate => spline.LongTermRate;

    protected override double DiscountAt(double term)
    {
        var x = Math.Min(term, spline.T4);
        return Math.Exp(-((spline.A * x) + (spline.B * x * x / 2) + (Powers(x, 4) / 4) + (spline.LongTermRate * (term - x))));
    }

    protected override double ForwardAt(double term) => term >= spline.T4 ? spline.LongTermRate : spline.A + (spline.B * term) + Powers(term, 3);

    private double Powers(double x, int power)
    {
        double From(double knot) => Math.Max(x - knot, 0) is var past && power == 3 ? past * past * past : past * past * past * past;
        return (spline.D * From(0)) + (spline.E * From(spline.T1)) + (spline.F * From(spline.T2)) + (spline.G * From(spline.T3));
    }
}

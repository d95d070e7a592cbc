namespace Supa.Curves;

/// <summary>Equation (1) of Miller and Yip up to the reversion term, and flat after it.</summary>
internal sealed class MillerYipCurve : YieldCurve
{
    public const string Title = "Miller-Yip";

    public static readonly string[] ParameterNames =
    [
        "a",
        "b",
        "d",
        "t1",
        "t2",
        "t3",
        "long_term_rate",
        "reversion_term",
    ];

    private readonly MillerYipSpline spline;

    /// <summary>Takes the values of <see cref="ParameterNames"/>.</summary>
    public MillerYipCurve(double[] values)
    {
        spline = new(values, longTermRate: values[6], reversionTerm: values[7]);
        var areInOrder = 0 < spline.T1 && spline.T1 < spline.T2 && spline.T2 < spline.T3 && spline.T3 < spline.T4;
        Guard.Require(areInOrder, $"The knots are out of order. Make 0 < t1 < t2 < t3 < reversion_term.");
    }

    public override string Name => Title;

    public override double? LongTermRate => spline.LongTermRate;

    protected override double DiscountAt(double term)
    {
        var onSpline = Math.Min(term, spline.T4);
        var forwardIntegral = spline.Integral(onSpline) + (spline.LongTermRate * (term - onSpline));
        return Math.Exp(-forwardIntegral);
    }

    protected override double ForwardAt(double term) => term >= spline.T4 ? spline.LongTermRate : spline.At(term);
}

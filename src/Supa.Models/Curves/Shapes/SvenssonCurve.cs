namespace Supa.Curves;

/// <summary>A level, a decaying slope and one hump (Nelson-Siegel) or two (Svensson).</summary>
internal sealed class SvenssonCurve : YieldCurve
{
    public const string Title = "Svensson";
    public const string OneHumpTitle = "Nelson-Siegel";

    public static readonly string[] ParameterNames = ["beta0", "beta1", "beta2", "beta3", "tau1", "tau2"];
    public static readonly string[] OneHumpParameterNames = ["beta0", "beta1", "beta2", "tau1"];

    private readonly double level;
    private readonly double slope;
    private readonly Hump first;
    private readonly Hump second;

    /// <summary>Takes the values of <see cref="ParameterNames"/> or of <see cref="OneHumpParameterNames"/>.</summary>
    public SvenssonCurve(double[] values)
    {
        level = values[0];
        slope = values[1];
        if (values.Length == OneHumpParameterNames.Length)
        {
            Name = OneHumpTitle;
            first = new(Size: values[2], Time: Guard.Positive(values[3], "tau1"));
            second = new(Size: 0, Time: 1);
        }
        else
        {
            Name = Title;
            first = new(Size: values[2], Time: Guard.Positive(values[4], "tau1"));
            second = new(Size: values[3], Time: Guard.Positive(values[5], "tau2"));
        }
    }

    public override string Name { get; }

    protected override double DiscountAt(double term)
    {
        var slopeIntegral = slope * first.Time * (1 - first.Decay(term));
        var forwardIntegral = (level * term) + slopeIntegral + first.Integral(term) + second.Integral(term);
        return Math.Exp(-forwardIntegral);
    }

    protected override double ForwardAt(double term) =>
        level + (slope * first.Decay(term)) + first.At(term) + second.At(term);

    /// <summary>The term β (t/τ) exp(−t/τ) of the forward rate.</summary>
    private readonly record struct Hump(double Size, double Time)
    {
        public double Decay(double term) => Math.Exp(-term / Time);

        public double At(double term) => Size * term / Time * Decay(term);

        public double Integral(double term) => Size * (Time - ((Time + term) * Decay(term)));
    }
}

namespace Supa.Curves;

/// <summary>A level, a decaying slope and one hump (Nelson-Siegel) or two (Svensson).</summary>
internal sealed class SvenssonCurve : YieldCurve
{
    public const string Title = "Svensson";
    public const string OneHumpTitle = "Nelson-Siegel";

    public static readonly string[] ParameterNames = ["beta0", "beta1", "beta2", "beta3", "tau1", "tau2"];
    public static readonly string[] OneHumpParameterNames = ["beta0", "beta1", "beta2", "tau1"];

    private readonly double level, slope;
    private readonly (double Size, double Time) first, second;

    /// <summary>Takes the values of <see cref="ParameterNames"/> or of <see cref="OneHumpParameterNames"/>.</summary>
    public SvenssonCurve(double[] values)
    {
        var oneHump = values.Length == OneHumpParameterNames.Length;
        (Name, level, slope) = (oneHump ? OneHumpTitle : Title, values[0], values[1]);
        first = (values[2], Guard.Positive(values[oneHump ? 3 : 4], "tau1"));
        second = oneHump ? (0, 1) : (values[3], Guard.Positive(values[5], "tau2"));
    }

    public override string Name { get; }

    protected override double DiscountAt(double term)
    {
        double Hump((double Size, double Time) hump) => hump.Size * (hump.Time - ((hump.Time + term) * Math.Exp(-term / hump.Time)));
        return Math.Exp(-((level * term) + (slope * first.Time * (1 - Math.Exp(-term / first.Time))) + Hump(first) + Hump(second)));
    }

    protected override double ForwardAt(double term)
    {
        double Hump((double Size, double Time) hump) => hump.Size * term / hump.Time * Math.Exp(-term / hump.Time);
        return level + (slope * Math.Exp(-term / first.Time)) + Hump(first) + Hump(second);
    }
}

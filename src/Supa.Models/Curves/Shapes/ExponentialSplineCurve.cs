namespace Supa.Curves;

/// <summary>
/// A discount function that is a polynomial in x = exp(−κt), equal to 1 at term 0. The powers of x are nearly collinear, so it is
/// held as x(1 + s Σ c T(2s − 1)), with Chebyshev polynomials T and s = (1 − x) / (1 − exp(−κ span)).
/// </summary>
/// <param name="values">The coefficients c, then κ, then the span in years.</param>
internal sealed class ExponentialSplineCurve(double[] values) : YieldCurve
{
    public const string Title = "Exponential splines";

    private readonly double[] coefficients = values[..^2];
    private readonly double decay = Guard.Positive(values[^2], "kappa");
    private readonly double scale = 1 / (1 - Math.Exp(-values[^2] * Guard.Positive(values[^1], "span")));

    public override string Name => Title;

    public static string[] ParameterNames(int coefficients) => [.. Enumerable.Range(0, coefficients).Select(k => Invariant($"c{k}")), "kappa", "span"];

    protected override double DiscountAt(double term) => Math.Exp(-decay * term) * Factor(term).Value;

    protected override double ForwardAt(double term)
    {
        var (value, slope) = Factor(term);
        return decay * (1 - (Math.Exp(-decay * term) * scale * slope / value));
    }

    /// <summary>The factor that multiplies x, and its derivative in s.</summary>
    private (double Value, double Slope) Factor(double term)
    {
        var s = scale * (1 - Math.Exp(-decay * term));
        var z = (2 * s) - 1;
        double previous = z, current = 1, previousSlope = 1, currentSlope = 0, sum = 0, sumSlope = 0;
        foreach (var coefficient in coefficients)
        {
            sum += coefficient * current;
            sumSlope += coefficient * currentSlope;
            (previous, current, previousSlope, currentSlope) = (current, (2 * z * current) - previous, currentSlope, (2 * (current + (z * currentSlope))) - previousSlope);
        }

        return (1 + (s * sum), sum + (2 * s * sumSlope));
    }
}

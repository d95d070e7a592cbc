namespace Supa.Curves;

/// <summary>
/// A discount function that is a polynomial in x = exp(−κt), equal to 1 at term 0. The powers of x are nearly
/// collinear, so it is held as x(1 + s Σ c T(2s − 1)), with Chebyshev polynomials T and s = (1 − x) / (1 − exp(−κ
/// span)).
/// </summary>
internal sealed class ExponentialSplineCurve : YieldCurve
{
    public const string Title = "Exponential splines";

    private readonly double[] coefficients;
    private readonly double decay;
    private readonly double scale;

    /// <summary>Takes the coefficients c, then κ, then the span in years.</summary>
    public ExponentialSplineCurve(double[] values)
    {
        coefficients = values[..^2];
        decay = Guard.Positive(values[^2], "kappa");
        var span = Guard.Positive(values[^1], "span");
        scale = 1 / (1 - Math.Exp(-decay * span));
    }

    public override string Name => Title;

    public static string[] ParameterNames(int coefficients) =>
        [.. Enumerable.Range(0, coefficients).Select(k => Invariant($"c{k}")), "kappa", "span"];

    protected override double DiscountAt(double term)
    {
        var x = Math.Exp(-decay * term);
        return x * FactorAt(x).Value;
    }

    protected override double ForwardAt(double term)
    {
        var x = Math.Exp(-decay * term);
        var factor = FactorAt(x);
        return decay * (1 - (x * scale * factor.Slope / factor.Value));
    }

    private Factor FactorAt(double x)
    {
        var s = scale * (1 - x);
        var z = (2 * s) - 1;

        // Σ c T(z) and its derivative in z, by T(k + 1) = 2z T(k) − T(k − 1), from T(−1) = z and T(0) = 1.
        var sum = 0.0;
        var sumSlope = 0.0;
        var previous = z;
        var previousSlope = 1.0;
        var current = 1.0;
        var currentSlope = 0.0;
        foreach (var coefficient in coefficients)
        {
            sum += coefficient * current;
            sumSlope += coefficient * currentSlope;

            var next = (2 * z * current) - previous;
            var nextSlope = (2 * (current + (z * currentSlope))) - previousSlope;
            previous = current;
            previousSlope = currentSlope;
            current = next;
            currentSlope = nextSlope;
        }

        return new(Value: 1 + (s * sum), Slope: sum + (2 * s * sumSlope));
    }

    /// <summary>What multiplies x, and its derivative in s.</summary>
    private readonly record struct Factor(double Value, double Slope);
}

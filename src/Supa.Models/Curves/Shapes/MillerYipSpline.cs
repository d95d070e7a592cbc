namespace Supa.Curves;

/// <summary>The coefficients e, f and g at the spline's three knots, or their derivatives in some parameter.</summary>
internal readonly record struct KnotCoefficients(double E, double F, double G);

/// <summary>
/// Equation (1) of Miller and Yip, in its own symbols: f(x) = a + bx + d[x]³ + e[x − t1]³ + f[x − t2]³ + g[x − t3]³,
/// where [x] is max(x, 0).
/// </summary>
internal readonly struct MillerYipSpline
{
    public readonly double A;
    public readonly double B;
    public readonly double D;
    public readonly double E;
    public readonly double F;
    public readonly double G;
    public readonly double T1;
    public readonly double T2;
    public readonly double T3;
    public readonly double T4;
    public readonly double LongTermRate;

    /// <summary>Takes a, b, d, t1, t2 and t3, and finds e, f and g from constraints (2a) to (2c).</summary>
    public MillerYipSpline(ReadOnlySpan<double> free, double longTermRate, double reversionTerm)
    {
        A = free[0];
        B = free[1];
        D = free[2];
        T1 = free[3];
        T2 = free[4];
        T3 = free[5];
        T4 = reversionTerm;
        LongTermRate = longTermRate;

        var leftToRevert = longTermRate - A - (B * T4) - (D * T4 * T4 * T4);
        (E, F, G) = Solve(sum: -D, moment: 0, atReversion: leftToRevert);
    }

    /// <summary>The forward rate at a term.</summary>
    public double At(double x)
    {
        var cubes = (D * Cube(x)) + (E * Cube(x - T1)) + (F * Cube(x - T2)) + (G * Cube(x - T3));
        return A + (B * x) + cubes;
    }

    /// <summary>The forward rate's integral from 0 to a term.</summary>
    public double Integral(double x)
    {
        var fourths = (D * Fourth(x)) + (E * Fourth(x - T1)) + (F * Fourth(x - T2)) + (G * Fourth(x - T3));
        return (A * x) + (B * x * x / 2) + (fourths / 4);
    }

    /// <summary>
    /// Solves the constraints by divided differences. Their derivatives are the same system with other right-hand
    /// sides.
    /// </summary>
    /// <param name="sum">e + f + g, from (2b).</param>
    /// <param name="moment">e t1 + f t2 + g t3, from (2c).</param>
    /// <param name="atReversion">e(t4 − t1)³ + f(t4 − t2)³ + g(t4 − t3)³, from (2a).</param>
    public KnotCoefficients Solve(double sum, double moment, double atReversion)
    {
        var u1 = T4 - T1;
        var u2 = T4 - T2;
        var u3 = T4 - T3;

        // Taking out e leaves f(t2 − t1) + g(t3 − t1), and taking out f as well leaves a multiple of g.
        var withoutE = moment - (T1 * sum);
        var cubeSlope = (u1 * u1) + (u1 * u2) + (u2 * u2);
        var withoutEOrF = atReversion - (u1 * u1 * u1 * sum) + (cubeSlope * withoutE);

        var g = withoutEOrF / ((T3 - T1) * (T3 - T2) * (u1 + u2 + u3));
        var f = (withoutE - (g * (T3 - T1))) / (T2 - T1);
        var e = sum - f - g;
        return new(e, f, g);
    }

    private static double Cube(double x) => x > 0 ? x * x * x : 0;

    private static double Fourth(double x) => x > 0 ? x * x * x * x : 0;
}

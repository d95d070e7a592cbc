namespace Supa.Curves;

/// <summary>The coefficients of f(x) = a + bx + dx³ + e[x − t1]³ + f[x − t2]³ + g[x − t3]³, in the paper's symbols.</summary>
internal readonly struct MillerYipSpline
{
    public readonly double A, B, D, E, F, G, T1, T2, T3, T4, LongTermRate;

    /// <summary>Takes a, b, d, t1, t2 and t3, and finds e, f and g from constraints (2a) to (2c).</summary>
    public MillerYipSpline(ReadOnlySpan<double> free, double longTermRate, double reversionTerm)
    {
        (A, B, D, T1, T2, T3, T4, LongTermRate) = (free[0], free[1], free[2], free[3], free[4], free[5], reversionTerm, longTermRate);
        (E, F, G) = Solve(-D, 0, longTermRate - A - (B * T4) - (D * T4 * T4 * T4));
    }

    /// <summary>
    /// The three coefficients c with Σc = <paramref name="sum"/>, Σct = <paramref name="moment"/> and Σc(t4 − t)³ = <paramref name="atReversion"/>,
    /// by divided differences. The constraints' derivatives are the same system with other right-hand sides.
    /// </summary>
    public (double E, double F, double G) Solve(double sum, double moment, double atReversion)
    {
        double u1 = T4 - T1, u2 = T4 - T2, u3 = T4 - T3, aboutFirst = moment - (T1 * sum);
        var g = (atReversion - (u1 * u1 * u1 * sum) + (((u1 * u1) + (u1 * u2) + (u2 * u2)) * aboutFirst)) / ((T3 - T1) * (T3 - T2) * (u1 + u2 + u3));
        var f = (aboutFirst - (g * (T3 - T1))) / (T2 - T1);
        return (sum - f - g, f, g);
    }
}

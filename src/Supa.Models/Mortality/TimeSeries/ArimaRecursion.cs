using MathNet.Numerics;

namespace Supa.Mortality;

/// <summary>
/// An ARIMA model as a recursion on the undifferenced series: z(t) = c + Σ aₖ z(t − k) + e(t) + Σ θₖ e(t − k).
/// </summary>
internal sealed class ArimaRecursion
{
    // Shocks take more than 10,000 steps to fade.
    public const double AlmostUnitRoot = 0.9999;

    // The coefficients of 1 − φ₁ B − … − φₚ Bᵖ, and of that times (1 − B) for each difference. B steps back once.
    private readonly double[] lagPolynomial;
    private readonly double[] polynomial;

    private readonly double[] shockPolynomial;

    public ArimaRecursion(IEnumerable<Estimate> lags, int differences, IEnumerable<Estimate> movingAverages)
    {
        lagPolynomial = [1, .. lags.Select(coefficient => -coefficient.Value)];
        shockPolynomial = [1, .. movingAverages.Select(coefficient => coefficient.Value)];
        polynomial = lagPolynomial;
        for (var i = 0; i < differences; i++)
        {
            polynomial = IndexChanges.Of([0, .. polynomial, 0]);
        }
    }

    /// <summary>Below 1 if shocks to the differenced series die away.</summary>
    public double LargestRoot => LargestRootOf(lagPolynomial);

    /// <summary>Below 1 if the shocks can be recovered from the series.</summary>
    public double LargestShockRoot => LargestRootOf(shockPolynomial);

    /// <summary>1 − Σφ, which turns the mean into the intercept.</summary>
    public double Reversion => lagPolynomial.Sum();

    /// <summary>How many numbers carry the past into the future.</summary>
    public int States => Math.Max(polynomial.Length - 1, shockPolynomial.Length);

    /// <summary>aₖ, from lag 1.</summary>
    public double OnValue(int lag) => lag < polynomial.Length ? -polynomial[lag] : 0;

    /// <summary>θₖ, from lag 0.</summary>
    public double OnShock(int lag) => lag < shockPolynomial.Length ? shockPolynomial[lag] : 0;

    /// <summary>The next values, if there are no more shocks. Both histories run up to the present.</summary>
    public double[] Extend(IReadOnlyList<double> history, IReadOnlyList<double> shocks, double intercept, int count)
    {
        double[] values = [.. history, .. new double[count]];
        for (var next = history.Count; next < values.Length; next++)
        {
            values[next] = intercept;
            for (var lag = 1; lag < polynomial.Length; lag++)
            {
                values[next] -= polynomial[lag] * values[next - lag];
            }

            var ahead = next - history.Count;
            for (var lag = ahead + 1; lag < shockPolynomial.Length; lag++)
            {
                values[next] += shockPolynomial[lag] * shocks[^(lag - ahead)];
            }
        }

        return values[history.Count..];
    }

    /// <summary>What one shock adds to its own value and to each later one.</summary>
    public double[] Impulse(double shock, int count)
    {
        double[] calmThenShock = [.. new double[Math.Max(polynomial.Length, shockPolynomial.Length)], shock];
        return [shock, .. Extend(calmThenShock, calmThenShock, intercept: 0, count - 1)];
    }

    private static double LargestRootOf(double[] coefficients) =>
        coefficients switch
        {
            [_] => 0,
            [_, var only] => Math.Abs(only),
            _ => FindRoots.Polynomial([.. Enumerable.Reverse(coefficients)]).Max(root => root.Magnitude),
        };
}

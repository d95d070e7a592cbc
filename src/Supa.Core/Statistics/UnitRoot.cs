namespace Supa.Statistics;

/// <summary>The Dickey-Fuller test with a constant and no lagged differences.</summary>
/// <param name="Coefficient">The autoregressive coefficient.</param>
/// <param name="Observations">The number of observations in its regression.</param>
internal sealed record UnitRoot(Estimate Coefficient, int Observations)
{
    public double Statistic => (Coefficient.Value - 1) / Coefficient.StandardError;

    /// <summary>The 5% point, from the response surface of MacKinnon (2010).</summary>
    public double CriticalValue =>
        -2.86154 - (2.8903 / Observations) - (4.234 / Math.Pow(Observations, 2)) - (40.040 / Math.Pow(Observations, 3));

    public bool IsRejected => Statistic < CriticalValue;

    /// <summary>The steps in which a shock fades to half; NaN if it does not fade steadily.</summary>
    public double HalfLife =>
        Coefficient.Value is > 0 and < 1 ? Math.Log(0.5) / Math.Log(Coefficient.Value) : double.NaN;

    public static UnitRoot Of(string name, double[] series)
    {
        var observations = series.Length - 1;
        var onLastValue = Regression.Fit(name, series[1..], series[..^1], Regression.Constant(observations));
        return new(onLastValue.Coefficients[0], observations);
    }
}

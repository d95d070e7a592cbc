namespace Supa.Statistics;

/// <summary>The Dickey-Fuller test with a constant and no lagged differences.</summary>
/// <param name="Coefficient">The autoregressive coefficient.</param>
/// <param name="Observations">The number of observations in its regression.</param>
internal sealed record UnitRoot(Estimate Coefficient, int Observations)
{
    public double Statistic => (Coefficient.Value - 1) / Coefficient.StandardError;

    /// <summary>The 5% point, from the response surface of MacKinnon (2010).</summary>
    public double CriticalValue => -2.86154 - (2.8903 / Observations) - (4.234 / Math.Pow(Observations, 2)) - (40.040 / Math.Pow(Observations, 3));

    public static UnitRoot Of(string name, double[] series) => new(Regression.Fit(name, series[1..], series[..^1], Regression.Constant(series.Length - 1)).Coefficients[0], series.Length - 1);

    public static Tables.Table Tabulate(IEnumerable<(string Name, UnitRoot Test)> rows) => Tables.Table.Of("Persistence, and the Dickey-Fuller test", rows)
        .Column("Series", row => row.Name)
        .Column("Coefficient", row => row.Test.Coefficient, "0.00")
        .Column("Half-life (years)", row => row.Test.Coefficient.Value is > 0 and < 1 and var phi ? Math.Log(0.5) / Math.Log(phi) : double.NaN, "0.0")
        .Column("Statistic", row => row.Test.Statistic, "0.00")
        .Column("5% point", row => row.Test.CriticalValue, "0.00")
        .Column("Unit root rejected", row => row.Test.Statistic < row.Test.CriticalValue);
}

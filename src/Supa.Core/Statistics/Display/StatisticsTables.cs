using Supa.Tables;

namespace Supa.Statistics;

internal static class StatisticsTables
{
    public static Table Of(ResidualSeries residuals)
    {
        var lags = residuals.UsualLags();
        var normality = residuals.JarqueBera();
        var independence = lags > 0 ? residuals.LjungBox(lags) : new TestResult("Ljung-Box", double.NaN, 0, double.NaN);
        return Table
            .OfValues(
                residuals.Name,
                ("Values", residuals.Count, Formats.Count),
                ("Mean", residuals.Mean, Formats.General),
                ("Standard deviation", residuals.StandardDeviation, Formats.General),
                ("Skewness", residuals.Skewness, "0.000"),
                ("Excess kurtosis", residuals.ExcessKurtosis, "0.000"),
                ("Jarque-Bera statistic", normality.Statistic, "0.00"),
                ("Jarque-Bera p-value", normality.PValue, "0.0000"),
                ("Autocorrelation at lag 1", lags > 0 ? residuals.Autocorrelation(1) : double.NaN, "0.000"),
                ($"{independence.Name}: statistic", independence.Statistic, "0.00"),
                ($"{independence.Name}: p-value", independence.PValue, "0.0000")
            )
            .WithNotes("A small p-value is evidence against normality (Jarque-Bera) or independence (Ljung-Box).")
            .WithWarnings(residuals.Warnings);
    }

    public static Table Of(IEnumerable<(string Name, UnitRoot Test)> tests) =>
        Table
            .Of("Persistence, and the Dickey-Fuller test", tests)
            .Column("Series", row => row.Name)
            .Column("Coefficient", row => row.Test.Coefficient, "0.00")
            .Column("Half-life (years)", row => row.Test.HalfLife, "0.0")
            .Column("Statistic", row => row.Test.Statistic, "0.00")
            .Column("5% point", row => row.Test.CriticalValue, "0.00")
            .Column("Unit root rejected", row => row.Test.IsRejected);
}

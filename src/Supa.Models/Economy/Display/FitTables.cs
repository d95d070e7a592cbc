using Supa.Tables;

namespace Supa.Economy;

internal static class FitTables
{
    public static Table Of(EconomyFit fit)
    {
        var rows =
            from equation in fit.Equations
            from parameter in equation.Parameters
            select (Equation: equation.Name, Symbol: parameter.Key, Estimate: parameter.Value);
        return Table
            .Of($"Estimates, {fit.Window}", rows)
            .Column("Equation", row => row.Equation)
            .Column("Parameter", row => row.Symbol)
            .Column("Estimate", row => row.Estimate.Value, "0.0000")
            .Column("Standard error", row => row.Estimate.StandardError, "0.0000")
            .WithNotes($"Sources: {string.Join("; ", fit.Sources)}.")
            .WithWarnings(fit.Warnings);
    }

    public static Table GoodnessOfFit(EconomyFit fit) =>
        Table
            .Of($"Fit of each equation, {fit.Window}", fit.Equations)
            .Column("Equation", equation => equation.Name)
            .Column("Years", equation => equation.Years)
            .Column("Residual standard deviation", equation => equation.ResidualDeviation, "0.0000")
            .Column("R²", equation => equation.RSquared, "0.00")
            .Column("Estimator", equation => equation.Estimator)
            .WithWarnings(fit.Warnings);
}

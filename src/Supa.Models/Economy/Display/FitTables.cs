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

    public static Table Of(IReadOnlyList<RegimeEvidence> histories) =>
        Table
            .Of("What the history says of two regimes", histories)
            .Column("Years", one => one.Years)
            .Column("Parameters", one => one.ParameterCount)
            .Column("Quarters", one => one.Quarters)
            .Column("Turbulent", one => one.TurbulentQuarters, "0")
            .Column("Spells", one => one.TurbulentSpells, "0.0")
            .Column("Log likelihood", one => one.LogLikelihood, "0.00")
            .Column("BIC gain", one => one.BicGain, "0.0")
            .Column("Starts at the peak", one => Invariant($"{one.StartsAtBest} of {one.Starts}"))
            .Column("Abandoned", one => one.StartsAbandoned)
            .Column("Converged", one => one.Converged ? "yes" : "no")
            .WithNotes(
                "Turbulent quarters and spells are expected numbers. The gain is the fall in the Bayesian information "
                    + "criterion from one regime to two: below 0, one is better. A start is abandoned if a regime "
                    + "collapses onto a few quarters or is not stationary."
            );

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

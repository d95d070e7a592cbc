using Supa.Tables;

namespace Supa.Economy;

/// <summary>Compares two calibrations of an economy.</summary>
public static class FitComparison
{
    private const string Format = "0.0000";

    /// <summary>
    /// Each estimate beside a baseline's, with the change. A parameter that only one of them has is blank in the other.
    /// </summary>
    /// <exception cref="InputException">The two have no equation in common.</exception>
    public static Table Against(this EconomyFit fit, EconomyFit baseline)
    {
        Guard.NotNull(fit);
        Guard.NotNull(baseline);
        var before = EstimatesOf(baseline);
        var after = EstimatesOf(fit);
        Guard.Require(
            before.Keys.Any(after.ContainsKey),
            $"The two calibrations have no equation in common. Compare two fits of one model."
        );

        var rows = before.Keys.Union(after.Keys).Select(name => new Row(name, Find(before, name), Find(after, name)));
        var haveOneWindow = fit.Window == baseline.Window;
        return Table
            .Of($"Estimates, {fit.Window} against {baseline.Window}", rows)
            .Column("Equation", row => row.Name.Equation)
            .Column("Parameter", row => row.Name.Symbol)
            .Column(haveOneWindow ? "Baseline" : $"{baseline.Window}", row => row.Before, Format)
            .Column(haveOneWindow ? "Changed" : $"{fit.Window}", row => row.After, Format)
            .Column("Change", row => row.Change, Format)
            .Column("In the baseline's standard errors", row => row.ChangeInErrors, "0.0")
            .WithNotes(
                "± is one standard error. The last column is a scale and not a test, since the fits may share years."
            )
            .WithWarnings(baseline.Warnings)
            .WithWarnings(fit.Warnings);
    }

    private static Dictionary<Name, Estimate> EstimatesOf(EconomyFit fit)
    {
        // Some models list their shocks' deviations among the estimates, with standard errors.
        var estimates =
            from equation in fit.Equations
            let shocks = KeyValuePair.Create($"sigma_{equation.Symbol}", (Estimate)equation.ResidualDeviation)
            from parameter in equation.Parameters.Append(shocks).DistinctBy(parameter => parameter.Key)
            select (new Name(equation.Name, parameter.Key), parameter.Value);
        return estimates.ToDictionary();
    }

    private static Estimate? Find(Dictionary<Name, Estimate> estimates, Name name) =>
        estimates.TryGetValue(name, out var estimate) ? estimate : (Estimate?)null;

    private sealed record Name(string Equation, string Symbol);

    private sealed record Row(Name Name, Estimate? Before, Estimate? After)
    {
        public double? Change => After?.Value - Before?.Value;

        public double? ChangeInErrors => Before is { StandardError: > 0 and var error } ? Change / error : null;
    }
}

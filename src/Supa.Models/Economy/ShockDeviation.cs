namespace Supa.Economy;

internal static class ShockDeviation
{
    /// <summary>Lists the shocks' standard deviation among the estimates, with the standard error that it has if they are normal.</summary>
    public static EquationFit WithDeviation(this EquationFit fit, int coefficients) => fit with
    {
        Parameters = new OrderedDictionary<string, Estimate>(fit.Parameters)
        {
            [$"sigma_{fit.Symbol}"] = new(fit.ResidualDeviation, fit.ResidualDeviation / Math.Sqrt(2.0 * (fit.Years.Count - coefficients))),
        },
    };
}

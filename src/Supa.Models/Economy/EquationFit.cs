using System.Text.Json.Serialization;

namespace Supa.Economy;

/// <summary>How one equation of an economic model was estimated.</summary>
/// <param name="Symbol">The equation's variable in its paper, such as "q".</param>
/// <param name="Name">What the equation explains.</param>
/// <param name="Years">The years fitted, which start after the window's first year if lags were lacking.</param>
/// <param name="Estimator">The method.</param>
/// <param name="Parameters">Estimates by the paper's symbols, including those derived from others.</param>
/// <param name="ResidualDeviation">The standard deviation of its shocks: the root of the sum of squares over n − k.</param>
/// <param name="RSquared">One less the residual sum of squares over the sum of squares about the mean.</param>
public sealed record EquationFit(
    string Symbol, string Name, Years Years, string Estimator, IReadOnlyDictionary<string, Estimate> Parameters, double ResidualDeviation, double RSquared)
{
    /// <summary>One residual for each year, or each quarter in a quarterly model. A saved calibration has none, since they would give away its licensed data.</summary>
    [JsonIgnore]
    public IReadOnlyList<double> Residuals { get; init; } = [];
}

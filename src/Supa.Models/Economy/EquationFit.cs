using System.Text.Json.Serialization;

namespace Supa.Economy;

/// <summary>How one equation of an economic model was estimated.</summary>
/// <param name="Symbol">The equation's variable in its paper, such as "q".</param>
/// <param name="Name">What the equation explains.</param>
/// <param name="Years">The years fitted, which start after the window's first year if lags were lacking.</param>
/// <param name="Estimator">The method.</param>
/// <param name="Parameters">Estimates by the paper's symbols, including those derived from others.</param>
/// <param name="ResidualDeviation">
/// The standard deviation of its shocks: the root of the sum of squares over n − k.
/// </param>
/// <param name="RSquared">One less the residual sum of squares over the sum of squares about the mean.</param>
public sealed record EquationFit(
    string Symbol,
    string Name,
    Years Years,
    string Estimator,
    IReadOnlyDictionary<string, Estimate> Parameters,
    double ResidualDeviation,
    double RSquared
)
{
    /// <summary>Estimates by the paper's symbols, including those derived from others.</summary>
    public IReadOnlyDictionary<string, Estimate> Parameters
    {
        get;
        init => field = Frozen.Map(value);
    } = Frozen.Map(Parameters);

    // These two are declared only to keep their place after the parameters in a saved file.

    /// <summary>The standard deviation of its shocks: the root of the sum of squares over n − k.</summary>
    public double ResidualDeviation { get; init; } = ResidualDeviation;

    /// <summary>One less the residual sum of squares over the sum of squares about the mean.</summary>
    public double RSquared { get; init; } = RSquared;

    /// <summary>
    /// One residual for each year, or each quarter in a quarterly model. A saved calibration has none, since they would
    /// give away its licensed data.
    /// </summary>
    [JsonIgnore]
    public IReadOnlyList<double> Residuals
    {
        get;
        init => field = Frozen.List(value);
    } = [];

    /// <summary>A yearly equation's residual, or NaN outside the years fitted.</summary>
    internal double ResidualIn(int year) => Years.Contains(year) ? Residuals[year - Years.First] : double.NaN;

    internal EquationFit WithParameter(string symbol, Estimate estimate) =>
        this with
        {
            Parameters = Frozen.Map(Parameters.Append(new(symbol, estimate))),
        };

    /// <summary>
    /// Lists the shocks' standard deviation among the estimates. If they are normal, its error is σ / √(2(n − k)).
    /// </summary>
    internal EquationFit WithDeviation(int coefficients)
    {
        var error = ResidualDeviation / Math.Sqrt(2.0 * (Years.Count - coefficients));
        return WithParameter($"sigma_{Symbol}", new(ResidualDeviation, error));
    }
}

using Supa.Tables;

namespace Supa.Curves;

/// <summary>
/// A fitted curve's parameters and where they came from. It is what a saved file holds, so it has no quotes or
/// residuals.
/// </summary>
public sealed record CurveCalibration(
    string Model,
    DateOnly Date,
    IReadOnlyList<CurveParameter> Parameters,
    string Estimator,
    int Bonds,
    double LongestTerm,
    double Objective,
    double YieldRmse,
    bool Converged,
    IReadOnlyList<string> BindingLimits,
    IReadOnlyList<DataSource> Sources,
    IReadOnlyList<string> Warnings
) : ITabular
{
    // A saved file lists these in the order that they are declared.

    /// <summary>The model's <see cref="CurveModel.Key"/>.</summary>
    public string Model { get; init; } = Model;

    /// <summary>The date of the quotes, which is term 0.</summary>
    public DateOnly Date { get; init; } = Date;

    /// <summary>The fitted and assumed parameters.</summary>
    public IReadOnlyList<CurveParameter> Parameters
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Parameters);

    /// <summary>How they were found.</summary>
    public string Estimator { get; init; } = Estimator;

    /// <summary>The number of bonds fitted.</summary>
    public int Bonds { get; init; } = Bonds;

    /// <summary>The years to the last maturity.</summary>
    public double LongestTerm { get; init; } = LongestTerm;

    /// <summary>Σ((dirty price − fitted price) / modified duration)², for prices per 100.</summary>
    public double Objective { get; init; } = Objective;

    /// <summary>The root mean square error of the yields, as a decimal.</summary>
    public double YieldRmse { get; init; } = YieldRmse;

    /// <summary>Whether the search met its test.</summary>
    public bool Converged { get; init; } = Converged;

    /// <summary>The limits on parameters at which the search stopped.</summary>
    public IReadOnlyList<string> BindingLimits
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(BindingLimits);

    /// <summary>The files that the quotes came from.</summary>
    public IReadOnlyList<DataSource> Sources
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Sources);

    /// <summary>
    /// What a reader must know: synthetic data, bonds left out or badly priced, non-convergence and wild rates.
    /// </summary>
    public IReadOnlyList<string> Warnings
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Warnings);

    /// <summary>Every parameter but Smith-Wilson's nodes, of which there are hundreds.</summary>
    internal IEnumerable<CurveParameter> MainParameters =>
        Parameters.Where(parameter => !parameter.Name.StartsWith("node", StringComparison.Ordinal));

    /// <summary>A parameter by its name.</summary>
    /// <exception cref="InputException">The curve has no such parameter.</exception>
    public CurveParameter Parameter(string name)
    {
        var names = MainParameters.Select(parameter => parameter.Name);
        return Parameters.FirstOrDefault(parameter => parameter.Name == name)
            ?? throw Guard.Error(
                $"The {Model} curve has no parameter '{name}'. Use one of: {string.Join(", ", names)}."
            );
    }

    /// <summary>The parameters with their standard errors.</summary>
    public Table ToTable() => CurveTables.Of(this);
}

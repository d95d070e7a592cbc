using Supa.Tables;

namespace Supa.Curves;

/// <summary>A fitted curve's parameters and where they came from. It is what a saved file holds, so it has no quotes or residuals.</summary>
/// <param name="Model">The model's <see cref="CurveModel.Key"/>.</param>
/// <param name="Date">The date of the quotes, which is term 0.</param>
/// <param name="Parameters">The fitted and assumed parameters.</param>
/// <param name="Estimator">How they were found.</param>
/// <param name="Bonds">The number of bonds fitted.</param>
/// <param name="LongestTerm">The years to the last maturity.</param>
/// <param name="Objective">Σ((dirty price − fitted price) / modified duration)², for prices per 100.</param>
/// <param name="YieldRmse">The root mean square error of the yields, as a decimal.</param>
/// <param name="Converged">Whether the search met its test.</param>
/// <param name="BindingLimits">The limits on parameters at which the search stopped.</param>
/// <param name="Sources">The files that the quotes came from.</param>
/// <param name="Warnings">What a reader must know: synthetic data, bonds left out or badly priced, non-convergence and wild rates.</param>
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
    IReadOnlyList<string> Warnings) : ITabular
{
    /// <summary>Every parameter but Smith-Wilson's nodes, of which there are hundreds.</summary>
    internal IEnumerable<CurveParameter> MainParameters => Parameters.Where(parameter => !parameter.Name.StartsWith("node", StringComparison.Ordinal));

    internal IEnumerable<string> Notes =>
    [
        Invariant($"Fitted to {Bonds} bonds of up to {LongestTerm:0.0} years, with a root mean square yield error of {YieldRmse / YieldCurve.BasisPoint:0.0} bp."),
        .. Sources.Select(source => $"Source: {source}."),
    ];

    /// <summary>A parameter by its name.</summary>
    public CurveParameter Parameter(string name) => Parameters.FirstOrDefault(parameter => parameter.Name == name)
        ?? throw Guard.Error($"The {Model} curve has no parameter '{name}'. Use one of: {string.Join(", ", MainParameters.Select(parameter => parameter.Name))}.");

    /// <summary>The parameters with their standard errors.</summary>
    public Table ToTable() => Table.Of(Invariant($"{CurveModel.Named(Model).Name} parameters, {Date:d MMMM yyyy}"), MainParameters)
        .Column("Parameter", parameter => parameter.Name)
        .Column("Value", parameter => parameter.Value)
        .Column("Standard error", parameter => parameter.StandardError ?? double.NaN)
        .Column("Basis", parameter => parameter.IsAssumed ? "assumed" : "fitted")
        .WithNotes(Invariant($"Estimator: {Estimator}. Objective {Objective:G4}; {(Converged ? "converged" : "not converged")}."))
        .WithNotes(BindingLimits.Count == 0 ? [] : [$"At a limit: {string.Join("; ", BindingLimits)}. Standard errors take this as given."])
        .WithNotes(Notes)
        .WithWarnings(Warnings);
}

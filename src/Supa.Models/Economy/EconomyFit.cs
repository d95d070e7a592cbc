using Supa.Tables;

namespace Supa.Economy;

/// <summary>The evidence behind a calibrated economy.</summary>
/// <param name="Window">The years asked for.</param>
/// <param name="Equations">Each equation's estimates.</param>
/// <param name="Sources">The files that the observations came from.</param>
/// <param name="Warnings">Shortened windows, non-stationary equations, synthetic data and the like.</param>
public sealed record EconomyFit(Years Window, IReadOnlyList<EquationFit> Equations, IReadOnlyList<DataSource> Sources, IReadOnlyList<string> Warnings) : ITabular
{
    /// <summary>An estimate by its symbol, such as "phi_q".</summary>
    public Estimate Parameter(string symbol) =>
        Equations.FirstOrDefault(equation => equation.Parameters.ContainsKey(symbol))?.Parameters[symbol]
        ?? throw Guard.Error($"The calibration has no parameter '{symbol}'. It has {string.Join(", ", Equations.SelectMany(equation => equation.Parameters.Keys))}.");

    /// <summary>Every parameter with its standard error.</summary>
    public Table ToTable() => Table
        .Of($"Estimates, {Window}", Equations.SelectMany(equation => equation.Parameters.Select(parameter => (Equation: equation, Parameter: parameter))))
        .Column("Equation", row => row.Equation.Name)
        .Column("Parameter", row => row.Parameter.Key)
        .Column("Estimate", row => row.Parameter.Value.Value, "0.0000")
        .Column("Standard error", row => row.Parameter.Value.StandardError, "0.0000")
        .WithNotes($"Sources: {string.Join("; ", Sources)}.")
        .WithWarnings(Warnings);

    internal double Deviation(string symbol) => Equations.Single(equation => equation.Symbol == symbol).ResidualDeviation;

    /// <summary>Every equation's years, estimator and goodness of fit.</summary>
    public Table GoodnessOfFit() => Table.Of($"Fit of each equation, {Window}", Equations)
        .Column("Equation", equation => equation.Name)
        .Column("Years", equation => equation.Years)
        .Column("Residual standard deviation", equation => equation.ResidualDeviation, "0.0000")
        .Column("R²", equation => equation.RSquared, "0.00")
        .Column("Estimator", equation => equation.Estimator)
        .WithWarnings(Warnings);
}

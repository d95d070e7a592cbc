using Supa.Tables;

namespace Supa.Economy;

/// <summary>The evidence behind a calibrated economy.</summary>
/// <param name="Window">The years asked for.</param>
/// <param name="Equations">Each equation's estimates.</param>
/// <param name="Sources">The files that the observations came from.</param>
/// <param name="Warnings">Shortened windows, non-stationary equations, synthetic data and the like.</param>
public sealed record EconomyFit(
    Years Window,
    IReadOnlyList<EquationFit> Equations,
    IReadOnlyList<DataSource> Sources,
    IReadOnlyList<string> Warnings
) : ITabular
{
    /// <summary>Each equation's estimates.</summary>
    public IReadOnlyList<EquationFit> Equations
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Equations);

    /// <summary>The files that the observations came from.</summary>
    public IReadOnlyList<DataSource> Sources
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Sources);

    /// <summary>Shortened windows, non-stationary equations, synthetic data and the like.</summary>
    public IReadOnlyList<string> Warnings
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Warnings);

    /// <summary>The model's starting state when it was fitted or loaded, or null if that is not known.</summary>
    internal object? StartingState { get; init; }

    /// <summary>The same for SUPA's correlations, which are not among its estimates.</summary>
    internal IReadOnlyList<IReadOnlyList<double>>? ResidualCorrelation { get; init; }

    internal IEnumerable<KeyValuePair<string, Estimate>> Parameters =>
        Equations.SelectMany(equation => equation.Parameters);

    /// <summary>An estimate by its symbol, such as "phi_q".</summary>
    /// <exception cref="InputException">No equation has that symbol.</exception>
    public Estimate Parameter(string symbol)
    {
        if (Find(Guard.NotNull(symbol)) is { } estimate)
        {
            return estimate;
        }

        var symbols = string.Join(", ", Parameters.Select(parameter => parameter.Key));
        throw Guard.Error($"The calibration has no parameter '{symbol}'. It has {symbols}.");
    }

    /// <summary>Every parameter with its standard error.</summary>
    public Table ToTable() => FitTables.Of(this);

    /// <summary>Every equation's years, estimator and goodness of fit.</summary>
    public Table GoodnessOfFit() => FitTables.GoodnessOfFit(this);

    internal Estimate? Find(string symbol) =>
        Equations.FirstOrDefault(equation => equation.Parameters.ContainsKey(symbol))?.Parameters[symbol];

    /// <summary>An estimate's value. It is NaN if there is none, as when a user gives a model another's fit.</summary>
    internal double Value(string symbol) => Find(symbol)?.Value ?? double.NaN;

    /// <summary>The standard deviation of an equation's shocks, or NaN if there is no such equation.</summary>
    internal double Deviation(string symbol) =>
        Equations.FirstOrDefault(equation => equation.Symbol == symbol)?.ResidualDeviation ?? double.NaN;
}

namespace Supa.Economy;

/// <summary>The names of one of a regime's parameters.</summary>
/// <param name="Symbol">Its symbol in a fit, before the regime's number.</param>
/// <param name="Variable">The variable whose equation lists it: none for the exit probability.</param>
/// <param name="Property">Where it is in a <see cref="Regime"/>.</param>
internal sealed record RegimeParameter(string Symbol, RegimeVariable? Variable, string Property)
{
    /// <summary>In the order of <see cref="RegimeDensity.Parameters"/>.</summary>
    public static readonly RegimeParameter[] All =
    [
        new("exit_", null, nameof(Regime.ExitProbability)),
        .. RegimeVariable.All.SelectMany(OfProcess),
        .. RegimeDensity.Pairs.Select(pair => OfCorrelation(pair.Row, pair.Column)),
    ];

    /// <summary>Whether it belongs to GDP's equation, or is a correlation with GDP.</summary>
    private bool NeedsGdp { get; init; } = Variable?.Index == RegimeVariable.Gdp;

    /// <summary>The places in <see cref="All"/> of those that are estimated.</summary>
    public static int[] Estimated(bool hasGdp) =>
        [.. Enumerable.Range(0, All.Length).Where(place => hasGdp || !All[place].NeedsGdp)];

    /// <summary>The calm regime is 1 and the turbulent one 2.</summary>
    public string SymbolIn(int regime) => Invariant($"{Symbol}{regime}");

    private static RegimeParameter[] OfProcess(RegimeVariable variable) =>
        [
            new($"mu_{variable.Symbol}", variable, $"{variable.Property}.{nameof(QuarterlyProcess.Mean)}"),
            new($"phi_{variable.Symbol}", variable, $"{variable.Property}.{nameof(QuarterlyProcess.Persistence)}"),
            new($"sigma_{variable.Symbol}", variable, $"{variable.Property}.{nameof(QuarterlyProcess.Volatility)}"),
        ];

    private static RegimeParameter OfCorrelation(int row, int column)
    {
        var earlier = RegimeVariable.All[column];
        var later = RegimeVariable.All[row];
        return new($"rho_{earlier.Symbol}{later.Symbol}", later, nameof(Regime.Correlation))
        {
            NeedsGdp = column == RegimeVariable.Gdp,
        };
    }
}

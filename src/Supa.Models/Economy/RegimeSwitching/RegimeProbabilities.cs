using Supa.Tables;

namespace Supa.Economy;

/// <summary>
/// Which regime a history was in. The lists begin with its second quarter, since the first only supplies a lag.
/// </summary>
public sealed class RegimeProbabilities : ITabular
{
    internal RegimeProbabilities(QuarterlyHistory history, HamiltonFilter filter, IReadOnlyList<string> modelWarnings)
    {
        History = history;
        ModelWarnings = modelWarnings;
        LogLikelihood = filter.LogLikelihood;
        Filtered = Frozen.List(filter.Filtered);
        Smoothed = Frozen.List(filter.Smooth().Turbulence);
    }

    /// <summary>
    /// The log likelihood, given the first quarter and an even chance of either regime in the second.
    /// </summary>
    public double LogLikelihood { get; }

    /// <summary>The chance that each quarter was turbulent, as it seemed at the time.</summary>
    public IReadOnlyList<double> Filtered { get; }

    /// <summary>The chance that each quarter was turbulent, with hindsight.</summary>
    public IReadOnlyList<double> Smoothed { get; }

    internal QuarterlyHistory History { get; }

    internal IReadOnlyList<string> ModelWarnings { get; }

    /// <inheritdoc/>
    public Table ToTable() => HistoryTables.Of(this);
}

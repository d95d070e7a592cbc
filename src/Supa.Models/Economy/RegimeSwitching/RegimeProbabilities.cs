using Supa.Tables;

namespace Supa.Economy;

/// <summary>Which regime a history was in. The lists begin with its second quarter, since the first only supplies a lag.</summary>
public sealed class RegimeProbabilities : ITabular
{
    private readonly QuarterlyHistory history;

    internal RegimeProbabilities(QuarterlyHistory history, HamiltonFilter filter) =>
        (this.history, LogLikelihood, Filtered, Smoothed) = (history, filter.LogLikelihood, filter.Filtered, filter.Smooth().Smoothed);

    /// <summary>The log likelihood, given the first quarter and an even chance of either regime in the second.</summary>
    public double LogLikelihood { get; }

    /// <summary>The chance that each quarter was turbulent, as it seemed at the time.</summary>
    public IReadOnlyList<double> Filtered { get; }

    /// <summary>The chance that each quarter was turbulent, with hindsight.</summary>
    public IReadOnlyList<double> Smoothed { get; }

    /// <inheritdoc/>
    public Table ToTable() => Table.Of("Chance that each quarter was turbulent", Enumerable.Range(0, Filtered.Count))
        .Column("Quarter", t => history.QuarterName(t + 1))
        .Column("At the time", t => Filtered[t], Formats.Percent1)
        .Column("With hindsight", t => Smoothed[t], Formats.Percent1)
        .WithNotes(Invariant($"Log likelihood {LogLikelihood:0.00}."))
        .WithWarnings(DataSource.SyntheticWarnings(history.Sources));
}

using Supa.Tables;

namespace Supa.Review;

/// <summary>A result with each assumption moved down and up in turn.</summary>
public sealed class Tornado : ITabular
{
    internal Tornado(Quantity result, Estimate baseline, (string Name, Estimate Low, Estimate High)[] bars) =>
        (Result, Baseline, Bars) = (result, baseline, [.. bars.OrderByDescending(bar => Math.Max(baseline.Value, Math.Max(bar.Low.Value, bar.High.Value)) - Math.Min(baseline.Value, Math.Min(bar.Low.Value, bar.High.Value)))]);

    /// <summary>The result with nothing moved.</summary>
    public Estimate Baseline { get; }

    /// <summary>The result at each assumption's low and high values, widest swing first.</summary>
    public IReadOnlyList<(string Name, Estimate Low, Estimate High)> Bars { get; }

    internal Quantity Result { get; }

    /// <inheritdoc/>
    public Table ToTable() => Table.Of($"{Result.Name}: one assumption at a time", Bars)
        .Column("Assumption", bar => bar.Name)
        .Column("At its low value", bar => bar.Low, Result.Format)
        .Column("At its high value", bar => bar.High, Result.Format)
        .WithNotes($"With nothing moved it is {Baseline.ToString(Result.Format)}.");
}

using Supa.Tables;

namespace Supa.Review;

/// <summary>A result with each assumption moved down and up in turn.</summary>
public sealed class Tornado : ITabular
{
    internal Tornado(Quantity result, Estimate baseline, IEnumerable<(string Name, Estimate Low, Estimate High)> bars)
    {
        Result = result;
        Baseline = baseline;
        Bars = [.. bars.OrderByDescending(bar => Swing(bar.Low.Value, bar.High.Value))];
    }

    /// <summary>The result with nothing moved.</summary>
    public Estimate Baseline { get; }

    /// <summary>The result at each assumption's low and high values, widest swing first.</summary>
    public IReadOnlyList<(string Name, Estimate Low, Estimate High)> Bars { get; }

    internal Quantity Result { get; }

    /// <inheritdoc/>
    public Table ToTable() => ReviewTables.Of(this);

    // Both ends may lie on one side of the baseline, so it counts too.
    private double Swing(double low, double high)
    {
        var greatest = Math.Max(Baseline.Value, Math.Max(low, high));
        var least = Math.Min(Baseline.Value, Math.Min(low, high));
        return greatest - least;
    }
}

using Supa.Simulation;

namespace Supa.Economy;

/// <summary>An economy's state on one block of paths.</summary>
public abstract class EconomyPaths
{
    /// <summary>The random stream that economies draw from.</summary>
    public const string Stream = "economy";

    private static readonly int SeriesCount = Enum.GetValues<Series>().Length;

    private readonly PathValues[] values = new PathValues[SeriesCount];

    /// <summary>Sets aside memory for each series supplied.</summary>
    protected EconomyPaths(PathBlock block, IReadOnlyList<Series> supplies)
    {
        Guard.NotNull(block);
        Guard.NotNull(supplies);
        for (var i = 0; i < supplies.Count; i++)
        {
            values[(int)supplies[i]] = block.NewValues();
        }
    }

    /// <summary>
    /// A series in the year just simulated; each <see cref="Advance"/> writes over the same memory. Before the first,
    /// yields hold their starting levels and returns have no meaning.
    /// </summary>
    public PathValues this[Series series] => values[(int)series];

    /// <summary>Simulates the next year.</summary>
    public abstract void Advance();

    private protected void CopyFrom(EconomyPaths other, IReadOnlyList<Series> series)
    {
        for (var i = 0; i < series.Count; i++)
        {
            other[series[i]].CopyTo(this[series[i]]);
        }
    }
}

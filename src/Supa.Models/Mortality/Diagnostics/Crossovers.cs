using Supa.Tables;

namespace Supa.Mortality;

/// <summary>The cells in which the death probability is higher than at the next age in the same year.</summary>
public sealed class Crossovers : ITabular
{
    internal Crossovers(AgeYearValues q)
    {
        Guard.Require(q.Ages.Count > 1, $"{q.Name} has only one age, so nothing can cross. Use at least two.");
        var agesWithNext = Ages.From(q.Ages.First, q.Ages.Last - 1);
        Map = q.Derive("Crossover", agesWithNext, q.Years, (age, year) => Indicator(q[age, year] - q[age + 1, year]));
        Pairs = Map.Cells.Count();
        Count = Map.Cells.Count(cell => cell.Value == 1);
        LongestRun = Map.Ages.Max(LongestRunAt);
    }

    /// <summary>1 where an age crosses the next, and 0 where it does not.</summary>
    public AgeYearValues Map { get; }

    /// <summary>The number of pairs of neighbouring ages compared, over all years.</summary>
    public int Pairs { get; }

    /// <summary>How many of them cross.</summary>
    public int Count { get; }

    /// <summary>The share that cross.</summary>
    public double Share => (double)Count / Pairs;

    /// <summary>The most consecutive years for which one pair of ages stays crossed.</summary>
    public int LongestRun { get; }

    /// <inheritdoc/>
    public Table ToTable() => MortalityDiagnosticTables.Of(this);

    private static double Indicator(double excessOverNextAge) =>
        excessOverNextAge switch
        {
            > 0 => 1,
            <= 0 => 0,
            _ => double.NaN,
        };

    private int LongestRunAt(int age)
    {
        var run = 0;
        var longest = 0;
        foreach (var year in Map.Years)
        {
            run = Map[age, year] == 1 ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return longest;
    }
}

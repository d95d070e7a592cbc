using Supa.Tables;

namespace Supa.Mortality;

/// <summary>The cells in which the death probability is higher than at the next age in the same year.</summary>
public sealed class Crossovers : ITabular
{
    internal Crossovers(AgeYearValues q)
    {
        Guard.Require(q.Ages.Count > 1, $"{q.Name} has only one age, so nothing can cross. Use at least two.");
        Map = new("Crossover", Ages.From(q.Ages.First, q.Ages.Last - 1), q.Years, (age, year) => q[age, year] - q[age + 1, year] is var gap && double.IsNaN(gap) ? gap : gap > 0 ? 1 : 0, q.Warnings);
        foreach (var age in Map.Ages)
        {
            var run = 0;
            foreach (var year in Map.Years)
            {
                run = Map[age, year] == 1 ? run + 1 : 0;
                (Pairs, Count, LongestRun) = (Pairs + (double.IsNaN(Map[age, year]) ? 0 : 1), Count + Math.Min(run, 1), Math.Max(LongestRun, run));
            }
        }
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
    public Table ToTable() => Table.OfValues(
            "Crossovers of neighbouring ages",
            ("Pairs compared", Pairs, Formats.Count),
            ("Crossed", Count, Formats.Count),
            ("Share crossed", Share, Formats.Percent1),
            ("Longest spell (years)", LongestRun, Formats.Count))
        .WithWarnings(Map.Warnings);
}

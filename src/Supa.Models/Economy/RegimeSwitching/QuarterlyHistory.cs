using Supa.Tables;

namespace Supa.Economy;

/// <summary>Consecutive quarters of the regime-switching model's four variables.</summary>
public sealed class QuarterlyHistory : ITabular
{
    internal const int FewestQuarters = 3;
    internal const int MostQuarters = 20_000;

    // Quarters are counted from the first of the year 0.
    private readonly int first;

    /// <summary>Differences levels, which may come in any order. The first two quarters are used up, since inflation is differenced again.</summary>
    public QuarterlyHistory(IEnumerable<EconomicQuarter> observations, params IEnumerable<DataSource> sources)
    {
        Sources = [.. sources];
        var levels = observations.Select(Checked).OrderBy(Count).ToArray();
        Guard.InRange(levels.Length, FewestQuarters + 2, MostQuarters, $"{Name}: the number of quarters");
        foreach (var (earlier, later) in levels.Select(Count).Zip(levels.Skip(1).Select(Count)))
        {
            Guard.Require(later != earlier, $"{Name} has {Label(later)} twice. Keep one row for each quarter.");
            Guard.Require(later == earlier + 1, $"{Name} has a gap: {Label(earlier + 1)} is missing. Add it, or keep only the quarters on one side of it.");
        }

        double Growth(int t, Func<EconomicQuarter, double> level) => Math.Log(level(levels[t]) / level(levels[t - 1]));
        double Inflation(int t) => Growth(t, at => at.Cpi);
        Changes =
        [
            .. Enumerable.Range(2, levels.Length - 2)
                .Select(t => new[] { Growth(t, at => at.Gdp), Inflation(t) - Inflation(t - 1), Growth(t, at => at.SharePriceIndex), Growth(t, at => at.LongRate) }),
        ];
        (first, End) = (Count(levels[2]), new(4 * Inflation(levels.Length - 1), levels[^1].LongRate));
    }

    /// <summary>Simulated changes. Over centuries their levels wander out of any sensible range, so the end is given.</summary>
    internal QuarterlyHistory(double[][] changes, RegimeState end, DataSource source) => (Changes, End, Sources, first) = (changes, end, [source], 4);

    /// <summary>The number of quarters that have all four variables.</summary>
    public int Quarters => Changes.Length;

    /// <summary>The calendar years that they fall in.</summary>
    public Years Years => Years.From(first / 4, (first + Quarters - 1) / 4);

    /// <summary>The files that they came from.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    internal double[][] Changes { get; }

    internal RegimeState End { get; }

    internal string Name => Sources is [var only] ? only.File : "The quarterly history";

    /// <inheritdoc/>
    public Table ToTable() => Table.Of("Quarterly history", Enumerable.Range(0, Quarters))
        .Column("Quarter", QuarterName)
        .ColumnForEach(Enumerable.Range(0, Regime.Size), v => Regime.Variables[v].Name, (t, v) => Changes[t][v], Formats.Percent2)
        .WithWarnings(DataSource.SyntheticWarnings(Sources));

    internal string QuarterName(int index) => Label(first + index);

    private static int Count(EconomicQuarter quarter) => (4 * quarter.Year) + quarter.Quarter - 1;

    private static string Label(int count) => Invariant($"{count / 4} Q{(count % 4) + 1}");

    private EconomicQuarter Checked(EconomicQuarter quarter)
    {
        Guard.InRange(quarter.Year, 1, 9999, $"{Name}: a year");
        Guard.InRange(quarter.Quarter, 1, 4, Invariant($"{Name}, {quarter.Year}: a quarter"));
        var place = $"{Name}, {Label(Count(quarter))}:";
        Guard.Positive(quarter.Gdp, $"{place} GDP");
        Guard.Positive(quarter.Cpi, $"{place} the price index");
        Guard.Positive(quarter.SharePriceIndex, $"{place} the share price index");
        Guard.InRange(100 * quarter.LongRate, 0.0001, 100, $"{place} the long rate in per cent");
        return quarter;
    }
}

using Supa.Simulation;

namespace Supa.Economy;

/// <summary>An economy made of stored paths: another generator's, or history replayed. It has no randomness of its own.</summary>
public sealed class ScenarioSet : IEconomy
{
    private readonly Func<Series, int, int, double> value;
    private readonly bool repeats;

    /// <summary>The function gives a series on a path, from 0, in a year. Year 0 holds the starting yields.</summary>
    internal ScenarioSet(
        string name, IReadOnlyList<Series> supplies, int paths, int horizon, Func<Series, int, int, double> value, IReadOnlyList<DataSource> sources, IEnumerable<string> warnings, bool repeats = false) =>
        (Name, Supplies, Paths, Horizon, this.value, Sources, Warnings, this.repeats) = (name, supplies, paths, horizon, value, sources, [.. DataSource.SyntheticWarnings(sources), .. warnings], repeats);

    /// <inheritdoc/>
    public string Name { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Series> Supplies { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <summary>The number of different paths.</summary>
    public int Paths { get; }

    /// <summary>The number of years in each.</summary>
    public int Horizon { get; }

    /// <summary>History as scenarios: one path begins in each year, and each goes back to the first year after the last. A larger run repeats them.</summary>
    public static ScenarioSet Replay(SeriesHistory history, Years years)
    {
        Series[] supplies = [.. history.Observed.Where(series => years.All(year => double.IsFinite(history.Value(series, year))))];
        Guard.Require(supplies.Length > 0, $"{history.Name} has no series that covers all of {years}. Choose years within {history.Years}, after the first.");
        var stored = supplies.ToDictionary(series => series, series => years.Select(year => history.Value(series, year)).ToArray());
        var warning = Invariant($"Replayed history has only {years.Count} paths, which overlap. Standard errors do not allow for that.");
        return new($"{years} replayed", supplies, years.Count, RunOptions.YearLimit, (series, path, year) => stored[series][(path + year + years.Count - 1) % years.Count], history.Sources, [warning], repeats: true);
    }

    /// <inheritdoc/>
    public EconomyPaths Start(PathBlock block)
    {
        Guard.Require(repeats || block.First + block.Count <= Paths, $"{Name} has only {Paths} paths. Run that many or fewer.");
        return new Stored(block, this);
    }

    private sealed class Stored : EconomyPaths
    {
        private readonly ScenarioSet set;
        private readonly int first;
        private int year;

        public Stored(PathBlock block, ScenarioSet set)
            : base(block, set.Supplies)
        {
            (this.set, first) = (set, block.First);
            Load();
        }

        public override void Advance()
        {
            Guard.Require(year++ < set.Horizon, $"{set.Name} has only {set.Horizon} years. Give it longer paths, or project fewer years.");
            Load();
        }

        private void Load()
        {
            foreach (var series in set.Supplies)
            {
                for (var path = 0; path < PathBlock.Size; path++)
                {
                    this[series][path] = set.value(series, (first + path) % set.Paths, year);
                }
            }
        }
    }
}

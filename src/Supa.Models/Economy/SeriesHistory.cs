using Supa.Tables;

namespace Supa.Economy;

/// <summary>Yearly observations of any series, including those, such as property, that an <see cref="EconomicHistory"/> has no place for.</summary>
public sealed class SeriesHistory : ITabular
{
    private readonly Dictionary<Series, double[]> values;

    /// <summary>A history from each series' values in consecutive years.</summary>
    /// <param name="firstYear">The year of each series' first value.</param>
    /// <param name="series">Yields as decimals, and growth rates and returns as logarithms. NaN marks a year that is not known.</param>
    /// <param name="sources">The files that they came from.</param>
    public SeriesHistory(int firstYear, IReadOnlyDictionary<Series, double[]> series, params IEnumerable<DataSource> sources)
    {
        Sources = [.. sources];
        values = series.Where(pair => !pair.Value.All(double.IsNaN)).ToDictionary(pair => pair.Key, pair => (double[])pair.Value.Clone());
        Guard.Require(values.Count > 0, $"{Name} has no observations. Give at least one series.");
        Years = Years.From(firstYear, firstYear + values.Values.Max(one => one.Length) - 1);
        foreach (var (key, observations) in values)
        {
            Guard.Require(observations.Length == Years.Count, $"{Name} has {observations.Length} years of {key.Key()} but {Years.Count} of another series. Pad it with NaN, so that the years line up.");
            foreach (var year in Years.Where(year => !double.IsNaN(Value(key, year))))
            {
                Guard.Rate(Value(key, year), key.IsYield() ? -0.5 : -5, key.IsYield() ? 1 : 2.5, Invariant($"{Name}, {year}: {key.Key()}"));
            }
        }
    }

    /// <summary>The years covered.</summary>
    public Years Years { get; }

    /// <summary>The series that have any observations.</summary>
    public IReadOnlyList<Series> Observed => [.. values.Keys.Order()];

    /// <summary>The files that they came from.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    internal string Name => Sources is [var only] ? only.File : "The history";

    /// <summary>Every series that an economic history implies.</summary>
    public static implicit operator SeriesHistory(EconomicHistory history) =>
        new(history.Years.First, Enum.GetValues<Series>().ToDictionary(series => series, series => history.Years.Select(year => history.Value(series, year)).ToArray()), history.Sources);

    /// <summary>One path of an economy from the year 1, marked synthetic: for seeing how well a calibrator does when the truth is known.</summary>
    public static SeriesHistory Simulate(IEconomy economy, int years, int seed = 1)
    {
        var scenario = economy.Simulate(years, paths: 1, seed);
        return new(1, economy.Supplies.ToDictionary(series => series, series => scenario.Fan(series).Means().ToArray()), new DataSource($"A path of the {economy.Name} economy", "none", IsSynthetic: true));
    }

    /// <summary>A series in one year, or NaN where it is not known.</summary>
    public double Value(Series series, int year) => Years.Contains(year) && values.TryGetValue(series, out var known) ? known[year - Years.First] : double.NaN;

    /// <inheritdoc/>
    public Table ToTable() => Table.Of("Yearly history", Years)
        .Column("Year", year => year)
        .ColumnForEach(Observed, series => series.Label(), (year, series) => Value(series, year), Formats.Percent2)
        .WithNotes("Growth rates and returns are logarithmic.")
        .WithWarnings(DataSource.SyntheticWarnings(Sources));

    /// <summary>A fitter over a window, once the history is known to cover it and to hold the series needed.</summary>
    internal EquationFitter Fitter(Years window, params IEnumerable<Series> needed)
    {
        var missing = string.Join(", ", needed.Except(values.Keys).Select(series => series.Key()));
        Guard.Require(missing.Length == 0, $"{Name} has no observations of {missing}. Add them, or fit a model that does without them.");
        Guard.Require(Years.Contains(window.First) && Years.Contains(window.Last), $"{Name} covers {Years}, not all of {window}. Choose years within it.");
        return new(Name, Sources, window);
    }
}

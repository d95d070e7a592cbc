using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// A central forecast from anywhere: death probabilities by age and calendar year. Later years repeat the last.
/// </summary>
public sealed class MortalityTable : IMortalityForecast, ITabular, IHasSettings
{
    /// <summary>
    /// A table of the given death probabilities. Cells may be NaN so long as no cohort that is valued passes through
    /// them.
    /// </summary>
    /// <exception cref="InputException">A death probability is below 0 or above 1.</exception>
    public MortalityTable(AgeYearValues deathProbabilities)
    {
        Values = Guard.NotNull(deathProbabilities);
        foreach (var (age, year, q) in Values.Cells.Where(cell => cell.Value is < 0 or > 1))
        {
            Guard.Fraction(q, Invariant($"{Name}: the death probability at age {age} in {year}"));
        }

        var ages = Values.Ages;
        var isClosed = Values.Years.All(year => Values[ages.Last, year] == 1);
        CoveredAges = isClosed ? ages : Ages.From(ages.First, ages.Last + 1);

        string[] closure = isClosed ? [] : [LifeTable.ClosureWarning(Name, ages.Last)];
        var repetition = Invariant($"{Name} stops in {Values.Years.Last}, so any later year has that year's rates.");
        Warnings = [.. Values.Warnings, .. closure, repetition];
    }

    /// <inheritdoc/>
    public string Name => Values.Name;

    /// <summary>The death probabilities as given.</summary>
    public AgeYearValues Values { get; }

    /// <inheritdoc/>
    public Ages CoveredAges { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public IReadOnlyList<DataSource> Sources => Values.Sources;

    IEnumerable<Setting> IHasSettings.Settings => Setting.Of(Values);

    /// <inheritdoc/>
    /// <exception cref="InputException">
    /// The cell is empty, or its age is outside the table, or its year before it.
    /// </exception>
    public double DeathProbability(int age, int year)
    {
        if (age == CoveredAges.Last)
        {
            return 1;
        }

        var q = Values[age, Math.Min(year, Values.Years.Last)];
        Guard.Require(!double.IsNaN(q), $"{Name} has no death probability at age {age} in {year}. Fill that cell.");
        return q;
    }

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year) => new CentralPaths(block, this, age, year);

    /// <inheritdoc/>
    public Table ToTable() => MortalityBasisTables.Of(this);
}

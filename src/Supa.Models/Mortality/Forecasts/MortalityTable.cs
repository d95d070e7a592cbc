using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A central forecast from anywhere: death probabilities by age and calendar year. Later years repeat the last.</summary>
public sealed class MortalityTable : IMortalityForecast, ITabular
{
    /// <summary>A table of the given death probabilities. Cells may be NaN so long as no cohort that is valued passes through them.</summary>
    public MortalityTable(AgeYearValues deathProbabilities)
    {
        var (ages, years) = (deathProbabilities.Ages, deathProbabilities.Years);
        Values = deathProbabilities;
        foreach (var (age, year, q) in Values.Cells.Where(cell => cell.Value is < 0 or > 1))
        {
            Guard.Fraction(q, Invariant($"{Name}: the death probability at age {age} in {year}"));
        }

        var closed = years.All(year => Values[ages.Last, year] == 1);
        CoveredAges = closed ? ages : Ages.From(ages.First, ages.Last + 1);
        string[] closure = closed ? [] : [Invariant($"{Name} stops at age {ages.Last}, so all who reach {ages.Last + 1} are taken to die within that year.")];
        Warnings = [.. Values.Warnings, .. closure, Invariant($"{Name} stops in {years.Last}, so any later year has that year's rates.")];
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
    public double DeathProbability(int age, int year) => age == CoveredAges.Last ? 1
        : Values[age, Math.Min(year, Values.Years.Last)] is var q && !double.IsNaN(q) ? q
        : throw Guard.Error($"{Name} has no death probability at age {age} in {year}. Fill that cell.");

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year) => new CentralPaths(block, this, age, year);

    /// <inheritdoc/>
    public Table ToTable() => Values.ToTable().WithWarnings(Warnings);
}

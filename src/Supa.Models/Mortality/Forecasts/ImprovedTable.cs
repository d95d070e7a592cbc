using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A life table carried through time by an improvement scale. Where the table makes death certain, it stays so.</summary>
public sealed class ImprovedTable : IMortalityForecast, ITabular
{
    internal ImprovedTable(LifeTable table, ImprovementScale scale, int baseYear)
    {
        (Table, Scale, BaseYear) = (table, scale, Guard.InRange(baseYear, 1000, 9999, "The life table's base year"));
        var ages = scale.Rates.Ages;
        string[] edges = ages.First <= table.Ages.First && ages.Last >= table.Ages.Last - 1 ? [] : [$"{scale.Name} covers ages {ages}, so other ages of {table.Name} take the nearest age's improvement."];
        Warnings = [.. table.Warnings, .. scale.Rates.Warnings, .. edges];
    }

    /// <summary>The table in its base year.</summary>
    public LifeTable Table { get; }

    /// <summary>The yearly improvements.</summary>
    public ImprovementScale Scale { get; }

    /// <summary>The year that the table describes.</summary>
    public int BaseYear { get; }

    /// <inheritdoc/>
    public string Name => Invariant($"{Table.Name}, improved from {BaseYear} by {Scale.Name}");

    /// <inheritdoc/>
    public Ages CoveredAges => Table.Ages;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public double DeathProbability(int age, int year) => Table.DeathProbability(age) is var start && start == 1 ? 1
        : start * Scale.Factor(age, BaseYear, Guard.InRange(year, BaseYear - RunOptions.YearLimit, BaseYear + RunOptions.YearLimit, "The year")) is <= 1 and var q ? q
        : throw Guard.Error($"{Name} gives a death probability above 1 at age {age} in {year}. Use a year nearer the base year, or a milder scale.");

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year) => new CentralPaths(block, this, age, year);

    /// <inheritdoc/>
    public Table ToTable() => Tables.Table.Of(Name, CoveredAges)
        .Column("Age", age => age)
        .ColumnForEach([0, 10, 25, 50], ahead => Invariant($"Death probability in {BaseYear + ahead}"), (age, ahead) => DeathProbability(age, BaseYear + ahead), "0.000000")
        .WithWarnings(Warnings);
}

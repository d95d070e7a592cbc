using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// A life table carried through time by an improvement scale. Where the table makes death certain, it stays so.
/// </summary>
/// <remarks>q(x, t) = q(x, t − 1) (1 − rate(x, t)), forwards and backwards from the base year.</remarks>
public sealed class ImprovedTable : IMortalityForecast, ITabular, IHasSettings
{
    internal ImprovedTable(LifeTable table, ImprovementScale scale, int baseYear)
    {
        Table = table;
        Scale = scale;
        BaseYear = Guard.InRange(baseYear, 1000, 9999, "The life table's base year");
        Sources = [.. table.Sources.Union(scale.Sources)];
        Warnings = [.. table.Warnings, .. scale.Rates.Warnings, .. EdgeWarnings()];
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

    /// <summary>The files behind the table and the scale.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            .. Table.Settings(nameof(Table)),
            .. MortalitySettings.Named(nameof(Scale), Scale.Name, Scale.Rates),
            new(nameof(BaseYear), BaseYear),
        ];

    /// <inheritdoc/>
    /// <exception cref="InputException">
    /// The age is outside the table, the year is over 500 from the base year, or the result is above 1.
    /// </exception>
    public double DeathProbability(int age, int year)
    {
        var inBaseYear = Table.DeathProbability(age);
        if (inBaseYear == 1)
        {
            return 1;
        }

        Guard.InRange(year, BaseYear - RunOptions.YearLimit, BaseYear + RunOptions.YearLimit, "The year");
        var q = inBaseYear * Scale.Factor(age, BaseYear, year);
        Guard.Require(
            q <= 1,
            $"{Name} gives a death probability above 1 at age {age} in {year}. "
                + $"Use a year nearer the base year, or a milder scale."
        );
        return q;
    }

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year) => new CentralPaths(block, this, age, year);

    /// <inheritdoc/>
    public Table ToTable() => MortalityBasisTables.Of(this);

    private string[] EdgeWarnings()
    {
        // Death is certain at the table's last age, which so needs no improvement.
        var ages = Scale.Rates.Ages;
        var coversTable = ages.First <= Table.Ages.First && ages.Last >= Table.Ages.Last - 1;
        return coversTable
            ? []
            : [$"{Scale.Name} covers ages {ages}, so other ages of {Table.Name} take the nearest age's improvement."];
    }
}

using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>One mortality from its first age on, and another below that. Nothing smooths the join.</summary>
public sealed class SplicedMortality : IMortalityForecast, ITabular, IHasSettings
{
    internal SplicedMortality(IMortalityForecast younger, IMortalityForecast older)
    {
        Younger = younger;
        Older = older;
        Guard.Require(
            younger.CoveredAges.First < Join && younger.CoveredAges.Last >= Join,
            $"{younger.Name} covers ages {younger.CoveredAges}, so it cannot lead up to {older.Name}, "
                + $"which begins at {Join}. Use mortality that begins earlier and reaches that age."
        );
    }

    /// <summary>The mortality below the join.</summary>
    public IMortalityForecast Younger { get; }

    /// <summary>The mortality from the join on.</summary>
    public IMortalityForecast Older { get; }

    /// <inheritdoc/>
    public string Name => Invariant($"{Older.Name}, with {Younger.Name} below age {Join}");

    /// <inheritdoc/>
    public IReadOnlyList<DataSource> Sources => [.. Older.Sources.Union(Younger.Sources)];

    /// <inheritdoc/>
    public Ages CoveredAges => Ages.From(Younger.CoveredAges.First, Older.CoveredAges.Last);

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. Older.Warnings.Union(Younger.Warnings)];

    IEnumerable<Setting> IHasSettings.Settings =>
        [.. Younger.Settings(nameof(Younger)), .. Older.Settings(nameof(Older))];

    private int Join => Older.CoveredAges.First;

    /// <inheritdoc/>
    public double DeathProbability(int age, int year) => (age < Join ? Younger : Older).DeathProbability(age, year);

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year)
    {
        Guard.NotNull(block);
        var yearsToJoin = Join - age;
        if (yearsToJoin <= 0)
        {
            return Older.Start(block, age, year);
        }

        var younger = Younger.Start(block, age, year);
        var older = Older.Start(block, Join, year + yearsToJoin);
        return new Paths(block, younger, older, yearsToJoin);
    }

    /// <inheritdoc/>
    public Table ToTable() => MortalityBasisTables.Summary(this);

    private sealed class Paths(PathBlock block, MortalityPaths younger, MortalityPaths older, int yearsToJoin)
        : MortalityPaths(block)
    {
        public override void Advance()
        {
            var current = yearsToJoin > 0 ? younger : older;
            current.Advance();
            current.Hazard.CopyTo(Hazard);
            yearsToJoin--;
        }
    }
}

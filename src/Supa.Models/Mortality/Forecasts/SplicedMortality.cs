using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>One mortality from its first age on, and another below that. Nothing smooths the join.</summary>
public sealed class SplicedMortality : IMortalityForecast, ITabular
{
    internal SplicedMortality(IMortalityForecast younger, IMortalityForecast older)
    {
        (Younger, Older) = (younger, older);
        Guard.Require(
            younger.CoveredAges.First < Join && younger.CoveredAges.Last >= Join,
            $"{younger.Name} covers ages {younger.CoveredAges}, so it cannot lead up to {older.Name}, which begins at {Join}. Use mortality that begins earlier and reaches that age.");
    }

    /// <summary>The mortality below the join.</summary>
    public IMortalityForecast Younger { get; }

    /// <summary>The mortality from the join on.</summary>
    public IMortalityForecast Older { get; }

    /// <inheritdoc/>
    public string Name => Invariant($"{Older.Name}, with {Younger.Name} below age {Join}");

    IReadOnlyList<DataSource> IMortality.Sources => [.. Older.Sources.Union(Younger.Sources)];

    /// <inheritdoc/>
    public Ages CoveredAges => Ages.From(Younger.CoveredAges.First, Older.CoveredAges.Last);

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. Older.Warnings.Union(Younger.Warnings)];

    private int Join => Older.CoveredAges.First;

    /// <inheritdoc/>
    public double DeathProbability(int age, int year) => (age < Join ? Younger : Older).DeathProbability(age, year);

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year) =>
        age >= Join ? Older.Start(block, age, year) : new Paths(block, Younger.Start(block, age, year), Older.Start(block, Join, year + Join - age), Join - age);

    /// <inheritdoc/>
    public Table ToTable() => this.Describe();

    private sealed class Paths(PathBlock block, MortalityPaths younger, MortalityPaths older, int yearsToJoin) : MortalityPaths(block)
    {
        public override void Advance()
        {
            var current = yearsToJoin-- > 0 ? younger : older;
            current.Advance();
            current.Hazard.CopyTo(Hazard);
        }
    }
}

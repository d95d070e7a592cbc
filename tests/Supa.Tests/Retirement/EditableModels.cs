using Supa.Economy;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Tests;

/// <summary>A user's own economy, which can be changed after a run.</summary>
internal sealed class EditableEconomy(IEconomy first) : IEconomy
{
    public IEconomy Current { get; set; } = first;

    public string Name { get; set; } = "mine";

    public IReadOnlyList<string> Warnings { get; set; } = [];

    public IReadOnlyList<Series> Supplies => Current.Supplies;

    /// <summary>The blocks begun.</summary>
    internal int Starts { get; set; }

    public EconomyPaths Start(PathBlock block)
    {
        Starts++;
        return Current.Start(block);
    }
}

/// <summary>A user's own mortality: certain death at an age that can be changed after a run.</summary>
internal sealed class EditableMortality : IMortality
{
    public int DeathAge { get; set; } = 90;

    public string Name => "certain";

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<DataSource> Sources { get; init; } = [];

    /// <summary>A path on which the life dies in its first year instead.</summary>
    public int? DiesAtOnce { get; init; }

    public MortalityPaths Start(PathBlock block, int age, int year) => new Paths(block, age, this);

    private sealed class Paths(PathBlock block, int age, EditableMortality mortality) : MortalityPaths(block)
    {
        public override void Advance()
        {
            Hazard.Fill(age >= mortality.DeathAge ? double.PositiveInfinity : 0);
            if (mortality.DiesAtOnce is { } path)
            {
                Hazard[path] = double.PositiveInfinity;
            }

            age++;
        }
    }
}

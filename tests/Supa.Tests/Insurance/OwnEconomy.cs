using Supa.Economy;
using Supa.Simulation;

namespace Supa.Tests;

/// <summary>A user's economy, which passes on another that can be swapped at any time.</summary>
internal sealed class OwnEconomy(IEconomy inner) : IEconomy
{
    public IEconomy Inner { get; set; } = inner;

    public string Name => Inner.Name;

    public IReadOnlyList<Series> Supplies => Inner.Supplies;

    public IReadOnlyList<string> Warnings => Inner.Warnings;

    public EconomyPaths Start(PathBlock block) => Inner.Start(block);
}

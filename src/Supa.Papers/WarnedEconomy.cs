using Supa.Economy;
using Supa.Simulation;

namespace Supa.Papers;

/// <summary>
/// An economy that carries a study's warnings. A result shows its economy's warnings in each of its tables, so this is
/// how a study gets a word into tables that it does not lay out.
/// </summary>
internal sealed class WarnedEconomy(IEconomy economy, IReadOnlyList<string> warnings) : IEconomy, IHasSettings
{
    public string Name => economy.Name;

    public IReadOnlyList<Series> Supplies => economy.Supplies;

    public IReadOnlyList<string> Warnings => [.. economy.Warnings, .. warnings];

    public IReadOnlyList<DataSource> Sources => economy.Sources;

    public IEnumerable<Setting> Settings => Setting.Of(economy);

    /// <summary>With nothing to warn of, the economy itself.</summary>
    public static IEconomy Of(IEconomy economy, IReadOnlyList<string> warnings) =>
        warnings.Count == 0 ? economy : new WarnedEconomy(economy, warnings);

    public EconomyPaths Start(PathBlock block) => economy.Start(block);
}

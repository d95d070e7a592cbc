using Supa.Simulation;

namespace Supa.Economy;

/// <summary>Fills the gaps in an economy's series.</summary>
public static class SupplementedEconomy
{
    /// <summary>
    /// The economy with fixed values for series that it lacks, such as the inflation that a retirement projection needs.
    /// Rates are effective yearly decimals. Its own paths are unchanged, and every result says what was fixed.
    /// </summary>
    public static IEconomy WithFixed(this IEconomy economy, params IEnumerable<(Series Series, double Rate)> rates)
    {
        var added = FixedEconomy.FromYearlyRates(rates);
        var twice = string.Join(", ", added.Supplies.Intersect(economy.Supplies).Select(series => series.Key()));
        Guard.Require(twice.Length == 0, $"The {economy.Name} economy already supplies {twice}. Fix only series that it lacks.");
        var warnings = rates.Select(pair => Invariant($"The {economy.Name} economy does not model {pair.Series.Key()}, which is fixed at {Tables.Formats.Apply(pair.Rate, "0.##%")} and so carries no risk."));
        return new Joined(economy, added, [.. economy.Warnings, .. warnings]);
    }

    private sealed class Joined(IEconomy modelled, FixedEconomy added, IReadOnlyList<string> warnings) : IEconomy, IHasSettings
    {
        public IEnumerable<Setting> Settings => [.. Setting.Of(modelled), .. Setting.Of(added)];

        public string Name => modelled.Name;

        public IReadOnlyList<Series> Supplies { get; } = [.. modelled.Supplies, .. added.Supplies];

        public IReadOnlyList<string> Warnings => warnings;

        public IReadOnlyList<DataSource> Sources => modelled.Sources;

        public EconomyPaths Start(PathBlock block) => new Paths(block, Supplies, modelled, added);
    }

    private sealed class Paths : EconomyPaths
    {
        private readonly EconomyPaths inner;
        private readonly IReadOnlyList<Series> moving;

        public Paths(PathBlock block, IReadOnlyList<Series> supplies, IEconomy modelled, FixedEconomy added)
            : base(block, supplies)
        {
            (inner, moving) = (modelled.Start(block), modelled.Supplies);
            CopyFrom(inner, moving);
            CopyFrom(added.Start(block), added.Supplies);
        }

        public override void Advance()
        {
            inner.Advance();
            CopyFrom(inner, moving);
        }
    }
}

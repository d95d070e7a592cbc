using Supa.Simulation;
using Supa.Tables;

namespace Supa.Economy;

/// <summary>Fills the gaps in an economy's series.</summary>
public static class SupplementedEconomy
{
    /// <summary>
    /// The economy with fixed values for series that it lacks, such as the inflation that a retirement projection
    /// needs. Rates are effective yearly decimals. Its own paths are unchanged, and every result says what was fixed.
    /// </summary>
    /// <exception cref="InputException">
    /// A rate is not from -0.9 to 1, or a series is given twice or is one that the economy supplies.
    /// </exception>
    public static IEconomy WithFixed(this IEconomy economy, params IEnumerable<(Series Series, double Rate)> rates)
    {
        Guard.NotNull(economy);
        var given = Frozen.List(rates);
        var added = FixedEconomy.FromYearlyRates(given);
        var twice = added.Supplies.Intersect(economy.Supplies).KeyList();
        Guard.Require(
            twice.Length == 0,
            $"The {economy.Name} economy already supplies {twice}. Fix only series that it lacks."
        );

        var warnings = given.Select(one => NoRiskWarning(economy, one.Series, one.Rate));
        return new Joined(economy, added, [.. economy.Warnings, .. warnings]);
    }

    private static string NoRiskWarning(IEconomy economy, Series series, double rate) =>
        $"The {economy.Name} economy does not model {series.Key()}, "
        + $"which is fixed at {Formats.Apply(rate, "0.##%")} and so carries no risk.";

    private sealed class Joined(IEconomy modelled, FixedEconomy added, IReadOnlyList<string> warnings) : ILayeredEconomy
    {
        public IEconomy Inner => modelled;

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
            inner = modelled.Start(block);
            moving = modelled.Supplies;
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

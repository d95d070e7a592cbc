using Supa.Simulation;

namespace Supa.Economy;

/// <summary>A deterministic economy: every series has the same value in every year and on every path.</summary>
public sealed class FixedEconomy : IEconomy, IHasSettings
{
    private readonly (Series Series, double Value)[] values;

    private FixedEconomy((Series Series, double Value)[] values) => (this.values, Supplies) = (values, [.. values.Select(pair => pair.Series)]);

    /// <inheritdoc/>
    public string Name => "fixed";

    /// <inheritdoc/>
    public IReadOnlyList<Series> Supplies { get; }

    IEnumerable<Setting> IHasSettings.Settings => [new("Rates", ToString())];

    /// <summary>An economy from effective yearly rates: 0.025 means that prices rise by 2.5% a year. Yields are taken as given.</summary>
    public static FixedEconomy FromYearlyRates(params IEnumerable<(Series Series, double Rate)> rates)
    {
        var values = rates.Select(pair =>
        {
            var rate = Guard.Rate(pair.Rate, -0.9, 1, pair.Series.Label());
            return (pair.Series, pair.Series.IsYield() ? rate : Math.Log(1 + rate));
        }).ToArray();
        Guard.Require(values.DistinctBy(pair => pair.Series).Count() == values.Length, $"A series is given two rates. Give each series once.");
        return new(values);
    }

    /// <summary>An economy in which every asset class earns the same effective yearly return.</summary>
    public static FixedEconomy FromYearlyRates(double prices, double wages, double returns) => FromYearlyRates(
        (Series.PriceInflation, prices),
        (Series.WageInflation, wages),
        (Series.AustralianShares, returns),
        (Series.InternationalShares, returns),
        (Series.AustralianBonds, returns),
        (Series.InternationalBonds, returns),
        (Series.Cash, returns),
        (Series.Property, returns));

    /// <summary>Each series' effective yearly rate.</summary>
    public override string ToString() =>
        string.Join(", ", values.Select(pair => Invariant($"{pair.Series.Key()} {(pair.Series.IsYield() ? pair.Value : Math.Exp(pair.Value) - 1):0.######}")));

    /// <inheritdoc/>
    public EconomyPaths Start(PathBlock block) => new Paths(block, this);

    private sealed class Paths : EconomyPaths
    {
        public Paths(PathBlock block, FixedEconomy economy)
            : base(block, economy.Supplies)
        {
            foreach (var (series, value) in economy.values)
            {
                this[series].Fill(value);
            }
        }

        public override void Advance()
        {
            // The values set at the start hold in every year.
        }
    }
}

using Supa.Simulation;

namespace Supa.Economy;

/// <summary>A deterministic economy: every series has the same value in every year and on every path.</summary>
public sealed class FixedEconomy : IEconomy, IHasSettings
{
    private readonly FixedRate[] rates;

    private FixedEconomy(FixedRate[] rates)
    {
        this.rates = rates;
        Supplies = Frozen.List(rates.Select(rate => rate.Series));
    }

    /// <inheritdoc/>
    public string Name => "fixed";

    /// <inheritdoc/>
    public IReadOnlyList<Series> Supplies { get; }

    IEnumerable<Setting> IHasSettings.Settings => [new("Rates", Describe(format: "R"))];

    /// <summary>
    /// An economy from effective yearly rates: 0.025 means that prices rise by 2.5% a year. Yields are taken as given.
    /// </summary>
    /// <exception cref="InputException">A rate is not from -0.9 to 1, or a series is given twice.</exception>
    public static FixedEconomy FromYearlyRates(params IEnumerable<(Series Series, double Rate)> rates)
    {
        FixedRate[] given = [.. Guard.NotNull(rates).Select(pair => new FixedRate(pair.Series, pair.Rate))];
        foreach (var (series, rate) in given)
        {
            Guard.Rate(rate, -0.9, 1, series.Label());
        }

        var isEachOnce = given.DistinctBy(rate => rate.Series).Count() == given.Length;
        Guard.Require(isEachOnce, $"A series is given two rates. Give each series once.");
        return new(given);
    }

    /// <summary>An economy in which every asset class earns the same effective yearly return.</summary>
    /// <exception cref="InputException">A rate is not from -0.9 to 1.</exception>
    public static FixedEconomy FromYearlyRates(double prices, double wages, double returns) =>
        FromYearlyRates(
            (Series.PriceInflation, prices),
            (Series.WageInflation, wages),
            (Series.AustralianShares, returns),
            (Series.InternationalShares, returns),
            (Series.AustralianBonds, returns),
            (Series.InternationalBonds, returns),
            (Series.Cash, returns),
            (Series.Property, returns)
        );

    /// <summary>Each series' effective yearly rate.</summary>
    public override string ToString() => Describe(format: "0.######");

    /// <inheritdoc/>
    public EconomyPaths Start(PathBlock block) => new Paths(block, this);

    private string Describe(string format)
    {
        string Text(FixedRate one) => $"{one.Series.Key()} {one.Rate.ToString(format, CultureInfo.InvariantCulture)}";
        return string.Join(", ", rates.Select(Text));
    }

    private readonly record struct FixedRate(Series Series, double Rate);

    private sealed class Paths : EconomyPaths
    {
        public Paths(PathBlock block, FixedEconomy economy)
            : base(block, economy.Supplies)
        {
            foreach (var (series, rate) in economy.rates)
            {
                this[series].Fill(series.IsYield() ? rate : Math.Log(1 + rate));
            }
        }

        public override void Advance()
        {
            // The values set at the start hold in every year.
        }
    }
}

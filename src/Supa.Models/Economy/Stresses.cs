using Supa.Simulation;

namespace Supa.Economy;

/// <summary>
/// Stress scenarios laid over any economy. Years count from 1. Nothing else reacts: only the series named change.
/// </summary>
public static class Stresses
{
    private static readonly Series[] Shares = [Series.SharePrices, Series.AustralianShares, Series.InternationalShares];

    /// <summary>
    /// Australian and international shares lose a set share of their value in one year, in place of that year's return,
    /// and do not rebound.
    /// </summary>
    /// <example>
    /// A member who is 25 and retires at 65 meets year 40 just before retiring: <c>economy.WithCrash(40, 0.35)</c>.
    /// </example>
    /// <exception cref="InputException">
    /// The year is not from 1 to 500, the fall is not from 0 to 0.99, or the economy has no shares.
    /// </exception>
    public static IEconomy WithCrash(this IEconomy economy, int year, double fall)
    {
        Guard.NotNull(economy);
        Guard.InRange(year, 1, RunOptions.YearLimit, "The year of the crash");
        Guard.Rate(fall, 0, 0.99, "The fall in shares");
        Series[] shares = [.. economy.Supplies.Intersect(Shares)];
        if (shares.Length == 0)
        {
            economy.Require("A crash", Series.AustralianShares);
        }

        var change = new Change(shares, year, Years: 1, Math.Log(1 - fall), Replaces: true);
        var name = Invariant($"shares down {fall:0.#%} in year {year}");
        var exactly = Invariant($"a fall of {fall} in year {year}, in {shares.KeyList()}");
        return new Stressed(economy, change, name, exactly);
    }

    /// <summary>Inflation is higher by a margin for some years.</summary>
    /// <param name="economy">The economy.</param>
    /// <param name="firstYear">The first year of it.</param>
    /// <param name="years">How long it lasts.</param>
    /// <param name="margin">The extra inflation each year, as a decimal: prices grow by a further 1 + margin.</param>
    /// <param name="alsoLifts">
    /// Series that keep their real value meanwhile, such as wages and cash. All others lose it.
    /// </param>
    /// <exception cref="InputException">
    /// The first year or the length is not from 1 to 500, the margin is not from -0.5 to 1, or the economy lacks one of
    /// the series.
    /// </exception>
    public static IEconomy WithInflation(
        this IEconomy economy,
        int firstYear,
        int years,
        double margin,
        params IEnumerable<Series> alsoLifts
    )
    {
        Guard.NotNull(economy);
        Guard.NotNull(alsoLifts);
        Guard.InRange(firstYear, 1, RunOptions.YearLimit, "The first year of high inflation");
        Guard.InRange(years, 1, RunOptions.YearLimit, "The years of high inflation");
        Guard.Rate(margin, -0.5, 1, "The extra inflation");
        Series[] lifted = [.. alsoLifts.Prepend(Series.PriceInflation).Distinct()];
        economy.Require("High inflation", lifted);

        var change = new Change(lifted, firstYear, years, Math.Log(1 + margin), Replaces: false);
        var extent = Invariant($"for {years} years from year {firstYear}, lifting {lifted.KeyList()}");
        var name = Invariant($"inflation {margin:+0.#%;-0.#%} {extent}");
        var exactly = Invariant($"extra inflation of {margin} {extent}");
        return new Stressed(economy, change, name, exactly);
    }

    /// <summary>A logarithmic amount that replaces some series for some years, or is added to them.</summary>
    private sealed record Change(Series[] Series, int FirstYear, int Years, double Amount, bool Replaces)
    {
        public bool AppliesIn(int year) => year >= FirstYear && year < FirstYear + Years;
    }

    /// <summary>The name rounds the stress, so a record has it <paramref name="exactly"/> as well.</summary>
    private sealed class Stressed(IEconomy economy, Change change, string name, string exactly) : ILayeredEconomy
    {
        public IEconomy Inner => economy;

        public IEnumerable<Setting> Settings => [.. Setting.Of(economy), new("Stress", exactly)];

        public string Name => $"{economy.Name} ({name})";

        public IReadOnlyList<Series> Supplies => economy.Supplies;

        public IReadOnlyList<string> Warnings => economy.Warnings;

        public IReadOnlyList<DataSource> Sources => economy.Sources;

        public EconomyPaths Start(PathBlock block) => new Paths(block, economy, change);
    }

    // The model's own memory is left alone, so that a stress never feeds back into it.
    private sealed class Paths : EconomyPaths
    {
        private readonly EconomyPaths inner;
        private readonly IReadOnlyList<Series> supplies;
        private readonly Change change;
        private int year;

        public Paths(PathBlock block, IEconomy economy, Change change)
            : base(block, economy.Supplies)
        {
            inner = economy.Start(block);
            supplies = economy.Supplies;
            this.change = change;
            CopyFrom(inner, supplies);
        }

        public override void Advance()
        {
            inner.Advance();
            CopyFrom(inner, supplies);
            year++;
            if (!change.AppliesIn(year))
            {
                return;
            }

            foreach (var series in change.Series)
            {
                foreach (ref var value in this[series].Span)
                {
                    value = change.Replaces ? change.Amount : change.Amount + value;
                }
            }
        }
    }
}

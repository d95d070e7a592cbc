using Supa.Simulation;

namespace Supa.Economy;

/// <summary>Stress scenarios laid over any economy. Years count from 1. Nothing else reacts: only the series named change.</summary>
public static class Stresses
{
    /// <summary>Shares lose a set share of their value in one year, in place of that year's return, and do not rebound.</summary>
    /// <example>A member who is 25 and retires at 65 meets year 40 just before retiring: <c>economy.WithCrash(40, 0.35)</c>.</example>
    public static IEconomy WithCrash(this IEconomy economy, int year, double fall)
    {
        Guard.InRange(year, 1, RunOptions.YearLimit, "The year of the crash");
        var change = Math.Log(1 - Guard.Rate(fall, 0, 0.99, "The fall in shares"));
        Series[] shares = [.. economy.Supplies.Intersect([Series.SharePrices, Series.AustralianShares, Series.InternationalShares])];
        economy.Require("A crash", shares.Length > 0 ? [] : [Series.AustralianShares]);
        return new Overlaid(economy, Invariant($"shares down {fall:0.#%} in year {year}"), [.. shares.Select(series => new Change(series, year, 1, change, Replaces: true))]);
    }

    /// <summary>Inflation is higher by a margin for some years.</summary>
    /// <param name="economy">The economy.</param>
    /// <param name="firstYear">The first year of it.</param>
    /// <param name="years">How long it lasts.</param>
    /// <param name="margin">The extra inflation each year.</param>
    /// <param name="alsoLifts">Series that keep their real value meanwhile, such as wages and cash. All others lose it.</param>
    public static IEconomy WithInflation(this IEconomy economy, int firstYear, int years, double margin, params IEnumerable<Series> alsoLifts)
    {
        Guard.InRange(firstYear, 1, RunOptions.YearLimit, "The first year of high inflation");
        Guard.InRange(years, 1, RunOptions.YearLimit, "The years of high inflation");
        var change = Math.Log(1 + Guard.Rate(margin, -0.5, 1, "The extra inflation"));
        Series[] lifted = [.. alsoLifts.Prepend(Series.PriceInflation).Distinct()];
        economy.Require("High inflation", lifted);
        var name = Invariant($"inflation {margin:+0.#%;-0.#%} for {years} years from year {firstYear}, lifting {string.Join(", ", lifted.Select(series => series.Key()))}");
        return new Overlaid(economy, name, [.. lifted.Select(series => new Change(series, firstYear, years, change, Replaces: false))]);
    }

    private sealed record Change(Series Series, int FirstYear, int Years, double Amount, bool Replaces);

    private sealed class Overlaid(IEconomy economy, string stress, Change[] changes) : IEconomy, IHasSettings
    {
        public IEnumerable<Setting> Settings => Setting.Of(economy);

        public string Name => $"{economy.Name} ({stress})";

        public IReadOnlyList<Series> Supplies => economy.Supplies;

        public IReadOnlyList<string> Warnings => economy.Warnings;

        public IReadOnlyList<DataSource> Sources => economy.Sources;

        public EconomyPaths Start(PathBlock block) => new Paths(block, economy, changes);
    }

    // The model's own memory is left alone, so that a stress never feeds back into it.
    private sealed class Paths : EconomyPaths
    {
        private readonly EconomyPaths inner;
        private readonly IReadOnlyList<Series> supplies;
        private readonly Change[] changes;
        private int year;

        public Paths(PathBlock block, IEconomy economy, Change[] changes)
            : base(block, economy.Supplies)
        {
            (inner, supplies, this.changes) = (economy.Start(block), economy.Supplies, changes);
            CopyFrom(inner, supplies);
        }

        public override void Advance()
        {
            inner.Advance();
            CopyFrom(inner, supplies);
            year++;
            foreach (var change in changes.Where(change => year >= change.FirstYear && year < change.FirstYear + change.Years))
            {
                foreach (ref var value in this[change.Series].Span)
                {
                    value = change.Amount + (change.Replaces ? 0 : value);
                }
            }
        }
    }
}

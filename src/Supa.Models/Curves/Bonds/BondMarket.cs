using Supa.Tables;

namespace Supa.Curves;

/// <summary>One day's bond quotes, to which a curve can be fitted.</summary>
public sealed class BondMarket : ITabular
{
    private const int MostBonds = 1000;

    /// <summary>Gathers quotes of different bonds on one date.</summary>
    /// <param name="quotes">The quotes, in any order.</param>
    /// <param name="source">The file that they came from, if any.</param>
    /// <param name="leftOut">Bonds that the source holds but that should not be fitted.</param>
    public BondMarket(IEnumerable<BondQuote> quotes, DataSource? source = null, IEnumerable<LeftOutBond>? leftOut = null)
    {
        Quotes = [.. quotes.OrderBy(quote => quote.Bond.Maturity).ThenBy(quote => quote.Bond.Coupon)];
        Sources = source is null ? [] : [source];
        LeftOut = [.. leftOut ?? []];
        Guard.InRange(Quotes.Count, 1, MostBonds, "The number of bonds");
        Date = Quotes[0].Date;
        foreach (var (before, quote) in Quotes.Zip(Quotes.Skip(1)))
        {
            Guard.Require(quote.Date == Date, $"The quotes are for both {Date:O} and {quote.Date:O}. Keep one date.");
            Guard.Require(quote.Bond != before.Bond, $"The {quote.Bond} is quoted twice on {Date:O}. Keep one quote.");
        }
    }

    /// <summary>The date of the quotes, which is also taken as their settlement date.</summary>
    public DateOnly Date { get; }

    /// <summary>The quotes, shortest first.</summary>
    public IReadOnlyList<BondQuote> Quotes { get; }

    /// <summary>The file that they came from, if any.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <summary>Bonds in the source that are not among the quotes, and why.</summary>
    public IReadOnlyList<LeftOutBond> LeftOut { get; }

    /// <summary>The years to the last maturity. A curve beyond this is extrapolated.</summary>
    public double LongestTerm => Quotes[^1].Term;

    /// <summary>Whether the quotes are simulated.</summary>
    public bool IsSynthetic => Sources.Any(source => source.IsSynthetic);

    /// <summary>Synthetic data, and each bond left out.</summary>
    public IReadOnlyList<string> Warnings => [.. DataSource.SyntheticWarnings(Sources), .. LeftOut.Select(left => Invariant($"The {left.Bond} is left out on {Date:O}: {left.Reason}."))];

    /// <summary>The market without the bonds that meet a condition, which are reported as left out.</summary>
    public BondMarket Without(Func<BondQuote, bool> condition) => new(
        Quotes.Where(quote => !condition(quote)),
        Sources is [var source] ? source : null,
        LeftOut.Concat(Quotes.Where(condition).Select(quote => new LeftOutBond(quote.Bond, quote.Yield, "it was removed on request"))));

    /// <inheritdoc/>
    public Table ToTable() => BondQuote.Tabulate(Invariant($"Bonds on {Date:d MMMM yyyy}"), Quotes).WithNotes(Sources.Select(source => $"Source: {source}.")).WithWarnings(Warnings);
}

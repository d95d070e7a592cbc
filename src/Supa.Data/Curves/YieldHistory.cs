using Supa.Curves;
using Supa.Tables;

namespace Supa.Data;

/// <summary>Yields at fixed terms, day by day, as the ECB and Japan's Ministry of Finance publish them.</summary>
public sealed class YieldHistory : ITabular
{
    private readonly SortedList<DateOnly, (int Term, double Yield)[]> days;

    private YieldHistory(InputFile file, YieldKind kind)
    {
        var table = YieldTable.Find(file);
        days = table.Days();
        Source = table.Source;
        Kind = kind;
        Terms = Frozen.List(table.Terms);
    }

    /// <summary>The file.</summary>
    public DataSource Source { get; }

    /// <summary>What the yields are.</summary>
    public YieldKind Kind { get; }

    /// <summary>The terms, in years.</summary>
    public IReadOnlyList<int> Terms { get; }

    /// <summary>The dates that have yields, oldest first.</summary>
    public IReadOnlyList<DateOnly> Dates => [.. days.Keys];

    /// <summary>
    /// Reads a table with dates in its first column or one named Date, and yields in per cent under whole-year headings
    /// such as 10Y or 10yr.
    /// </summary>
    /// <exception cref="InputException">
    /// The file cannot be read, names fewer than two terms, repeats a term or date, or seems to hold decimals.
    /// </exception>
    public static YieldHistory Read(string path, YieldKind kind) => new(InputFile.Open(path), kind);

    /// <summary>The ECB's euro-area AAA zero rates, from the "world-rates" data set.</summary>
    /// <exception cref="InputException">The folder lacks that file.</exception>
    public static YieldHistory Euro(DataFolder data) =>
        new(Guard.NotNull(data).Open("ecb_spot_yields.csv"), YieldKind.Zero);

    /// <summary>Japanese government bond yields, from the "world-rates" data set.</summary>
    /// <exception cref="InputException">The folder lacks that file.</exception>
    public static YieldHistory Japan(DataFolder data) => new(Guard.NotNull(data).Open("jgbcme_all.csv"), YieldKind.Par);

    /// <summary>The yields on a date, as decimals, shortest first.</summary>
    /// <exception cref="InputException">There are none. The message names the nearest date.</exception>
    public IReadOnlyList<(int Term, double Yield)> On(DateOnly date) => days.On(date, Source).AsReadOnly();

    /// <summary>The yield at a term in years, as a decimal, on every date that has it.</summary>
    /// <exception cref="InputException">The term is not one of the <see cref="Terms"/>.</exception>
    public IReadOnlyList<(DateOnly Date, double Yield)> AtTerm(int term)
    {
        Guard.Require(
            Terms.Contains(term),
            $"{Source.File} has no {term}-year yield. Use one of: {string.Join(", ", Terms)}."
        );
        return Frozen.List(from day in days from at in day.Value where at.Term == term select (day.Key, at.Yield));
    }

    /// <summary>A day's yields as zero-coupon or par bonds, so that any curve model can be fitted to them.</summary>
    /// <remarks>
    /// A zero rate y at term t gives the price 100 exp(−yt). A par yield gives a bond with that coupon.
    /// </remarks>
    /// <exception cref="InputException">There are no yields on that date.</exception>
    public BondMarket Market(DateOnly date) => new(On(date).Select(at => Quote(date, at.Term, at.Yield)), Source);

    /// <summary>The yields on the last date.</summary>
    public Table ToTable() =>
        Table
            .Of(Invariant($"Yields on {days.Keys[^1]:d MMMM yyyy}"), days.Values[^1])
            .Column("Term (years)", at => at.Term)
            .Column(Kind == YieldKind.Par ? "Par (half-yearly)" : "Zero (continuous)", at => at.Yield, "0.000%")
            .WithNotes(Invariant($"Source: {Source}, which has {days.Count:N0} dates from {days.Keys[0]:O}."))
            .WithWarnings(DataSource.SyntheticWarnings([Source]));

    private BondQuote Quote(DateOnly date, int term, double yield)
    {
        var maturity = date.AddYears(term);
        if (Kind == YieldKind.Par)
        {
            return new Bond(yield, maturity).AtYield(date, yield);
        }

        var zeroCoupon = new Bond(0, maturity);
        var price = 100 * Math.Exp(-yield * zeroCoupon.Term(date));
        return zeroCoupon.AtDirtyPrice(date, price);
    }
}

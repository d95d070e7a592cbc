using Supa.Curves;
using Supa.Tables;

namespace Supa.Data;

/// <summary>Yields at fixed terms, day by day, as central banks and treasuries publish them.</summary>
public sealed class YieldHistory : ITabular
{
    private const double LongestBill = 0.5;

    private readonly SortedList<DateOnly, (double Term, double Yield)[]> days;

    internal YieldHistory(YieldTable table, YieldKind kind, DateOnly? date = null)
    {
        days = table.Days(kind, date);
        var quotedTerms = days.Values.SelectMany(yields => yields).Select(at => at.Term);
        AllTerms = Frozen.List(table.HeadedTerms.Union(quotedTerms).Order());
        Terms = Frozen.List(AllTerms.Where(double.IsInteger).Select(term => (int)term));
        Notes = [.. table.Notes()];
        Source = table.Table.Source;
        Kind = kind;
    }

    /// <summary>The file.</summary>
    public DataSource Source { get; }

    /// <summary>What the yields are.</summary>
    public YieldKind Kind { get; }

    /// <summary>The terms that are whole years. <see cref="AllTerms"/> has the others too.</summary>
    public IReadOnlyList<int> Terms { get; }

    /// <summary>Every term in years, shortest first. A month is a twelfth of a year, and a day a 365th.</summary>
    public IReadOnlyList<double> AllTerms { get; }

    /// <summary>The dates that have yields, oldest first.</summary>
    public IReadOnlyList<DateOnly> Dates => [.. days.Keys];

    /// <summary>What was passed over although nothing is lost by it.</summary>
    internal IReadOnlyList<string> Notes { get; }

    /// <summary>
    /// Reads a table with dates in its first column or one named Date, and yields in per cent under headings such as
    /// 3M, 2.5Y or 10 Yr; the Reserve Bank's table F17; or a table with a row for each date and term. A column that is
    /// left out, or units that seem mixed, are among the <see cref="DataSource.Doubts"/>. Of several series, name one
    /// after the path: "yields.csv#real".
    /// </summary>
    /// <exception cref="InputException">
    /// The file cannot be read, names fewer than two terms, repeats a term or date, seems to hold decimals, or is
    /// headed as forward rates or discount factors.
    /// </exception>
    public static YieldHistory Read(string path, YieldKind kind) => Read(InputFile.Open(path), kind);

    /// <summary>The same, for a file that may have no date column, such as one that <c>SaveCsv</c> wrote.</summary>
    /// <param name="path">The file.</param>
    /// <param name="kind">What the yields are.</param>
    /// <param name="date">Their date, if the file gives none.</param>
    /// <inheritdoc cref="Read(string, YieldKind)" path="/exception"/>
    public static YieldHistory Read(string path, YieldKind kind, DateOnly? date) =>
        Read(InputFile.Open(path), kind, date);

    /// <summary>The ECB's euro-area AAA zero rates, from the "world-rates" data set.</summary>
    /// <exception cref="InputException">The folder lacks that file.</exception>
    public static YieldHistory Euro(DataFolder data) =>
        Read(Guard.NotNull(data).Open("ecb_spot_yields.csv"), YieldKind.Zero);

    /// <summary>Japanese government bond yields, from the "world-rates" data set.</summary>
    /// <exception cref="InputException">The folder lacks that file.</exception>
    public static YieldHistory Japan(DataFolder data) =>
        Read(Guard.NotNull(data).Open("jgbcme_all.csv"), YieldKind.Par);

    /// <summary>
    /// The yields at whole-year terms on a date, as decimals, shortest first. <see cref="AllOn"/> has the others too.
    /// </summary>
    /// <exception cref="InputException">The date has no yields. The message names the nearest that has.</exception>
    public IReadOnlyList<(int Term, double Yield)> On(DateOnly date) =>
        Frozen.List(AllOn(date).Where(at => double.IsInteger(at.Term)).Select(at => ((int)at.Term, at.Yield)));

    /// <summary>The yields at every term on a date, as decimals, shortest first.</summary>
    /// <inheritdoc cref="On" path="/exception"/>
    public IReadOnlyList<(double Term, double Yield)> AllOn(DateOnly date) => days.On(date, Source).AsReadOnly();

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

    /// <summary>
    /// A day's yields at every term as zero-coupon or par bonds, so that any curve model can be fitted to them.
    /// </summary>
    /// <remarks>
    /// A zero rate y at term t gives the price 100 exp(−yt). A par yield gives a bond with that coupon or, up to six
    /// months, a bill at simple interest.
    /// </remarks>
    /// <exception cref="InputException">There are no yields on that date, or one is beyond any bond's.</exception>
    public BondMarket Market(DateOnly date)
    {
        // Four weeks and a month can end on one day.
        var byMaturity = AllOn(date)
            .Select(at => Quote(date, at.Term, at.Yield))
            .ToLookup(quote => quote.Bond.Maturity);
        var repeats = byMaturity.SelectMany(same => same.Skip(1));
        var leftOut = repeats.Select(quote => new LeftOutBond(
            quote.Bond,
            quote.Yield,
            "another term ends on that day"
        ));
        return new(byMaturity.Select(same => same.First()), Source, leftOut);
    }

    /// <summary>The yields on the last date.</summary>
    public Table ToTable() =>
        Table
            .Of(Invariant($"Yields on {days.Keys[^1]:d MMMM yyyy}"), days.Values[^1])
            .Column("Term (years)", at => at.Term, "0.###")
            .Column(Kind == YieldKind.Par ? "Par (half-yearly)" : "Zero (continuous)", at => at.Yield, "0.000%")
            .WithNotes(Invariant($"Source: {Source}, which has {days.Count:N0} dates from {days.Keys[0]:O}."))
            .WithNotes(Notes)
            .WithWarnings(DataSource.WarningsOf([Source]));

    private static YieldHistory Read(InputFile file, YieldKind kind, DateOnly? date = null) =>
        new(YieldTable.Find(file, kind), kind, date);

    private BondQuote Quote(DateOnly date, double term, double yield)
    {
        try
        {
            var maturity = TermHeading.Maturity(date, term);
            if (Kind == YieldKind.Par)
            {
                return new Bond(term <= LongestBill ? 0 : yield, maturity).AtYield(date, yield);
            }

            var zeroCoupon = new Bond(0, maturity);
            var price = 100 * Math.Exp(-yield * zeroCoupon.Term(date));
            return zeroCoupon.AtDirtyPrice(date, price);
        }
        catch (Exception error) when (error is InputException or ArgumentOutOfRangeException)
        {
            throw Guard.Error(
                $"{Source.File}: no bond can have a yield of {100 * yield:G6}% at {term:0.###} years from {date:O}. "
                    + $"Give yields in per cent, not basis points or prices, at terms under 150 years."
            );
        }
    }
}

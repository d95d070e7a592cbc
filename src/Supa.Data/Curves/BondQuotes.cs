using Supa.Curves;
using Supa.Tables;

namespace Supa.Data;

/// <summary>A file of bond quotes on one date or many.</summary>
public sealed class BondQuotes : ITabular
{
    internal const string SampleFile = "samples/bond-quotes.csv";

    // A day's quotes are checked when they are asked for, so a fault on one date does not bar the rest.
    private readonly SortedList<DateOnly, Lazy<BondMarket>> markets;

    private BondQuotes(DataSource source, IEnumerable<(DateOnly Date, Func<BondMarket> Read)> days)
    {
        (Source, markets) = (source, []);
        foreach (var (date, read) in days)
        {
            Guard.Require(markets.TryAdd(date, new(read)), $"{source.File}: {date:O} appears twice. Keep one row for each date.");
        }
    }

    /// <summary>Synthetic quotes of made-up bonds, scattered about the bundled Australian curve.</summary>
    public static BondQuotes Sample => Read(Bundled.Open(SampleFile));

    /// <summary>The file.</summary>
    public DataSource Source { get; }

    /// <summary>The dates that have quotes, oldest first.</summary>
    public IReadOnlyList<DateOnly> Dates => [.. markets.Keys];

    /// <summary>The quotes on the last date.</summary>
    public BondMarket Latest => markets.Values[^1].Value;

    /// <summary>
    /// Reads a CSV file or workbook with the columns date, coupon_pct, maturity, and yield_pct, clean_price or dirty_price; or the
    /// AOFM's workbook of Treasury Bond positions, whose outlying prices are left out with a warning.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="date">The date of the quotes, for a file that has no date column.</param>
    public static BondQuotes Read(string path, DateOnly? date = null) => Read(InputFile.Open(path), date);

    /// <summary>The month-end Treasury Bond quotes of the "bonds" data set.</summary>
    public static BondQuotes Australia(DataFolder data) => Read(data.Open(AofmWorkbook.File));

    /// <summary>The quotes on a date. If there are none, the error names the nearest date.</summary>
    public BondMarket On(DateOnly date) => markets.On(date, Source).Value;

    /// <inheritdoc/>
    public Table ToTable() => Table.OfValues("Bond quotes", ("Source", Source.ToString(), ""), ("Dates", markets.Count, ""), ("First", markets.Keys[0], ""), ("Last", markets.Keys[^1], ""))
        .WithWarnings(DataSource.SyntheticWarnings([Source]));

    internal static BondQuotes Read(InputFile file, DateOnly? date = null)
    {
        var sheets = TabularFile.Read(file);
        return new(sheets[0].Source, AofmWorkbook.Find(sheets)?.Days() ?? QuoteTable.Find(sheets).Days(date));
    }
}

using Supa.Economy;

namespace Supa.Data;

/// <summary>Builds an <see cref="EconomicHistory"/> from your own table or from the publishers' files.</summary>
public static class EconomicHistories
{
    internal const string MarketFile = "market-returns.csv";
    internal const string SampleFile = "samples/economic-history.csv";

    /// <summary>A synthetic history, simulated from the bundled calibration.</summary>
    public static EconomicHistory Sample => HistoryTable.Read(Bundled.Open(SampleFile));

    /// <summary>
    /// Reads a table with a row for each June year, and rates in per cent. The five share and bond columns may be left
    /// out together.
    /// </summary>
    /// <remarks>It also reads what <c>SaveCsv</c> wrote. Implausible figures are read, with a warning.</remarks>
    /// <exception cref="InputException">
    /// The file cannot be read, lacks a column or a year, seems to hold decimals, or has an index whose base changes.
    /// </exception>
    public static EconomicHistory Read(string path) => HistoryTable.Read(InputFile.Open(path));

    /// <summary>
    /// Builds the June-year history from the RBA, ABS and OECD files of the "economy" data set. If the folder also has
    /// market-returns.csv, the history covers that file's years and includes its returns.
    /// </summary>
    /// <exception cref="InputException">
    /// A file is absent, or a series has the wrong frequency, a gap or a change of base, or the returns are marked as
    /// proxies.
    /// </exception>
    public static EconomicHistory Build(DataFolder data)
    {
        var published = new PublishedEconomy(Guard.NotNull(data));
        if (!data.Has(MarketFile))
        {
            var years = published.CalendarYears.Select(year => published.Observe(year, market: null));
            return new(years.OfType<EconomicYear>(), published.Sources);
        }

        var markets = HistoryTable.OpenMarkets(data.Open(MarketFile));
        var marketYears = markets.Rows.Select(row => published.Observe(row.Year("year"), HistoryTable.Market(row)));
        return new(marketYears.OfType<EconomicYear>(), published.Sources.Append(markets.Source));
    }

    /// <summary>
    /// Builds the June-year history from 1991 out of public series alone, to the last year that they all reach. Its
    /// four returns are proxies for the licensed indexes, and everything made from it warns of that.
    /// </summary>
    /// <remarks>docs/economies.md gives the recipe. The papers' replications never use it.</remarks>
    /// <exception cref="InputException">
    /// A file is absent, a series has the wrong frequency, a gap or a change of base, or two that are joined disagree.
    /// </exception>
    public static EconomicHistory BuildPublic(DataFolder data) => new PublicHistory(Guard.NotNull(data)).History;

    /// <summary>
    /// The real history if the folder has the "economy" data set, and otherwise the synthetic <see cref="Sample"/>.
    /// </summary>
    /// <exception cref="InputException">The set is there but faulty, as for <see cref="Build"/>.</exception>
    public static EconomicHistory BuildOrSample(DataFolder data) =>
        Guard.NotNull(data).HasSet("economy") ? Build(data) : Sample;
}

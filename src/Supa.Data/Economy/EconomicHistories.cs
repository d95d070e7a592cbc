using Supa.Economy;

namespace Supa.Data;

/// <summary>Builds an <see cref="EconomicHistory"/> from your own table or from the publishers' files.</summary>
public static class EconomicHistories
{
    internal const string MarketFile = "market-returns.csv";
    internal const string SampleFile = "samples/economic-history.csv";

    internal static readonly string[] BaseColumns = ["year", "cpi", "wages", "long_rate_pct", "short_rate_pct"];
    internal static readonly string[] MarketColumns = ["share_price_index", "share_return_pct", "intl_share_return_pct", "bond_return_pct", "intl_bond_return_pct"];

    private const int May = 5;
    private const int June = 6;

    // Newest first: the ABS revised and re-identified average weekly ordinary time earnings twice.
    private static readonly (string File, string Id)[] WageReleases = [("6302002.xlsx", "A84998729F"), ("awe_to_may12_t2.xls", "A2772123T"), ("awe_to_may09_t2.xls", "A594106L")];

    /// <summary>A synthetic history, simulated from the bundled calibration.</summary>
    public static EconomicHistory Sample => Read(Bundled.Open(SampleFile));

    /// <summary>Reads a table with a row for each June year. The five share and bond columns may be left out together.</summary>
    public static EconomicHistory Read(string path) => Read(InputFile.Open(path));

    /// <summary>
    /// Builds the June-year history from the RBA, ABS and OECD files of the "economy" data set. If the folder also has
    /// market-returns.csv, the history covers that file's years and includes its returns.
    /// </summary>
    public static EconomicHistory Build(DataFolder data)
    {
        var cpi = TimeSeries.Read(data.Open("g1-data.csv"), "GCPIAG");
        var longRate = TimeSeries.Read(data.Open("IRLTLT01AUM156N.csv"), "IRLTLT01AUM156N");
        var shortRate = TimeSeries.Read(data.Open("f1.1-data.csv"), "FIRMMBAB90");
        var wages = Array.ConvertAll(WageReleases, release => TimeSeries.Read(data.Open(release.File), release.Id));
        var marketTable = data.Has(MarketFile) ? TabularFile.ReadTable(data.Open(MarketFile), ["year", .. MarketColumns]) : null;
        var years = marketTable?.Rows.Select(row => (Year: row.Year("year"), Market: Market(row)))
            ?? cpi.Observations.Select(at => at.Date.Year).Distinct().Select(year => (Year: year, Market: (MarketYear?)null));

        EconomicYear? Observe(int year, MarketYear? market) =>
            (cpi.InMonth(year, June), wages.Select(release => release.InMonth(year, May)).FirstOrDefault(value => value is not null), longRate.InMonth(year, June), shortRate.InMonth(year, June))
                is ({ } prices, { } earnings, { } bond, { } bill) ? new(year, prices, earnings, bond / 100, bill / 100, market) : null;

        IEnumerable<DataSource?> sources = [cpi.Source, .. wages.Select(release => release.Source), longRate.Source, shortRate.Source, marketTable?.Source];
        return new(years.Select(row => Observe(row.Year, row.Market)).OfType<EconomicYear>(), sources.OfType<DataSource>());
    }

    /// <summary>The real history if the folder has the "economy" data set, and otherwise the synthetic <see cref="Sample"/>.</summary>
    public static EconomicHistory BuildOrSample(DataFolder data) => data.HasSet("economy") ? Build(data) : Sample;

    internal static EconomicHistory Read(InputFile file)
    {
        var table = TabularFile.ReadTable(file, BaseColumns);
        var hasMarket = MarketColumns.Any(table.Has);
        var history = new EconomicHistory(
            table.Rows.Select(row => new EconomicYear(
                row.Year("year"), row.Number("cpi"), row.Number("wages"), row.Number("long_rate_pct") / 100, row.Number("short_rate_pct") / 100, hasMarket ? Market(row) : null)),
            table.Source);
        RefuseDecimals(file, "long_rate_pct", history.Observations.Select(year => year.LongRate));
        RefuseDecimals(file, "share_return_pct", history.Observations.Select(year => year.Market?.AustralianShares).OfType<double>());
        return history;
    }

    private static MarketYear? Market(DataRow row) => MarketColumns.All(column => CellText.IsMissing(row.Text(column) is "" ? null : row.Text(column)))
        ? null
        : new(row.Number(MarketColumns[0]), row.Number(MarketColumns[1]) / 100, row.Number(MarketColumns[2]) / 100, row.Number(MarketColumns[3]) / 100, row.Number(MarketColumns[4]) / 100);

    private static void RefuseDecimals(InputFile file, string column, IEnumerable<double> rates) =>
        Guard.Require(!rates.Any() || rates.Any(rate => Math.Abs(rate) > 0.007), $"{file.Name}: no {column} is above 0.7, so they look like decimals. Write per cent, such as 5.2 for 5.2%.");
}

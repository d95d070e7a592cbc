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

    // A larger step from one observation to the next, or a wider gap between two releases, is a change of base and not of prices.
    private const double LargestStep = 0.15;
    private const double LargestRevision = 0.03;

    // Newest first: the ABS revised and re-identified average weekly ordinary time earnings twice.
    private static readonly (string File, string Id, Frequency Frequency)[] WageReleases =
        [("6302002.xlsx", "A84998729F", Frequency.HalfYearly), ("awe_to_may12_t2.xls", "A2772123T", Frequency.Quarterly), ("awe_to_may09_t2.xls", "A594106L", Frequency.Quarterly)];

    /// <summary>A synthetic history, simulated from the bundled calibration.</summary>
    public static EconomicHistory Sample => Read(Bundled.Open(SampleFile));

    /// <summary>Reads a table with a row for each June year. The five share and bond columns may be left out together.</summary>
    public static EconomicHistory Read(string path) => Read(InputFile.Open(path));

    /// <summary>
    /// Builds the June-year history from the RBA, ABS and OECD files of the "economy" data set. If the folder also has
    /// market-returns.csv, the history covers that file's years and includes its returns. A series of the wrong frequency,
    /// with a gap, or whose base changes is refused.
    /// </summary>
    public static EconomicHistory Build(DataFolder data)
    {
        var cpi = OnOneBase(PublishedSeries.ConsumerPrices(data));
        var longRate = PublishedSeries.TenYearYield(data);
        var shortRate = PublishedSeries.BillRate(data);
        var wages = Array.ConvertAll(WageReleases, release => OnOneBase(TimeSeries.Read(data.Open(release.File), release.Id, release.Frequency)));
        foreach (var (newer, older) in wages.Zip(wages.Skip(1)))
        {
            RequireSameLevel(newer, older);
        }

        var marketTable = data.Has(MarketFile) ? TabularFile.ReadTable(data.Open(MarketFile), ["year", .. MarketColumns]) : null;
        RefuseDecimals(marketTable);
        var years = marketTable?.Rows.Select(row => (Year: row.Year("year"), Market: Market(row)))
            ?? cpi.Observations.Select(at => at.Date.Year).Distinct().Select(year => (Year: year, Market: (MarketYear?)null));

        EconomicYear? Observe(int year, MarketYear? market) =>
            (Unbroken(cpi, year, June), wages.Select(release => Unbroken(release, year, May)).FirstOrDefault(value => value is not null), Unbroken(longRate, year, June), Unbroken(shortRate, year, June))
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
        RefuseDecimals(table);
        return OnOneBase(new EconomicHistory(
            table.Rows.Select(row => new EconomicYear(
                row.Year("year"), row.Number("cpi"), row.Number("wages"), row.Number("long_rate_pct") / 100, row.Number("short_rate_pct") / 100, hasMarket ? Market(row) : null)),
            table.Source));
    }

    // Australian prices and wages have never fallen by a fifth in a year, or risen by a half.
    private static EconomicHistory OnOneBase(EconomicHistory history)
    {
        foreach (var (before, after) in history.Observations.Zip(history.Observations.Skip(1)))
        {
            foreach (var (column, from, to) in new[] { ("cpi", before.Cpi, after.Cpi), ("wages", before.Wages, after.Wages) })
            {
                Guard.Require(to / from is > 0.8 and < 1.5, $"{history.Name}, {after.Year}: {column} goes from {from} to {to}, so its base or units seem to change there. Give index levels on one base.");
            }
        }

        return history;
    }

    private static MarketYear? Market(DataRow row) => MarketColumns.All(column => row.OptionalNumber(column) is null)
        ? null
        : new(row.Number(MarketColumns[0]), row.Number(MarketColumns[1]) / 100, row.Number(MarketColumns[2]) / 100, row.Number(MarketColumns[3]) / 100, row.Number(MarketColumns[4]) / 100);

    private static void RefuseDecimals(DataTable? table)
    {
        foreach (var column in BaseColumns.Concat(MarketColumns).Where(column => column.EndsWith("_pct", StringComparison.Ordinal)))
        {
            var rows = table?.Rows.Where(row => row.OptionalNumber(column) is not null).ToArray() ?? [];
            Guard.Require(
                rows.Length == 0 || rows.Any(row => Math.Abs(row.Number(column)) > 0.7 || row.Text(column).Contains('%')),
                $"{table?.Sheet.Place}: no {column} is above 0.7, so they look like decimals. Write per cent, such as 5.2 for 5.2%. If they really are this low, add % signs.");
        }
    }

    // Null only before a series starts or after it ends.
    private static double? Unbroken(TimeSeries series, int year, int month) => series.InMonth(year, month)
        ?? (new DateOnly(year, month, 1) is var date && date > series.Observations[0].Date && date < series.Observations[^1].Date
            ? throw Guard.Error($"{series.Source.File}: {series.Id} has no value for {date:MMMM yyyy}. Restore it, or download the file again.")
            : null);

    private static TimeSeries OnOneBase(TimeSeries series)
    {
        foreach (var (before, after) in series.Observations.Zip(series.Observations.Skip(1)))
        {
            Guard.Require(
                Math.Abs((after.Value / before.Value) - 1) <= LargestStep,
                $"{series.Source.File}: {series.Id} goes from {before.Value} to {after.Value} in {after.Date:MMMM yyyy}, so its base or units seem to change there. Use one release for the whole series.");
        }

        return series;
    }

    // The releases are spliced by level, which is sound only if they agree where they meet.
    private static void RequireSameLevel(TimeSeries newer, TimeSeries older)
    {
        var (date, value) = newer.Observations[0];
        var earlier = older.InMonth(date.Year, date.Month)
            ?? throw Guard.Error($"{newer.Source.File} starts in {date:MMMM yyyy}, which {older.Source.File} does not cover, so they cannot be joined. Use releases that overlap.");
        Guard.Require(
            Math.Abs((value / earlier) - 1) <= LargestRevision,
            $"{newer.Source.File} gives {value} for {date:MMMM yyyy} and {older.Source.File} gives {earlier}, so they are on different bases. Use releases of the same series.");
    }
}

using Supa.Economy;

namespace Supa.Data;

/// <summary>
/// Australia's post-war history from public files, for checking a calibration that rests on a short one.
/// </summary>
public static class LongHistory
{
    private const string File = "JSTdatasetR6.xlsx";
    private const int June = 6;

    // The short rate is missing for 1945-47.
    private const int FirstYear = 1948;

    internal static readonly string[] Columns =
    [
        "year",
        "iso",
        "cpi",
        "wage",
        "stir",
        "ltrate",
        "eq_tr",
        "eq_capgain",
        "bond_tr",
        "xrusd",
    ];

    /// <summary>
    /// Calendar years from 1948, from the Macrohistory Database of Jordà, Schularick and Taylor. The United States
    /// stands in for the international classes: its shares in Australian dollars, and its long bonds hedged at the gap
    /// in short rates.
    /// </summary>
    /// <exception cref="InputException">
    /// The folder lacks the "macrohistory" data set, or the file lacks years.
    /// </exception>
    public static EconomicHistory Macrohistory(DataFolder data) =>
        Macrohistory(TabularFile.ReadTable(Guard.NotNull(data).Open(File), Columns));

    /// <summary>
    /// June-year inflation and interest rates, to the last year that the "economy" files cover. Wages and markets end
    /// sooner, and are left out.
    /// </summary>
    /// <exception cref="InputException">A file is absent or faulty, or the series have no June in common.</exception>
    public static SeriesHistory InflationAndRates(DataFolder data)
    {
        Guard.NotNull(data);
        var cpi = PublishedSeries.ConsumerPrices(data);
        var longRate = PublishedSeries.TenYearYield(data);
        var shortRate = PublishedSeries.BillRate(data);
        TimeSeries[] published = [cpi, longRate, shortRate];

        var covered = cpi
            .CalendarYears.Where(year => published.All(series => !double.IsNaN(InJune(series, year))))
            .ToArray();
        var files = string.Join(", ", published.Select(series => series.Source.File));
        Guard.Require(covered.Length > 0, $"{files} have no June in common. Fetch them again.");

        var years = Years.From(covered[0], covered[^1]);
        var values = new Dictionary<Series, double[]>
        {
            [Series.PriceInflation] = [.. years.Select(year => Math.Log(InJune(cpi, year) / InJune(cpi, year - 1)))],
            [Series.LongRate] = [.. years.Select(year => InJune(longRate, year) / 100)],
            [Series.ShortRate] = [.. years.Select(year => InJune(shortRate, year) / 100)],
        };
        return new(years.First, values, published.Select(series => series.Source));
    }

    internal static EconomicHistory Macrohistory(DataTable table)
    {
        var australia = RowsByYear(table, "AUS");
        var america = RowsByYear(table, "USA");
        Guard.Require(
            australia.ContainsKey(FirstYear - 1) && australia.Keys.All(america.ContainsKey),
            $"{table.Source.File} lacks years for Australia or the United States. Fetch it again."
        );

        var years = new List<EconomicYear>();
        var sharePriceIndex = 100.0;
        foreach (var year in australia.Keys.Where(year => year >= FirstYear).Order())
        {
            var home = australia[year];
            sharePriceIndex *= 1 + home.Number("eq_capgain");
            var market = Market(sharePriceIndex, home, homeLastYear: australia[year - 1], abroad: america[year]);
            var longRate = home.FromPerCent("ltrate");
            var shortRate = home.FromPerCent("stir");
            years.Add(new(year, home.Number("cpi"), home.Number("wage"), longRate, shortRate, market));
        }

        return new(years, table.Source);
    }

    private static double InJune(TimeSeries series, int year) => series.InMonth(year, June) ?? double.NaN;

    private static Dictionary<int, DataRow> RowsByYear(DataTable table, string country) =>
        table.Rows.Where(row => row.Text("iso") == country).ToDictionary(row => row.Year("year"));

    // The database gives returns as decimals, interest rates in per cent, and the price of a US dollar.
    private static MarketYear Market(double sharePriceIndex, DataRow home, DataRow homeLastYear, DataRow abroad)
    {
        var currencyGrowth = home.Number("xrusd") / homeLastYear.Number("xrusd");
        var unhedgedShares = ((1 + abroad.Number("eq_tr")) * currencyGrowth) - 1;
        var gainOnHedge = (home.Number("stir") - abroad.Number("stir")) / 100;
        var hedgedBonds = abroad.Number("bond_tr") + gainOnHedge;
        return new(sharePriceIndex, home.Number("eq_tr"), unhedgedShares, home.Number("bond_tr"), hedgedBonds);
    }
}

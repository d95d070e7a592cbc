using Supa.Economy;

namespace Supa.Data;

/// <summary>Australia's post-war history from public files, for checking a calibration that rests on a short one.</summary>
public static class LongHistory
{
    private const string File = "JSTdatasetR6.xlsx";

    // The short rate is missing for 1945-47.
    private const int FirstYear = 1948;

    /// <summary>
    /// Calendar years from 1948, from the Macrohistory Database of Jordà, Schularick and Taylor. The United States stands in for
    /// the international classes: its shares in Australian dollars, and its long bonds hedged at the gap in short rates.
    /// </summary>
    public static EconomicHistory Macrohistory(DataFolder data)
    {
        var table = TabularFile.ReadTable(data.Open(File), "year", "iso", "cpi", "wage", "stir", "ltrate", "eq_tr", "eq_capgain", "bond_tr", "xrusd");
        Dictionary<int, DataRow> Country(string code) => table.Rows.Where(row => row.Text("iso") == code).ToDictionary(row => row.Year("year"));
        var (home, abroad, index) = (Country("AUS"), Country("USA"), 100.0);
        Guard.Require(home.ContainsKey(FirstYear - 1) && home.Keys.All(abroad.ContainsKey), $"{File} lacks years for Australia or the United States. Fetch it again.");
        var years = home.Keys.Where(year => year >= FirstYear).Order().Select(year =>
        {
            var (row, overseas) = (home[year], abroad[year]);
            var currency = row.Number("xrusd") / home[year - 1].Number("xrusd");
            var market = new MarketYear(
                index *= 1 + row.Number("eq_capgain"),
                row.Number("eq_tr"),
                ((1 + overseas.Number("eq_tr")) * currency) - 1,
                row.Number("bond_tr"),
                overseas.Number("bond_tr") + ((row.Number("stir") - overseas.Number("stir")) / 100));
            return new EconomicYear(year, row.Number("cpi"), row.Number("wage"), row.Number("ltrate") / 100, row.Number("stir") / 100, market);
        });
        return new([.. years], table.Source);
    }

    /// <summary>June-year inflation and interest rates, to the last year that the "economy" files cover. Wages and markets end sooner, and are left out.</summary>
    public static SeriesHistory InflationAndRates(DataFolder data)
    {
        const int june = 6;
        var (cpi, longRate, shortRate) = (PublishedSeries.ConsumerPrices(data), PublishedSeries.TenYearYield(data), PublishedSeries.BillRate(data));
        TimeSeries[] read = [cpi, longRate, shortRate];
        int[] years = [.. cpi.Observations.Select(at => at.Date.Year).Distinct().Where(year => read.All(series => series.InMonth(year, june) is not null))];
        var all = Years.From(years[0], years[^1]);
        double[] Over(Func<int, double?> value) => [.. all.Select(year => value(year) ?? double.NaN)];
        return new(
            all.First,
            new Dictionary<Series, double[]>
            {
                [Series.PriceInflation] = [.. Over(year => cpi.InMonth(year, june) / cpi.InMonth(year - 1, june)).Select(ratio => Math.Log(ratio))],
                [Series.LongRate] = Over(year => longRate.InMonth(year, june) / 100),
                [Series.ShortRate] = Over(year => shortRate.InMonth(year, june) / 100),
            },
            read.Select(series => series.Source));
    }
}

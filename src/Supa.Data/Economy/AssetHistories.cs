using Supa.Economy;

namespace Supa.Data;

/// <summary>Reads your own observations for the random walk, IAA92 and the regime-switching model.</summary>
public static class AssetHistories
{
    /// <summary>
    /// Reads a table with a year column and a column for each series, such as property_pct or long_rate_pct.
    /// Figures are effective rates in per cent. A series that starts late has blank cells.
    /// </summary>
    public static SeriesHistory ReadYearly(string path)
    {
        var table = TabularFile.ReadTable(InputFile.Open(path), "year");
        var present = Enum.GetValues<Series>().Where(series => table.Has(Column(series))).ToArray();
        Guard.Require(present.Length > 0 && table.Rows.Count > 0, $"{table.Source.File} has no figures for any series. Name its columns from {string.Join(", ", Enum.GetValues<Series>().Select(Column))}.");
        var rows = table.Rows.OrderBy(row => row.Year("year")).ToArray();
        foreach (var (earlier, row) in rows.Select(row => row.Year("year")).Zip(rows.Skip(1)))
        {
            if (row.Year("year") != earlier + 1)
            {
                throw row.Error($"{row.Year("year")} follows {earlier}. Give one row for each year, with none missing.");
            }
        }

        var values = present.ToDictionary(series => series, series => Array.ConvertAll(rows, row => Value(row, series)));
        RefuseDecimals(table, values.Values.SelectMany(column => column));
        return new(rows[0].Year("year"), values, table.Source);
    }

    /// <summary>Reads a table with the columns date, gdp, cpi, share_price_index and long_rate_pct, and a row for each quarter.</summary>
    public static QuarterlyHistory ReadQuarterly(string path)
    {
        var table = TabularFile.ReadTable(InputFile.Open(path), "date", "gdp", "cpi", "share_price_index", "long_rate_pct");
        var quarters = table.Rows
            .Select(row => new EconomicQuarter(
                row.Date("date").Year, (row.Date("date").Month + 2) / 3, row.Number("gdp"), row.Number("cpi"), row.Number("share_price_index"), row.Number("long_rate_pct") / 100))
            .ToArray();
        var history = new QuarterlyHistory(quarters, table.Source);
        RefuseDecimals(table, quarters.Select(quarter => quarter.LongRate));
        return history;
    }

    private static string Column(Series series) => $"{series.Key()}_pct";

    private static double Value(DataRow row, Series series) => row.OptionalNumber(Column(series)) switch
    {
        null => double.NaN,
        <= -100 and var loss => throw row.Error($"{Column(series)} is {loss}, a loss of everything or more. Check the figure."),
        var percent => series.IsYield() ? percent.Value / 100 : Math.Log(1 + (percent.Value / 100)),
    };

    private static void RefuseDecimals(DataTable table, IEnumerable<double> rates) =>
        Guard.Require(rates.Any(rate => Math.Abs(rate) > 0.007), $"{table.Source.File}: no figure in a _pct column is above 0.7, so they look like decimals. Write per cent, such as 5.2 for 5.2%.");
}

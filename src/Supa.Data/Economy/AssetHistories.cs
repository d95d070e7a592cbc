using Supa.Economy;

namespace Supa.Data;

/// <summary>Reads your own observations for the random walk, IAA92 and the regime-switching model.</summary>
public static class AssetHistories
{
    private const double LooksLikeDecimals = 0.007;

    /// <summary>
    /// Reads a table with a year column and a column for each series, such as property_pct or long_rate_pct.
    /// Figures are effective rates in per cent. A series that starts late has blank cells.
    /// </summary>
    /// <exception cref="InputException">
    /// The file cannot be read, has no series, misses or repeats a year, has a loss of 100% or more, or seems to hold
    /// decimals.
    /// </exception>
    public static SeriesHistory ReadYearly(string path)
    {
        var table = TabularFile.ReadTable(InputFile.Open(path), "year");
        var known = Enum.GetValues<Series>();
        var present = Array.FindAll(known, series => table.Has(Column(series)));
        Guard.Require(
            present.Length > 0,
            $"{table.Source.File} has no figures for any series. "
                + $"Name its columns from {string.Join(", ", known.Select(Column))}."
        );

        var rows = table.Rows.OrderBy(row => row.Year("year")).ToArray();
        RequireEveryYear(rows);
        var values = present.ToDictionary(
            series => series,
            series => Array.ConvertAll(rows, row => Value(row, series))
        );
        RefuseDecimals(table, values.Values.SelectMany(column => column));
        return new(rows[0].Year("year"), values, table.Source);
    }

    /// <summary>
    /// Reads a table with the columns date, gdp, cpi, share_price_index and long_rate_pct, and a row for each quarter.
    /// </summary>
    /// <exception cref="InputException">
    /// The file cannot be read, lacks a column or a quarter, or its rates seem to be decimals.
    /// </exception>
    public static QuarterlyHistory ReadQuarterly(string path)
    {
        string[] columns = ["date", "gdp", "cpi", "share_price_index", "long_rate_pct"];
        var table = TabularFile.ReadTable(InputFile.Open(path), columns);
        var quarters = table.Rows.Select(Quarter).ToArray();
        var history = new QuarterlyHistory(quarters, table.Source);
        RefuseDecimals(table, quarters.Select(quarter => quarter.LongRate));
        return history;
    }

    private static string Column(Series series) => $"{series.Key()}_pct";

    private static void RequireEveryYear(DataRow[] rows)
    {
        foreach (var (previous, row) in rows.Zip(rows.Skip(1)))
        {
            var earlier = previous.Year("year");
            var year = row.Year("year");
            if (year != earlier + 1)
            {
                throw row.Error($"{year} follows {earlier}. Give one row for each year, with none missing.");
            }
        }
    }

    // The models take yields as they are, and growth rates and returns as logarithms.
    private static double Value(DataRow row, Series series)
    {
        if (row.OptionalNumber(Column(series)) is not { } perCent)
        {
            return double.NaN;
        }

        if (perCent <= -100)
        {
            throw row.Error($"{Column(series)} is {perCent}, a loss of everything or more. Check the figure.");
        }

        var rate = perCent / 100;
        return series.IsYield() ? rate : Math.Log(1 + rate);
    }

    private static EconomicQuarter Quarter(DataRow row)
    {
        var date = row.Date("date");
        var quarterOfYear = (date.Month + 2) / 3;
        return new(
            date.Year,
            quarterOfYear,
            row.Number("gdp"),
            row.Number("cpi"),
            row.Number("share_price_index"),
            row.FromPerCent("long_rate_pct")
        );
    }

    private static void RefuseDecimals(DataTable table, IEnumerable<double> rates) =>
        Guard.Require(
            rates.Any(rate => Math.Abs(rate) > LooksLikeDecimals),
            $"{table.Source.File}: no figure in a _pct column is above 0.7, so they look like decimals. "
                + $"Write per cent, such as 5.2 for 5.2%."
        );
}

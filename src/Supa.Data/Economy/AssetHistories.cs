using Supa.Economy;

namespace Supa.Data;

/// <summary>Reads your own observations for the random walk, IAA92 and the regime-switching model.</summary>
public static class AssetHistories
{
    internal static readonly string[] QuarterlyColumns = ["date", "gdp", "cpi", "share_price_index", "long_rate_pct"];

    private const double LooksLikeDecimals = 0.007;

    /// <summary>
    /// Reads a table with a year column and a column for each series, such as property_pct or long_rate_pct.
    /// Figures are effective rates in per cent. A series that starts late has blank cells.
    /// </summary>
    /// <remarks>It also reads what <c>SaveCsv</c> wrote. Implausible figures are read, with a warning.</remarks>
    /// <exception cref="InputException">
    /// The file cannot be read, has no series, misses or repeats a year, has a loss of 100% or more, or seems to hold
    /// decimals.
    /// </exception>
    public static SeriesHistory ReadYearly(string path) => ReadYearly(OpenYearly(InputFile.Open(path)));

    /// <summary>
    /// Reads a table with the columns date, gdp, cpi, share_price_index and long_rate_pct, and a row for each quarter.
    /// The gdp column may be blank throughout.
    /// </summary>
    /// <remarks>It also reads what <c>SaveCsv</c> wrote. Implausible figures are read, with a warning.</remarks>
    /// <exception cref="InputException">
    /// The file cannot be read, lacks a column or a quarter, or its rates seem to be decimals.
    /// </exception>
    public static QuarterlyHistory ReadQuarterly(string path) => ReadQuarterly(OpenQuarterly(InputFile.Open(path)));

    /// <summary>
    /// Builds the quarters from 1985 to the public history's last June: consumer prices, the share price index and the
    /// ten-year yield. None of the kit's data sets has quarterly GDP, so it is left out.
    /// </summary>
    /// <exception cref="InputException">
    /// A file is absent or faulty, as for <see cref="EconomicHistories.BuildPublic"/>.
    /// </exception>
    public static QuarterlyHistory BuildPublicQuarters(DataFolder data) =>
        new PublicHistory(Guard.NotNull(data)).Quarters;

    internal static string Column(Series series) => $"{series.Key()}_pct";

    internal static Series[] SeriesIn(DataTable table) =>
        Array.FindAll(Enum.GetValues<Series>(), series => table.Has(Column(series)));

    internal static DataTable OpenYearly(InputFile file) => TabularFile.ReadTable(file, "year");

    internal static DataTable OpenQuarterly(InputFile file)
    {
        var sheets = TabularFile.Read(file);
        return TabularFile.FindTable(sheets, QuarterlyColumns)
            ?? SheetChoice.Only(sheets, SavedHistories.FindQuarterly)
            ?? throw TabularFile.MissingColumns(sheets, QuarterlyColumns);
    }

    internal static SeriesHistory ReadYearly(DataTable table)
    {
        var present = SeriesIn(table);
        if (present.Length == 0)
        {
            return SavedHistories.FindYearly(table.Sheet) is { } saved
                ? SavedHistories.Yearly(saved)
                : throw Guard.Error(
                    $"{table.Source.File} has no figures for any series. "
                        + $"Name its columns from {string.Join(", ", Enum.GetValues<Series>().Select(Column))}."
                );
        }

        var rows = YearRows.InOrder(table, YearRows.YearOf);
        var values = present.ToDictionary(
            series => series,
            series => Array.ConvertAll(rows, row => Value(row, series))
        );
        RefuseDecimals(table, values.Values.SelectMany(column => column));
        CheckYears(table, rows, present);
        return new(YearRows.YearOf(rows[0]), values, table.Source);
    }

    internal static QuarterlyHistory ReadQuarterly(DataTable table)
    {
        if (!QuarterlyColumns.All(table.Has))
        {
            return SavedHistories.Quarterly(table);
        }

        var hasGdp = table.Rows.Any(row => row.OptionalNumber("gdp") is not null);
        var quarters = table.Rows.Select(row => Quarter(row, hasGdp)).ToArray();
        CheckQuarters(table);
        var history = new QuarterlyHistory(quarters, table.Source);
        RefuseDecimals(table, quarters.Select(quarter => quarter.LongRate));
        return history;
    }

    private static void CheckYears(DataTable table, DataRow[] rows, Series[] present)
    {
        Figure[] Rates(Series series) => Figure.Rates(rows, Column(series), YearRows.When);

        RateColumn.Check(
            table.Sheet,
            Array.ConvertAll(present, series => new RateColumn(Column(series), series, Rates(series)))
        );
        IndexChecks.Dividends(
            table.Sheet,
            Column(Series.SharePrices),
            Rates(Series.SharePrices),
            Column(Series.AustralianShares),
            Rates(Series.AustralianShares)
        );
        YearEnds.ExpectOneMonth(table);
        DoubtUnusedColumns(table, present);
    }

    private static void DoubtUnusedColumns(DataTable table, Series[] present)
    {
        var used = present.Select(series => CellText.Key(Column(series)));
        var bare = Enum.GetValues<Series>().Except(present).Select(series => CellText.Key(series.Key()));
        bool IsMeantAsSeries(string key) => key.EndsWith("pct", StringComparison.Ordinal) || bare.Contains(key);

        var unused = table.Header.Texts.Where(heading => !used.Contains(CellText.Key(heading)));
        var missed = unused.Where(heading => IsMeantAsSeries(CellText.Key(heading))).ToArray();
        if (missed.Length > 0)
        {
            table.Sheet.Doubt(
                $"these columns were ignored: {string.Join(", ", missed)}. "
                    + $"To use one, head it with a series' name and _pct, such as australian_shares_pct."
            );
        }
    }

    private static void CheckQuarters(DataTable table)
    {
        static string When(DataRow row) => Invariant($"{row.Date("date"):MMMM yyyy}");

        var rows = table.Rows.OrderBy(row => row.Date("date")).ToArray();
        foreach (var column in IndexChecks.QuarterlyColumns)
        {
            IndexChecks.Quarterly(table.Sheet, column, Figure.Levels(rows, column, When));
        }

        var longRate = Column(Series.LongRate);
        RateColumn.Check(table.Sheet, new RateColumn(longRate, Series.LongRate, Figure.Rates(rows, longRate, When)));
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

    private static EconomicQuarter Quarter(DataRow row, bool hasGdp)
    {
        var date = row.Date("date");
        var quarterOfYear = (date.Month + 2) / 3;
        return new(
            date.Year,
            quarterOfYear,
            hasGdp ? row.Number("gdp") : double.NaN,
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

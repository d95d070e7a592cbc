using Supa.Economy;

namespace Supa.Data;

/// <summary>The layout of a user's economic history, with a row for each year. Market returns alone share it.</summary>
internal static class HistoryTable
{
    public static readonly string[] BaseColumns = ["year", "cpi", "wages", "long_rate_pct", "short_rate_pct"];
    public static readonly string[] MarketColumns =
    [
        "share_price_index",
        "share_return_pct",
        "intl_share_return_pct",
        "bond_return_pct",
        "intl_bond_return_pct",
    ];

    private const double LooksLikeDecimals = 0.7;

    // Australian prices and wages have never fallen by a fifth in a year, or risen by a half.
    private const double LeastGrowthFactor = 0.8;
    private const double MostGrowthFactor = 1.5;

    private static readonly OrderedDictionary<string, Series> RateColumns = new()
    {
        ["long_rate_pct"] = Series.LongRate,
        ["short_rate_pct"] = Series.ShortRate,
        ["share_return_pct"] = Series.AustralianShares,
        ["intl_share_return_pct"] = Series.InternationalShares,
        ["bond_return_pct"] = Series.AustralianBonds,
        ["intl_bond_return_pct"] = Series.InternationalBonds,
    };

    public static IEnumerable<string> Columns => BaseColumns.Concat(MarketColumns);

    public static EconomicHistory Read(InputFile file) => Read(Open(file));

    /// <summary>The table in this layout or, failing that, in the one that the kit saves.</summary>
    public static DataTable Open(InputFile file)
    {
        var sheets = TabularFile.Read(file);
        return TabularFile.FindTable(sheets, BaseColumns)
            ?? SheetChoice.Only(sheets, SavedHistories.FindEconomic)
            ?? throw TabularFile.MissingColumns(sheets, BaseColumns);
    }

    public static EconomicHistory Read(DataTable table)
    {
        if (!BaseColumns.All(table.Has))
        {
            return SavedHistories.Economic(table);
        }

        RefuseDecimals(table);
        var history = new EconomicHistory(table.Rows.Select(Year), table.Source);
        RequireOneBase(history);
        RaiseDoubts(table, RateColumns.Keys);

        var prices = Levels(table, "cpi");
        var wages = Levels(table, "wages");
        IndexChecks.Yearly(table.Sheet, "cpi", prices, wages);
        IndexChecks.Yearly(table.Sheet, "wages", wages, prices);
        return new(history.Observations, SavedHistories.SourceOf(table));
    }

    public static DataTable OpenMarkets(InputFile file)
    {
        var table = TabularFile.ReadTable(file, ["year", .. MarketColumns]);
        Guard.Require(
            !table.Has(SavedHistoryColumns.Proxies),
            $"{table.Sheet.Place} has the column '{SavedHistoryColumns.Proxies}', but the papers' replications take "
                + $"this file for the licensed indexes. Move it out of the data folder, and read it by its own path."
        );
        RefuseDecimals(table);
        RaiseDoubts(table, RateColumns.Keys.Intersect(MarketColumns));
        return table;
    }

    /// <summary>Null where the row has none of the five figures.</summary>
    public static MarketYear? Market(DataRow row)
    {
        if (MarketColumns.All(column => row.OptionalNumber(column) is null))
        {
            return null;
        }

        return new(
            row.Number("share_price_index"),
            row.FromPerCent("share_return_pct"),
            row.FromPerCent("intl_share_return_pct"),
            row.FromPerCent("bond_return_pct"),
            row.FromPerCent("intl_bond_return_pct")
        );
    }

    private static EconomicYear Year(DataRow row) =>
        new(
            row.Year("year"),
            row.Number("cpi"),
            row.Number("wages"),
            row.FromPerCent("long_rate_pct"),
            row.FromPerCent("short_rate_pct"),
            Market(row)
        );

    private static void RaiseDoubts(DataTable table, IEnumerable<string> rateColumns)
    {
        const string prices = "share_price_index";
        const string total = "share_return_pct";
        RateColumn.Check(
            table.Sheet,
            [.. rateColumns.Select(name => new RateColumn(name, RateColumns[name], Rates(table, name)))]
        );

        // Share figures may stop for some years, and an index's growth across those is no one year's.
        var levels = Levels(table, prices);
        var isNextYear = levels.Zip(levels.Skip(1), (before, after) => YearOf(after) == YearOf(before) + 1).ToArray();
        Figure[] priceGrowth = [.. Figure.Growth(levels).Where((_, step) => isNextYear[step])];
        IndexChecks.Dividends(table.Sheet, prices, priceGrowth, total, Rates(table, total));
        YearEnds.ExpectJune(table);

        static int YearOf(Figure figure) => int.Parse(figure.When, CultureInfo.InvariantCulture);
    }

    private static Figure[] Rates(DataTable table, string column) =>
        Figure.Rates(table.Rows.OrderBy(YearRows.YearOf), column, YearRows.When);

    private static Figure[] Levels(DataTable table, string column) =>
        Figure.Levels(table.Rows.OrderBy(YearRows.YearOf), column, YearRows.When);

    private static void RefuseDecimals(DataTable table)
    {
        foreach (var column in RateColumns.Keys)
        {
            var filled = table.Rows.Where(row => row.OptionalNumber(column) is not null).ToArray();
            Guard.Require(
                filled.Length == 0 || filled.Any(row => MustBePerCent(row, column)),
                $"{table.Sheet.Place}: no {column} is above {LooksLikeDecimals}, so they look like decimals. "
                    + $"Write per cent, such as 5.2 for 5.2%. If they really are this low, add % signs."
            );
        }
    }

    private static bool MustBePerCent(DataRow row, string column) =>
        Math.Abs(row.Number(column)) > LooksLikeDecimals || row.Text(column).Contains('%');

    private static void RequireOneBase(EconomicHistory history)
    {
        foreach (var (before, after) in history.Observations.Zip(history.Observations.Skip(1)))
        {
            RequireSmallStep(after.Year, "cpi", before.Cpi, after.Cpi);
            RequireSmallStep(after.Year, "wages", before.Wages, after.Wages);
        }

        void RequireSmallStep(int year, string column, double from, double to) =>
            Guard.Require(
                to / from is > LeastGrowthFactor and < MostGrowthFactor,
                $"{history.Name}, {year}: {column} goes from {from} to {to}, "
                    + $"so its base or units seem to change there. Give index levels on one base."
            );
    }
}

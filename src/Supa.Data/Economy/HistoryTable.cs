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

    public static IEnumerable<string> Columns => BaseColumns.Concat(MarketColumns);

    public static EconomicHistory Read(InputFile file)
    {
        var table = TabularFile.ReadTable(file, BaseColumns);
        RefuseDecimals(table);
        var history = new EconomicHistory(table.Rows.Select(Year), table.Source);
        RequireOneBase(history);
        return history;
    }

    public static DataTable OpenMarkets(InputFile file)
    {
        var table = TabularFile.ReadTable(file, ["year", .. MarketColumns]);
        RefuseDecimals(table);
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

    private static void RefuseDecimals(DataTable table)
    {
        foreach (var column in Columns.Where(column => column.EndsWith("_pct", StringComparison.Ordinal)))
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

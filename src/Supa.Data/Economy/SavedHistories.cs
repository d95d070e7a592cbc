using System.Text.RegularExpressions;
using Supa.Economy;

namespace Supa.Data;

/// <summary>
/// Reads the three kinds of history as <c>SaveCsv</c> writes them: decimals, with growth as logarithms.
/// </summary>
internal static partial class SavedHistories
{
    private const string Year = SavedHistoryColumns.Year;
    private const double IndexBase = 100;
    private const int LatestYear = 9999;

    // Nobody types so many digits, and a logarithm always has them.
    private const int DigitsOfALogarithm = 12;

    private static readonly string[] EconomicColumns =
    [
        Year,
        .. SavedHistoryColumns.Main.Select(series => series.Label()),
    ];

    private static readonly string[] QuarterlyColumns =
    [
        SavedHistoryColumns.Quarter,
        .. RegimeVariable.All.Select(variable => variable.Name),
    ];

    public static DataTable? FindEconomic(Sheet sheet) => Find(sheet, EconomicColumns);

    public static DataTable? FindQuarterly(Sheet sheet) => Find(sheet, QuarterlyColumns);

    public static DataTable? FindYearly(Sheet sheet) =>
        Find(sheet, [Year]) is { } table && SeriesIn(table).Length > 0 ? table : null;

    /// <summary>Whether the series are an economic history's, in its order, and not a yearly history's.</summary>
    public static bool IsEconomic(DataTable table) =>
        table.Header.Texts.Take(EconomicColumns.Length).SequenceEqual(EconomicColumns);

    /// <summary>The file, marked again if it says that its returns are proxies.</summary>
    public static DataSource SourceOf(DataTable table) =>
        table.Has(SavedHistoryColumns.Proxies) ? ProxyReturns.Marked(table.Source) : table.Source;

    /// <summary>The indexes come back on a base of 100, since only their growth was saved.</summary>
    public static EconomicHistory Economic(DataTable table)
    {
        var rows = YearRows.InOrder(table, YearOf);
        var hasPrices = table.Has(Series.SharePrices.Label());
        var hasOpening = table.Has(SavedHistoryColumns.YearBefore(Series.LongRate));
        var first = hasOpening
            ? Observe(rows[0], YearOf(rows[0]) - 1, SavedHistoryColumns.YearBefore, hasPrices, before: null)
            : Observe(rows[0], YearOf(rows[0]), SeriesNames.Label, hasPrices, before: null);

        List<EconomicYear> years = [first];
        foreach (var row in rows.Skip(hasOpening ? 0 : 1))
        {
            years.Add(Observe(row, YearOf(row), SeriesNames.Label, hasPrices, years[^1]));
        }

        if (!hasPrices)
        {
            table.Sheet.Doubt(
                $"it has no {Series.SharePrices.Label()} column, so any returns on shares and bonds were left out, "
                    + $"and growth begins in its second row. Save the history again with this release."
            );
        }

        CheckLogarithms(table, rows);
        return new(years, SourceOf(table));
    }

    public static SeriesHistory Yearly(DataTable table)
    {
        var rows = YearRows.InOrder(table, YearOf);
        double[] Values(Series series) => [.. rows.Select(row => row.OptionalNumber(series.Label()) ?? double.NaN)];

        var values = SeriesIn(table).ToDictionary(series => series, Values);
        CheckLogarithms(table, rows);
        return new(YearOf(rows[0]), values, SourceOf(table));
    }

    public static QuarterlyHistory Quarterly(DataTable table)
    {
        Guard.Require(
            table.Has(SavedHistoryColumns.Inflation) && table.Has(SavedHistoryColumns.LongRate),
            $"{table.Sheet.Place} has changes, but not the inflation and long rate that they lead to. "
                + $"Save the history again with this release, or read the file of levels that it came from."
        );
        var rows = table.Rows.OrderBy(QuarterOf).ToArray();
        Guard.InRange(
            rows.Length,
            QuarterlyHistory.FewestQuarters,
            QuarterlyHistory.MostQuarters,
            $"{table.Sheet.Place}: the number of quarters"
        );
        foreach (var (before, row) in rows.Zip(rows.Skip(1)))
        {
            if (QuarterOf(row) != QuarterOf(before) + 1)
            {
                throw row.Error($"a quarter is missing or repeated before this one. Give one row for each quarter.");
            }
        }

        var gdp = RegimeVariable.All[RegimeVariable.Gdp];
        var hasGdp = rows.Any(row => row.OptionalNumber(gdp.Name) is not null);
        var changes = Array.ConvertAll(rows, ChangesIn);
        var last = rows[^1];
        var end = new RegimeState(
            last.Number(SavedHistoryColumns.Inflation),
            last.Number(SavedHistoryColumns.LongRate)
        );
        return new(changes, end, table.Source, QuarterOf(rows[0])) { HasGdp = hasGdp };

        double[] ChangesIn(DataRow row) =>
            [.. RegimeVariable.All.Select(variable => hasGdp || variable != gdp ? row.Number(variable.Name) : 0)];
    }

    // Headings must match to the letter: a column named long_rate is a user's, in units that nothing states.
    private static DataTable? Find(Sheet sheet, string[] columns) =>
        sheet.FindTable(columns) is { } table && columns.All(table.Header.Texts.Contains) ? table : null;

    private static Series[] SeriesIn(DataTable table) =>
        Array.FindAll(Enum.GetValues<Series>(), series => table.Header.Texts.Contains(series.Label()));

    // A simulated history begins in the year 1.
    private static int YearOf(DataRow row) => CellText.Whole(row.Number(Year), 1, LatestYear) ?? row.Year(Year);

    private static int QuarterOf(DataRow row)
    {
        var match = QuarterName().Match(row.Text(SavedHistoryColumns.Quarter));
        return match.Success
            ? (QuarterlyHistory.QuartersInYear * CellText.Digits(match, "year")) + CellText.Digits(match, "quarter") - 1
            : throw row.Error($"the quarter cannot be read. Write it as 2014 Q2.");
    }

    private static EconomicYear Observe(
        DataRow row,
        int year,
        Func<Series, string> column,
        bool hasPrices,
        EconomicYear? before
    )
    {
        double Value(Series series) => row.Number(column(series));
        double Return(Series series) => Math.Exp(Value(series)) - 1;
        double Level(double? last, Series growth) => last is { } level ? level * Math.Exp(Value(growth)) : IndexBase;

        var hasMarket = hasPrices && row.OptionalNumber(column(Series.AustralianShares)) is not null;
        var market = hasMarket
            ? new MarketYear(
                Level(before?.Market?.SharePriceIndex, Series.SharePrices),
                Return(Series.AustralianShares),
                Return(Series.InternationalShares),
                Return(Series.AustralianBonds),
                Return(Series.InternationalBonds)
            )
            : null;
        var cpi = Level(before?.Cpi, Series.PriceInflation);
        var wages = Level(before?.Wages, Series.WageInflation);
        return new(year, cpi, wages, Value(Series.LongRate), Value(Series.ShortRate), market);
    }

    // Someone may choose the same headings for figures of their own.
    private static void CheckLogarithms(DataTable table, DataRow[] rows)
    {
        var texts = SeriesIn(table).SelectMany(series => rows.Select(row => row.Text(series.Label()))).ToArray();
        Guard.Require(
            !texts.Any(text => text.Contains('%')),
            $"{table.Sheet.Place} has the headings of a saved history, whose figures are decimals, but has % signs. "
                + $"For effective rates in per cent, use headings such as long_rate_pct."
        );
        bool IsPlausibleYield(Series series) =>
            series.IsYield() && rows.All(row => SeriesRange.Of(series).Holds(row.OptionalNumber(series.Label()) ?? 0));

        var hasLogarithms = texts.Any(text => text.Count(char.IsAsciiDigit) >= DigitsOfALogarithm);
        if (!hasLogarithms && !SeriesIn(table).All(IsPlausibleYield))
        {
            table.Sheet.Doubt(
                $"its headings are those of a saved history, so its figures were read as decimals, with growth and "
                    + $"returns as logarithms. For effective rates in per cent, use headings such as long_rate_pct."
            );
        }
    }

    [GeneratedRegex(@"^(?<year>[0-9]{1,4}) Q(?<quarter>[1-4])\z")]
    private static partial Regex QuarterName();
}

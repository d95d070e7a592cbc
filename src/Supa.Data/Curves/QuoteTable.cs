using Supa.Curves;

namespace Supa.Data;

/// <summary>A user's table with one row for each bond on each date.</summary>
internal sealed class QuoteTable(DataTable table)
{
    private const string DateColumn = "date|quote_date|settlement|settlement_date|valuation_date";
    private const string CouponColumn = "coupon_pct|coupon|coupon_rate|coupon_rate_pct";
    private const string MaturityColumn = "maturity|maturity_date";
    private const string YieldColumn = "yield_pct|yield|ytm|ytm_pct|yield_to_maturity";
    private const string CleanColumn = "clean_price|price|capital_price";
    private const string DirtyColumn = "dirty_price|gross_price";

    private static readonly string[] Needed = [CouponColumn, MaturityColumn, $"{YieldColumn}|{CleanColumn}|{DirtyColumn}"];

    public static QuoteTable Find(IReadOnlyList<Sheet> sheets) => new(
        TabularFile.FindTable(sheets, Needed)
        ?? throw Guard.Error($"{sheets.MaxBy(sheet => sheet.BestHeader(Needed).Matched)!.MissingColumns(Needed).Message} A clean_price column may stand in for yield_pct. For a table of yields by term, use YieldHistory (--yields on the command line)."));

    public IEnumerable<(DateOnly Date, Func<BondMarket> Read)> Days(DateOnly? date)
    {
        var dated = table.Has(DateColumn);
        Guard.Require(dated || date is not null, $"{table.Sheet.Place} has no date column. Add one, or give the date of the quotes (--date on the command line).");
        return table.Rows.GroupBy(row => dated ? row.Date(DateColumn) : date!.Value).Select(day => (day.Key, (Func<BondMarket>)(() => Market(day.Key, [.. day]))));
    }

    private BondMarket Market(DateOnly date, DataRow[] rows)
    {
        RefuseDecimals(YieldColumn, date, rows);
        RefuseDecimals(CouponColumn, date, rows);
        var seen = new Dictionary<Bond, int>();
        var quotes = new List<BondQuote>();
        foreach (var row in rows)
        {
            var quote = Quote(date, row);
            quotes.Add(seen.TryAdd(quote.Bond, row.Index) ? quote : throw row.Error($"the {quote.Bond} is a duplicate of row {seen[quote.Bond] + 1}. Keep one quote for each bond on {date:O}."));
        }

        return new(quotes, table.Source);
    }

    private static BondQuote Quote(DateOnly date, DataRow row)
    {
        var (coupon, maturity) = (row.Number(CouponColumn), row.Date(MaturityColumn));
        var (yield, clean, dirty) = (row.OptionalNumber(YieldColumn), row.OptionalNumber(CleanColumn), row.OptionalNumber(DirtyColumn));
        try
        {
            Guard.Require(coupon is >= 0 and <= 50, $"the coupon is {coupon}. Give per cent a year, from 0 to 50.");
            Guard.Require(yield is null or (>= 100 * Bond.LowestYield and <= 50), $"the yield is {yield}. Give per cent, such as 4.25; prices belong in a clean_price column.");
            var bond = new Bond(coupon / 100, maturity);
            return yield is not null ? bond.AtYield(date, yield.Value / 100)
                : clean is not null ? bond.AtCleanPrice(date, clean.Value)
                : dirty is not null ? bond.AtDirtyPrice(date, dirty.Value)
                : throw Guard.Error($"the {bond} has no yield or price. Give one, or remove the row.");
        }
        catch (InputException error)
        {
            throw row.Error($"{char.ToLowerInvariant(error.Message[0])}{error.Message[1..]}");
        }
    }

    // Real yields that are all this near zero come with some below it, and a % sign settles the matter.
    private void RefuseDecimals(string column, DateOnly date, DataRow[] rows)
    {
        var values = rows.Select(row => row.OptionalNumber(column)).OfType<double>().ToArray();
        var largest = values.Select(Math.Abs).DefaultIfEmpty().Max();
        if (largest > 0 && largest < (values.Min() < 0 ? 0.05 : 0.2) && !rows.Any(row => row.Text(column).EndsWith('%')))
        {
            throw Guard.Error(
                $"{table.Sheet.Place}: no {table.Header.Text(table.Column(column))} on {date:O} is above {largest:0.#####}, so they look like decimals. Write per cent, such as 4.25 for 4.25%. If they really are this low, add % signs.");
        }
    }
}

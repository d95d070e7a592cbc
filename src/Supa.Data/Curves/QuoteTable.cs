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

    private const double HighestPerCent = 50;

    // A column of rates that are all smaller than this looks like decimals. Real yields that are all so near zero come
    // with some below it, and then the test is looser.
    private const double LooksLikeDecimals = 0.2;
    private const double LooksLikeDecimalsWithNegatives = 0.05;

    private static readonly string[] Needed =
    [
        CouponColumn,
        MaturityColumn,
        $"{YieldColumn}|{CleanColumn}|{DirtyColumn}",
    ];

    public static QuoteTable Find(IReadOnlyList<Sheet> sheets)
    {
        if (TabularFile.FindTable(sheets, Needed) is { } table)
        {
            return new(table);
        }

        throw Guard.Error(
            $"{TabularFile.MissingColumns(sheets, Needed).Message} A clean_price column may stand in for yield_pct. "
                + $"For a table of yields by term, use YieldHistory (--yields on the command line)."
        );
    }

    public IEnumerable<QuoteDay> Days(DateOnly? date)
    {
        var isDated = table.Has(DateColumn);
        Guard.Require(
            isDated || date is not null,
            $"{table.Sheet.Place} has no date column. "
                + $"Add one, or give the date of the quotes (--date on the command line)."
        );
        var days = table.Rows.GroupBy(row => isDated ? row.Date(DateColumn) : date!.Value);
        return days.Select(day => new QuoteDay(day.Key, () => Market(day.Key, [.. day])));
    }

    private static BondQuote Quote(DateOnly date, DataRow row)
    {
        var coupon = row.Number(CouponColumn);
        var maturity = row.Date(MaturityColumn);
        var yield = row.OptionalNumber(YieldColumn);
        var clean = row.OptionalNumber(CleanColumn);
        var dirty = row.OptionalNumber(DirtyColumn);
        try
        {
            Guard.Require(
                coupon is >= 0 and <= HighestPerCent,
                $"the coupon is {coupon}. Give per cent a year, from 0 to {HighestPerCent}."
            );
            Guard.Require(
                yield is null or (>= 100 * Bond.LowestYield and <= HighestPerCent),
                $"the yield is {yield}. Give per cent, such as 4.25; prices belong in a clean_price column."
            );
            var bond = new Bond(coupon / 100, maturity);
            return yield is not null ? bond.AtYield(date, yield.Value / 100)
                : clean is not null ? bond.AtCleanPrice(date, clean.Value)
                : dirty is not null ? bond.AtDirtyPrice(date, dirty.Value)
                : throw Guard.Error($"the {bond} has no yield or price. Give one, or remove the row.");
        }
        catch (InputException error)
        {
            // The bond knows nothing of the file, so its sentence follows the row's place.
            throw row.Error($"{char.ToLowerInvariant(error.Message[0])}{error.Message[1..]}");
        }
    }

    private BondMarket Market(DateOnly date, DataRow[] rows)
    {
        RefuseDecimals(YieldColumn, date, rows);
        RefuseDecimals(CouponColumn, date, rows);
        var rowOfBond = new Dictionary<Bond, int>();
        var quotes = new List<BondQuote>();
        foreach (var row in rows)
        {
            var quote = Quote(date, row);
            if (!rowOfBond.TryAdd(quote.Bond, row.Index))
            {
                throw row.Error(
                    $"the {quote.Bond} is a duplicate of row {rowOfBond[quote.Bond] + 1}. "
                        + $"Keep one quote for each bond on {date:O}."
                );
            }

            quotes.Add(quote);
        }

        return new(quotes, table.Source);
    }

    private void RefuseDecimals(string column, DateOnly date, DataRow[] rows)
    {
        var figures = rows.Select(row => row.OptionalNumber(column)).OfType<double>().ToArray();
        var largest = figures.Select(Math.Abs).DefaultIfEmpty().Max();
        var threshold = figures.Any(figure => figure < 0) ? LooksLikeDecimalsWithNegatives : LooksLikeDecimals;
        if (largest == 0 || largest >= threshold)
        {
            return;
        }

        var heading = table.Header.Text(table.Column(column));
        var hasPerCentSign = rows.Any(row => row.Text(column).EndsWith('%'));
        Guard.Require(
            hasPerCentSign,
            $"{table.Sheet.Place}: no {heading} on {date:O} is above {largest:0.#####}, so they look like decimals. "
                + $"Write per cent, such as 4.25 for 4.25%. If they really are this low, add % signs."
        );
    }
}

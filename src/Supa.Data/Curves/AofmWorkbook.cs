using Supa.Curves;

namespace Supa.Data;

/// <summary>The AOFM's month-end face and market value of each Treasury Bond. Their ratio is a dirty price for settlement on the next day.</summary>
internal sealed class AofmWorkbook(DataTable faces, DataTable values)
{
    public const string File = "aofm_tb_position_dealt.xlsx";
    public const string TooSmall = "less than $100 million is on issue";

    private const string HeaderLabel = "Coupon (%)";
    private const double LeastFaceValue = 1e8;
    private const int LeastDays = 60;

    public static AofmWorkbook? Find(IReadOnlyList<Sheet> sheets)
    {
        DataTable? Named(string name) => sheets.FirstOrDefault(sheet => CellText.Key(sheet.Name ?? "") == name)?.FindTable(HeaderLabel) is { Header.Index: > 0 } table ? table : null;
        return (Named("facevalue"), Named("marketvalue")) is ({ } faces, { } values) ? new(faces, values) : null;
    }

    public IEnumerable<(DateOnly Date, Func<BondMarket> Read)> Days()
    {
        var lines = Lines(faces);
        Guard.Require(
            lines.SequenceEqual(Lines(values)) && faces.Rows.Select(row => row.Date(0)).SequenceEqual(values.Rows.Select(row => row.Date(0))),
            $"{faces.Source.File}: the FaceValue and MarketValue sheets list different bonds or dates. Download the workbook again.");

        // Early lines have a column for each holder.
        var bonds = lines.ToLookup(line => line.Bond, line => line.Column);
        return faces.Rows.Zip(values.Rows, (face, value) => (face.Date(0), (Func<BondMarket>)(() => Market(bonds, face, value))));
    }

    // The maturities are in the row above the coupons. The column of totals has none.
    private static List<(int Column, Bond Bond)> Lines(DataTable table)
    {
        var maturities = table.Sheet[table.Header.Index - 1];
        return [.. Enumerable.Range(1, Math.Max(0, maturities.Width - 1)).Where(column => CellText.Date(maturities[column]) is not null)
            .Select(column => (column, new Bond(table.Header.Number(column) / 100, maturities.Date(column))))];
    }

    private BondMarket Market(ILookup<Bond, int> bonds, DataRow faceRow, DataRow valueRow)
    {
        var date = faceRow.Date(0);
        var (quotes, leftOut) = (new List<BondQuote>(), new List<LeftOutBond>());
        foreach (var columns in bonds)
        {
            var (bond, face) = (columns.Key, columns.Sum(column => faceRow.OptionalNumber(column) ?? 0));
            if (face == 0)
            {
                continue;
            }

            var days = bond.Maturity.DayNumber - date.DayNumber;
            var yield = days > 1 ? bond.YieldAt(date.AddDays(1), 100 * columns.Sum(column => valueRow.OptionalNumber(column) ?? 0) / face) : double.NaN;
            var reason = Math.Abs(face) < LeastFaceValue ? TooSmall
                : days < LeastDays ? Invariant($"it matures within {LeastDays} days, where one day's interest upsets the yield")
                : double.IsNaN(yield) ? "its market value implies no sensible yield"
                : null;
            if (reason is null)
            {
                quotes.Add(bond.AtYield(date, yield));
            }
            else
            {
                leftOut.Add(new(bond, yield, reason));
            }
        }

        Guard.Require(quotes.Count > 0, $"{faces.Source.File} has no usable prices on {date:O}. Choose another date.");
        var outliers = YieldOutliers.Find(quotes);
        return new(
            quotes.Except(outliers),
            faces.Source,
            leftOut.Concat(outliers.Select(quote => new LeftOutBond(quote.Bond, quote.Yield, Invariant($"its price is an outlier, with a yield of {quote.Yield:0.00%} that is far from its neighbours'")))));
    }
}

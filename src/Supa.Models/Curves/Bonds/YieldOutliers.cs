namespace Supa.Curves;

/// <summary>Finds quotes that put a kink in the run of yields. It fits no curve, so the same bonds are left out for every model.</summary>
internal static class YieldOutliers
{
    // What leaving out one quote costs, against kinks measured in squared units of what is usual.
    private const double Penalty = 6;
    private const int LongestRun = 5;

    /// <summary>
    /// The quotes to leave out so that the kinks in the rest, plus the penalties, are least. The search is exact, by dynamic programming,
    /// because taking out the worst quote first goes wrong where two bad ones are side by side.
    /// </summary>
    public static List<BondQuote> Find(IEnumerable<BondQuote> quotes)
    {
        var sorted = quotes.OrderBy(quote => quote.Term).ToArray();
        var best = new Dictionary<(int Before, int Last), Choice>();
        IEnumerable<int> Earlier(int position) => Enumerable.Range(Math.Max(0, position - LongestRun - 1), Math.Min(position, LongestRun + 1));
        for (var last = 1; last < sorted.Length; last++)
        {
            foreach (var before in Earlier(last))
            {
                var (cost, earlier) = Earlier(before).Select(first => (best[(first, before)].Cost + Kink(sorted[first], sorted[before], sorted[last]), (Choice?)best[(first, before)]))
                    .Append((Penalty * before, null)).MinBy(option => option.Item1);
                best[(before, last)] = new(before, last, cost + (Penalty * (last - before - 1)), earlier);
            }
        }

        var outliers = best.Count == 0 ? [] : sorted.ToList();
        for (var kept = best.Values.MinBy(choice => choice.Cost - (Penalty * choice.Last)); kept is not null; kept = kept.Earlier)
        {
            outliers.Remove(sorted[kept.Before]);
            outliers.Remove(sorted[kept.Last]);
        }

        return outliers;
    }

    /// <summary>A yield's squared distance from the line between its neighbours, against the root of the term, in units of what is usual.</summary>
    private static double Kink(BondQuote shorter, BondQuote quote, BondQuote longer)
    {
        var (before, after) = (Math.Sqrt(quote.Term) - Math.Sqrt(shorter.Term), Math.Sqrt(longer.Term) - Math.Sqrt(quote.Term));
        var share = before + after > 0 ? before / (before + after) : 0.5;
        var distance = quote.Yield - double.Lerp(shorter.Yield, longer.Yield, share);

        // Three basis points of noise, twice that at the short end, and room for the curve to bend across wide gaps.
        var usual = YieldCurve.BasisPoint * (3 + (3 * Math.Exp(-quote.Term)) + (15 * before * after));
        return distance * distance / (usual * usual * (1 + (share * share) + ((1 - share) * (1 - share))));
    }

    /// <summary>The cheapest way to keep quotes so that these two are the last.</summary>
    private sealed record Choice(int Before, int Last, double Cost, Choice? Earlier);
}

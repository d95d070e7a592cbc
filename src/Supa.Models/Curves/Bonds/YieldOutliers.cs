namespace Supa.Curves;

/// <summary>
/// Finds quotes that put a kink in the run of yields. It fits no curve, so the same bonds are left out for every model.
/// </summary>
internal static class YieldOutliers
{
    // What leaving out one quote costs, against kinks measured in squared units of what is usual.
    private const double Penalty = 6;
    private const int LongestRun = 5;

    // What is usual, in basis points: noise, as much again at the short end, and room to bend across wide gaps.
    private const double Noise = 3;
    private const double Bend = 15;

    /// <summary>
    /// The quotes to leave out so that the kinks in the rest, plus the penalties, are least. The search is exact, by
    /// dynamic programming, because taking out the worst quote first goes wrong where two bad ones are side by side.
    /// </summary>
    public static List<BondQuote> Find(IEnumerable<BondQuote> quotes)
    {
        var sorted = quotes.OrderBy(quote => quote.Term).ToArray();
        if (sorted.Length < 2)
        {
            return [];
        }

        // Every quote after a choice's last is left out too, so the later it ends the less is still to pay.
        var best = CheapestChoices(sorted).MinBy(choice => choice.Cost - (Penalty * choice.Last));

        var outliers = sorted.ToList();
        for (var kept = best; kept is not null; kept = kept.Earlier)
        {
            outliers.Remove(sorted[kept.Before]);
            outliers.Remove(sorted[kept.Last]);
        }

        return outliers;
    }

    /// <summary>One for each pair of quotes that could be kept side by side.</summary>
    private static Choice[] CheapestChoices(BondQuote[] sorted)
    {
        var cheapest = new Dictionary<(int Before, int Last), Choice>();
        for (var last = 1; last < sorted.Length; last++)
        {
            foreach (var before in Predecessors(last))
            {
                cheapest[(before, last)] = EndingWith(before, last);
            }
        }

        return [.. cheapest.Values];

        // The pair either carries on an earlier choice, at the cost of a kink, or is the first to be kept.
        Choice EndingWith(int before, int last)
        {
            Choice CarryingOn(int first)
            {
                var earlier = cheapest[(first, before)];
                return new(before, last, earlier.Cost + Kink(sorted[first], sorted[before], sorted[last]), earlier);
            }

            var afresh = new Choice(before, last, Penalty * before, Earlier: null);
            var choice = Predecessors(before).Select(CarryingOn).Append(afresh).MinBy(option => option.Cost)!;
            var leftOutBetween = last - before - 1;
            return choice with { Cost = choice.Cost + (Penalty * leftOutBetween) };
        }
    }

    /// <summary>The positions that could be the last one kept before this.</summary>
    private static IEnumerable<int> Predecessors(int position)
    {
        var count = Math.Min(position, LongestRun + 1);
        return Enumerable.Range(position - count, count);
    }

    /// <summary>
    /// A yield's squared distance from the line between its neighbours, against the root of the term, in units of what
    /// is usual.
    /// </summary>
    private static double Kink(BondQuote shorter, BondQuote quote, BondQuote longer)
    {
        var gapBefore = Math.Sqrt(quote.Term) - Math.Sqrt(shorter.Term);
        var gapAfter = Math.Sqrt(longer.Term) - Math.Sqrt(quote.Term);
        var share = gapBefore + gapAfter > 0 ? gapBefore / (gapBefore + gapAfter) : 0.5;
        var distance = quote.Yield - double.Lerp(shorter.Yield, longer.Yield, share);

        var usual = YieldCurve.BasisPoint * (Noise + (Noise * Math.Exp(-quote.Term)) + (Bend * gapBefore * gapAfter));

        // The neighbours have noise of their own, which the line inherits.
        var varianceFactor = 1 + (share * share) + ((1 - share) * (1 - share));
        return distance * distance / (usual * usual * varianceFactor);
    }

    /// <summary>A way to keep quotes so that these two are the last.</summary>
    private sealed record Choice(int Before, int Last, double Cost, Choice? Earlier);
}

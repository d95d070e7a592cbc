namespace Supa.Curves;

/// <summary>
/// What a reader must be told of a fit: non-convergence, a badly priced bond, and rates that run wild.
/// </summary>
internal static class FitDiagnosis
{
    private const double LargeYieldError = 0.0025;

    // Forwards this far outside the range of the quoted yields and the long-term rate come from the formula, not the
    // market.
    private const double WildMargin = 0.05;

    public static IEnumerable<string> Warnings(
        string model,
        BondMarket market,
        CurveSolution solution,
        YieldCurve curve,
        IReadOnlyList<BondResidual> residuals
    )
    {
        string?[] findings =
        [
            NonConvergence(model, market, solution),
            WorstMiss(model, residuals),
            WildForward(model, market, curve),
        ];
        return findings.OfType<string>();
    }

    private static string? NonConvergence(string model, BondMarket market, CurveSolution solution) =>
        solution.Converged
            ? null
            : Invariant(
                $"{model} did not converge in {solution.Iterations} iterations on {market.Date:O}. "
                    + $"The curve is the last one tried."
            );

    private static string? WorstMiss(string model, IReadOnlyList<BondResidual> residuals)
    {
        var worst = residuals.MaxBy(residual => Math.Abs(residual.YieldError))!;
        var miss = Math.Abs(worst.YieldError);
        return miss > LargeYieldError
            ? Invariant(
                $"{model} misses the yield of the {worst.Quote.Bond} by {miss / YieldCurve.BasisPoint:0} bp. "
                    + $"Check that quote and its neighbours."
            )
            : null;
    }

    private static string? WildForward(string model, BondMarket market, YieldCurve curve)
    {
        var terms = Enumerable.Range(0, YieldCurve.UsualHorizon + 1);
        var forwards = terms.Select(term => curve.Forward(term)).ToArray();
        var firstUndefined = Array.FindIndex(forwards, double.IsNaN);
        if (firstUndefined > 0)
        {
            return Invariant(
                $"{model} has no positive discount factor at {firstUndefined} years, so its rates there are blank. "
                    + $"Do not extrapolate with it."
            );
        }

        double[] anchors =
        [
            .. market.Quotes.Select(quote => quote.Yield),
            curve.LongTermRate ?? market.Quotes[0].Yield,
        ];
        var least = anchors.Min() - WildMargin;
        var most = anchors.Max() + WildMargin;
        double Excess(int term) => Math.Max(least - forwards[term], forwards[term] - most);

        var wildest = terms.MaxBy(Excess);
        return Excess(wildest) > 0
            ? Invariant(
                $"{model} gives a forward rate of {forwards[wildest]:0.0%} at {wildest} years, "
                    + $"far from any quoted yield. Do not rely on it there."
            )
            : null;
    }
}

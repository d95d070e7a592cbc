using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>Chooses p and q by trying every pair within the limits.</summary>
internal static class ArimaSearch
{
    // A fit with a root this near the unit circle often has the best likelihood, and forecasts with false certainty.
    public const double GreatestShockRoot = 0.99;
    private const double GreatestRoot = 0.999;

    public static string CancellingShocks(string subject) =>
        $"The moving average of {subject} has a root on the unit circle, so its shocks all but cancel and its "
        + "intervals may be too narrow. Difference it less, or lower the order.";

    public static ArimaFit LowestAicc(IndexSeries series, ArimaOrder limits)
    {
        var orders =
            from lags in Enumerable.Range(0, limits.Lags + 1)
            from movingAverages in Enumerable.Range(0, limits.MovingAverages + 1)
            select limits with
            {
                Lags = lags,
                MovingAverages = movingAverages,
                ChoosesByAicc = false,
            };
        ArimaOrder[] possible = [.. orders.Where(order => order.CanBeFittedTo(series.Known))];
        var fitters = Workers.Map(possible, order => new ArimaFitter(series, order));

        // White noise has no roots and needs no climb, so there is always one to choose.
        var bestFirst = fitters.Where(fitter => fitter.HasPeak).OrderBy(fitter => fitter.Aicc);
        Guard.Require(
            bestFirst.First().Aicc < double.PositiveInfinity,
            $"{series.Known} {series.Subject} are too few to choose an order by AICc. Use more, or give the order."
        );
        return bestFirst.Select(fitter => fitter.Fit()).First(IsClearOfTheEdge);
    }

    private static bool IsClearOfTheEdge(ArimaFit fit) =>
        fit.Process.Recursion is { LargestRoot: <= GreatestRoot, LargestShockRoot: <= GreatestShockRoot };
}

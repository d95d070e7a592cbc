using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Papers;

/// <summary>
/// A bar of Chart F: mean wage-deflated totals over retirement, before tax, in runs that spend alike.
/// </summary>
/// <param name="Pension">The Age Pension.</param>
/// <param name="Private">Drawdowns of private savings.</param>
internal sealed record SpendingBand(Estimate Pension, Estimate Private)
{
    /// <summary>The runs whose total spending lies between two of its quantiles.</summary>
    public static SpendingBand Of(Outcome outcome, double from, double to)
    {
        var totals = outcome.WageDeflated;
        var spending = totals.TotalSpending.Values;
        var pension = totals.PensionReceived.Values;
        var tax = totals.TaxPaid.Values;

        var least = totals.TotalSpending.Quantile(from).Value;
        var most = totals.TotalSpending.Quantile(to).Value;
        var runs = Enumerable.Range(0, spending.Count).Where(run => spending[run] >= least && spending[run] <= most);

        var pensions = Distribution.Of("Pension", runs.Select(run => pension[run]));
        var drawdowns = Distribution.Of("Private", runs.Select(run => spending[run] + tax[run] - pension[run]));
        return new(pensions.Mean, drawdowns.Mean);
    }
}

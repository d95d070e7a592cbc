using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// The annuity share with the highest starting certainty equivalent. The means test can give it several peaks, so the
/// whole range is scanned, and then each peak that could be the highest is scanned more finely.
/// </summary>
internal sealed class AnnuitySearch(ProblemPlan plan, SolverOptions options)
{
    // Shares are whole numbers of these parts. The first scan is in twentieths, and each later one five times finer.
    private const int Parts = 2_500;
    private const int FirstSpacing = 125;
    private const int Zoom = 5;

    // A peak that the first scan finds lower than the best by more than this cannot overtake it.
    private const double Contending = 0.005;

    private readonly Dictionary<int, double> equivalents = [];

    public double BestShare()
    {
        Try(Enumerable.Range(0, (Parts / FirstSpacing) + 1).Select(i => i * FirstSpacing));
        var highest = equivalents.Values.Max();
        int[] peaks =
        [
            .. equivalents.Keys.Where(parts => IsPeak(parts) && equivalents[parts] >= highest * (1 - Contending)),
        ];

        return (double)BestOf(peaks.Select(Climb)) / Parts;
    }

    // Of a level stretch, only the first share counts.
    private bool IsPeak(int parts) =>
        equivalents[parts] > equivalents.GetValueOrDefault(parts - FirstSpacing, -1)
        && equivalents[parts] >= equivalents.GetValueOrDefault(parts + FirstSpacing, -1);

    private int Climb(int peak)
    {
        for (var spacing = FirstSpacing / Zoom; spacing > 0; spacing /= Zoom)
        {
            var around = Enumerable.Range(1 - Zoom, (2 * Zoom) - 1).Select(i => peak + (i * spacing));
            int[] shares = [.. around.Where(parts => parts is >= 0 and <= Parts)];
            Try(shares);
            peak = BestOf(shares);
        }

        return peak;
    }

    private int BestOf(IEnumerable<int> shares) => shares.Order().MaxBy(parts => equivalents[parts]);

    private void Try(IEnumerable<int> shares)
    {
        int[] untried = [.. shares.Where(parts => !equivalents.ContainsKey(parts))];
        foreach (var (parts, equivalent) in untried.Zip(Workers.Map(untried, EquivalentOf, options.ForWorkers)))
        {
            equivalents[parts] = equivalent;
        }
    }

    private double EquivalentOf(int parts)
    {
        var bought = plan.Buying((double)parts / Parts);
        var grid = BalanceGrid.For(bought, options);

        // The peak is so flat that the coarsest grid's errors could move it.
        var induction = new BackwardInduction(bought, grid.Level > 0 ? grid : grid.Finer());
        return induction.Solve(options.ForWorkers with { Threads = 1 }).Start.CertaintyEquivalent;
    }
}

namespace Supa.Mortality;

/// <summary>
/// Finds the spline penalties with the lowest BIC, by a compass search over their logarithms to within 8%.
/// </summary>
internal sealed class PenaltySearch
{
    private const double ShortestReach = 0.03;

    private static readonly Point Origin = new(LogAge: 2, LogYear: 2);

    private readonly PSplineFitter fitter;
    private readonly FitCells cells;
    private readonly Dictionary<Point, double> tried = [];

    // Each fit starts from where the one before ended.
    private readonly double[] coefficients;

    private PenaltySearch(PSplineFitter fitter, FitCells cells)
    {
        this.fitter = fitter;
        this.cells = cells;
        coefficients = fitter.Start(cells, Origin.Penalties);
    }

    public static SplinePenalties LowestBic(PSplineFitter fitter, FitCells cells)
    {
        var search = new PenaltySearch(fitter, cells);
        var best = Origin;
        var reach = 1.0;
        while (reach > ShortestReach)
        {
            var next = best.Neighbours(reach).FirstOrDefault(point => search.Bic(point) < search.Bic(best), best);
            if (next == best)
            {
                reach /= 2;
            }

            best = next;
        }

        return best.Penalties;
    }

    // The BIC, but for a constant.
    private double Bic(Point point)
    {
        if (!tried.TryGetValue(point, out var bic))
        {
            var fit = fitter.Fit(cells, point.Penalties, coefficients);
            var complexity = Math.Log(cells.Observations) * fit.ParameterCount;
            bic = fit.Converged ? fit.Deviance + complexity : double.PositiveInfinity;
            tried[point] = bic;
        }

        return bic;
    }

    /// <summary>The penalties as powers of ten.</summary>
    private readonly record struct Point(double LogAge, double LogYear)
    {
        private static readonly double Least = Math.Round(Math.Log10(SplinePenalties.Least));
        private static readonly double Greatest = Math.Round(Math.Log10(SplinePenalties.Greatest));

        public SplinePenalties Penalties => new(Math.Pow(10, LogAge), Math.Pow(10, LogYear));

        public Point[] Neighbours(double reach) =>
            [Moved(reach, 0), Moved(0, reach), Moved(-reach, 0), Moved(0, -reach)];

        private Point Moved(double age, double year) =>
            new(Math.Clamp(LogAge + age, Least, Greatest), Math.Clamp(LogYear + year, Least, Greatest));
    }
}

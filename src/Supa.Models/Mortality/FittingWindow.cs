namespace Supa.Mortality;

/// <summary>A run of years to which Lee-Carter might be fitted, scored as Booth, Maindonald and Smith (2002) propose.</summary>
/// <param name="Years">The years.</param>
/// <param name="DevianceRatio">The mean deviance with a straight-line period index, over that with a free one. Near 1, the trend was steady.</param>
public sealed record FittingWindow(Years Years, double DevianceRatio)
{
    /// <summary>Every window that ends in the surface's last year, best first.</summary>
    /// <param name="surface">The data.</param>
    /// <param name="shortest">The fewest years that a window may have.</param>
    public static IReadOnlyList<FittingWindow> Rank(MortalitySurface surface, int shortest = 20)
    {
        Guard.InRange(shortest, 5, surface.Years.Count, "The shortest window, in years,");
        return
        [
            .. surface.Years.SkipLast(shortest - 1)
                .Select(first => Score(surface.Slice(surface.Ages, Years.From(first, surface.Years.Last))))
                .OrderBy(window => window.DevianceRatio),
        ];
    }

    private static FittingWindow Score(MortalitySurface surface)
    {
        var (model, cells) = (LeeCarter.BoothMaindonaldSmith(surface), FitCells.Of(surface, MortalityModel.M1));
        var (ages, mean, middle) = (surface.Ages.Count, model.PeriodIndex.Average(), (surface.Years.Count - 1) / 2.0);
        double Deviance(Func<int, double> index) => cells.Weighted.Sum(cell =>
            Math.Pow(cells.DevianceResidual(cell, Math.Exp(model.AgeLevel[cell % ages] + (model.AgeResponse[cell % ages] * index(cell / ages)))), 2));
        return new(surface.Years, Deviance(t => mean + (model.Drift.Value * (t - middle))) / ages / (Deviance(t => model.PeriodIndex[t]) / (ages - 1)));
    }
}

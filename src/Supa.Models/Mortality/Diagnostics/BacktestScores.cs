namespace Supa.Mortality;

/// <summary>How a forecast fared over some of a back-test's cells.</summary>
internal sealed record BacktestScores(IReadOnlyList<BacktestCell> Cells)
{
    public Years Years => Years.From(Cells.Min(cell => cell.Year), Cells.Max(cell => cell.Year));

    public double Coverage => (double)Cells.Count(cell => cell.Covered) / Cells.Count;

    public double CoverageWithNoise => (double)Cells.Count(cell => cell.CoveredWithNoise) / Cells.Count;

    public double Bias => Cells.Average(cell => cell.Error);

    public double MeanAbsoluteError => Cells.Average(cell => Math.Abs(cell.Error));
}

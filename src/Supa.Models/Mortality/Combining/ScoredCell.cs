namespace Supa.Mortality;

/// <summary>
/// One back-tested cell, on the scale ln(q + ½ / exposure). The half death keeps an empty cell finite.
/// </summary>
/// <param name="Year">The year forecast.</param>
/// <param name="Ahead">How many years that is after the fit.</param>
/// <param name="Error">The median less the outcome.</param>
/// <param name="IsCovered">Whether the outcome was within the interval that allows for Poisson noise.</param>
/// <param name="IntervalScore">That interval's width, plus 2 / (1 − level) times any miss.</param>
internal readonly record struct ScoredCell(int Year, int Ahead, double Error, bool IsCovered, double IntervalScore)
{
    public static ScoredCell[] Of(MortalityBacktest backtest, MortalitySurface outcome)
    {
        return [.. backtest.Cells.Select(Score)];

        ScoredCell Score(BacktestCell cell)
        {
            var halfDeath = 0.5 / outcome.Exposure(cell.Age, cell.Year);
            double Scaled(double q) => Math.Log(q + halfDeath);
            var observed = Scaled(cell.Observed);
            var lower = Scaled(cell.IntervalWithNoise.Lower);
            var upper = Scaled(cell.IntervalWithNoise.Upper);

            var miss = Math.Max(0, lower - observed) + Math.Max(0, observed - upper);
            var intervalScore = upper - lower + (2 * miss / (1 - backtest.Level));
            var ahead = cell.Year - outcome.Years.First + 1;
            return new(cell.Year, ahead, Scaled(cell.Median) - observed, cell.CoveredWithNoise, intervalScore);
        }
    }
}

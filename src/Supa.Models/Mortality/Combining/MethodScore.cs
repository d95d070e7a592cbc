namespace Supa.Mortality;

/// <summary>
/// How one method fared in a <see cref="RollingBacktest"/>. Errors are in log death probabilities, so 0.05 is about 5%.
/// Each is NaN if it failed in every window.
/// </summary>
public sealed class MethodScore
{
    internal MethodScore(string name, int windows, IEnumerable<ScoredCell> cells)
    {
        Name = name;
        Windows = windows;
        Cells = [.. cells];
    }

    /// <summary>The method.</summary>
    public string Name { get; }

    /// <summary>The number of windows in which it gave a forecast.</summary>
    public int Windows { get; }

    /// <summary>The mean error of the median. It is positive where mortality fell faster than forecast.</summary>
    public double Bias => Mean(cell => cell.Error);

    /// <summary>The root of the median's mean squared error.</summary>
    public double RootMeanSquareError => Math.Sqrt(Mean(cell => cell.Error * cell.Error));

    /// <summary>The share of outcomes within the intervals, which allow for Poisson noise.</summary>
    public double Coverage => Mean(cell => cell.IsCovered ? 1 : 0);

    /// <summary>The mean of an interval's width plus 2 / (1 − level) times any miss. Lower is better.</summary>
    public double IntervalScore => Mean(cell => cell.IntervalScore);

    internal ScoredCell[] Cells { get; }

    /// <summary>The scores of just the forecasts that were made so many years ahead.</summary>
    public MethodScore Ahead(int years) => new(Name, Windows, Cells.Where(cell => cell.Ahead == years));

    private double Mean(Func<ScoredCell, double> value) => Cells.Length > 0 ? Cells.Average(value) : double.NaN;
}

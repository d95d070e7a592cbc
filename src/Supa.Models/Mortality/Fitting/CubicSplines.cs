namespace Supa.Mortality;

/// <summary>Evenly spaced cubic B-splines at consecutive whole numbers. Four of them are not zero at each point.</summary>
internal sealed class CubicSplines
{
    public const int Order = 4;

    private const double Margin = 0.01;

    public CubicSplines(int points, int intervals)
    {
        (Count, First, Values) = (intervals + Order - 1, new int[points], new double[points][]);
        for (var point = 0; point < points; point++)
        {
            var position = intervals * (((double)point / (points - 1)) + Margin) / (1 + (2 * Margin));
            First[point] = (int)position;
            var (u, v) = (position - First[point], 1 - position + First[point]);
            Values[point] = [v * v * v / 6, ((3 * u * u * (u - 2)) + 4) / 6, ((3 * v * v * (v - 2)) + 4) / 6, u * u * u / 6];
        }
    }

    public int Count { get; }

    /// <summary>The first spline that is not zero at each point.</summary>
    public int[] First { get; }

    /// <summary>The four values at each point.</summary>
    public double[][] Values { get; }

    public double At(int spline, int point) => spline - First[point] is >= 0 and < Order and var offset ? Values[point][offset] : 0;
}

namespace Supa.Mortality;

/// <summary>
/// Evenly spaced cubic B-splines at consecutive whole numbers. Four of them are not zero at each point.
/// </summary>
internal sealed class CubicSplines
{
    public const int Order = 4;

    // The share by which the knots reach beyond the points at each end.
    private const double Margin = 0.01;

    public CubicSplines(int points, int intervals)
    {
        Points = points;
        Count = intervals + Order - 1;
        First = new int[points];
        Values = new double[points][];
        for (var point = 0; point < points; point++)
        {
            var share = (double)point / (points - 1);
            var position = intervals * (share + Margin) / (1 + (2 * Margin));
            First[point] = (int)position;

            var pastKnot = position - First[point];
            var toNextKnot = 1 - position + First[point];
            Values[point] = [Tail(toNextKnot), Hump(pastKnot), Hump(toNextKnot), Tail(pastKnot)];
        }
    }

    public int Points { get; }

    public int Count { get; }

    /// <summary>The first spline that is not zero at each point.</summary>
    public int[] First { get; }

    /// <summary>The four values at each point.</summary>
    public double[][] Values { get; }

    public double At(int spline, int point)
    {
        var offset = spline - First[point];
        return offset is >= 0 and < Order ? Values[point][offset] : 0;
    }

    // A spline within one interval of its peak, at a distance u from it.
    private static double Hump(double u) => ((3 * u * u * (u - 2)) + 4) / 6;

    // A spline within one interval of its end, at a distance u from it.
    private static double Tail(double u) => u * u * u / 6;
}

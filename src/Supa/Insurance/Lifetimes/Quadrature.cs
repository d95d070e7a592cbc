using MathNet.Numerics.Integration;

namespace Supa.Insurance;

/// <summary>
/// Turns an integral over time into a sum, so that a continuous benefit is a list of cash flows like any other.
/// </summary>
internal static class Quadrature
{
    private const int Order = 8;

    // A stretch is halved while the rule misses its chance of death by more than this.
    private const double Tolerance = 1e-13;

    private static readonly GaussLegendreRule Rule = new(0, 1, Order);

    /// <summary>Gauss-Legendre points between two times, with the years that each stands for.</summary>
    public static IEnumerable<Point> Between(double start, double end) =>
        Enumerable
            .Range(0, Order)
            .Select(i => new Point(double.Lerp(start, end, Rule.GetAbscissa(i)), (end - start) * Rule.GetWeight(i)));

    /// <summary>Points over some whole years of a lifetime, with the chance of death that each stands for.</summary>
    public static IEnumerable<Point> Over(Lifetime lifetime, int firstYear, int years) =>
        from year in Enumerable.Range(firstYear, years)
        from stretch in Smooth(lifetime, year, year + 1)
        from point in Refined(Sample(lifetime, stretch.Start, stretch.End), lifetime)
        select point;

    /// <summary>Cuts a period of a year or less at the birthdays within it.</summary>
    public static IEnumerable<(double Start, double End)> Smooth(Lifetime lifetime, double start, double end)
    {
        var breaks = lifetime.Breaks.Select(part => Math.Floor(start) + part);
        var inside = breaks.Where(time => time > start + Lifetime.Moment && time < end - Lifetime.Moment);
        double[] edges = [start, .. inside.Distinct().Order(), end];
        return edges.Zip(edges.Skip(1));
    }

    // Deaths crowd to one end of a stretch where q is near 1, so only the worse half is ever halved again.
    private static List<Point> Refined(Stretch stretch, Lifetime lifetime)
    {
        List<Point> points = [];
        while (stretch.Error > Tolerance && stretch.End - stretch.Start > Lifetime.Moment)
        {
            var middle = (stretch.Start + stretch.End) / 2;
            var early = Sample(lifetime, stretch.Start, middle);
            var late = Sample(lifetime, middle, stretch.End);
            var isEarlyWorse = early.Error > late.Error;
            points.AddRange((isEarlyWorse ? late : early).Exact());
            stretch = isEarlyWorse ? early : late;
        }

        points.AddRange(stretch.Exact());
        return points;
    }

    private static Stretch Sample(Lifetime lifetime, double start, double end)
    {
        Point WithDeaths(Point point) => point with { Death = point.Years * lifetime.Density(point.Time) };
        var death = Math.Max(0, lifetime.Survival(start) - lifetime.Survival(end));
        return new(start, end, [.. Between(start, end).Select(WithDeaths)], death);
    }

    /// <summary>A time, with the years and the chance of death that it stands for.</summary>
    internal readonly record struct Point(double Time, double Years, double Death = 0);

    private sealed record Stretch(double Start, double End, Point[] Points, double Death)
    {
        private double ByRule { get; } = Points.Sum(point => point.Death);

        public double Error => Math.Abs(ByRule - Death);

        /// <summary>
        /// The points, with chances that sum to the stretch's own. Deaths at one moment have no density.
        /// </summary>
        public IEnumerable<Point> Exact() =>
            Points.Select(point => point with { Death = Death * (ByRule > 0 ? point.Death / ByRule : 1.0 / Order) });
    }
}

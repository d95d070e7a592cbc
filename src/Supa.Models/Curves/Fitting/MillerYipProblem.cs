using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Curves;

/// <summary>The constrained spline's parameters are a, b, d, t1, t2 and t3.</summary>
internal sealed class MillerYipProblem(BondMarket market, MillerYip model) : PricingProblem(market, 3, 6)
{
    private const int Positions = 10;
    private const int FirstKnot = 3;

    // How e, f and g move with each parameter.
    private readonly (double E, double F, double G)[] responses = new (double, double, double)[6];
    private readonly double longestTerm = market.LongestTerm, level = market.Quotes.Average(quote => quote.Yield);
    private MillerYipSpline spline;

    public override Limit[] Limits { get; } =
    [
        Limit.AtLeast(3, model.KnotGap, "t1 is at its least"),
        new(4, 3, model.KnotGap, "t2 is as near to t1 as is allowed"),
        new(5, 4, model.KnotGap, "t3 is as near to t2 as is allowed"),
        Limit.AtMost(5, market.LongestTerm, "t3 is at the longest bond"),
    ];

    /// <summary>Knots at every three of some positions that crowd towards the short end, where curves bend most. Each starts as a straight line.</summary>
    public override IEnumerable<double[]> Grid()
    {
        var gap = model.KnotGap;
        double Knot(int order, int position) => (order * gap) + ((longestTerm - (3 * gap)) * position * position / ((Positions - 1.0) * (Positions - 1)));
        for (var third = 0; third < Positions; third++)
        {
            for (var second = 0; second <= third; second++)
            {
                for (var first = 0; first <= second; first++)
                {
                    yield return [level, (model.LongTermRate - level) / model.ReversionTerm, 0, Knot(1, first), Knot(2, second), Knot(3, third)];
                }
            }
        }
    }

    public override bool AreNeighbours(double[] first, double[] second)
    {
        var reach = 1.5 * Math.Sqrt(longestTerm) / (Positions - 1);
        bool Near(int knot) => Math.Abs(Math.Sqrt(first[knot]) - Math.Sqrt(second[knot])) < reach;
        return Near(FirstKnot) && Near(FirstKnot + 1) && Near(FirstKnot + 2);
    }

    [MethodImpl(Hot)]
    protected override void Prepare(ReadOnlySpan<double> x, bool withShape)
    {
        var t4 = model.ReversionTerm;
        spline = new(x, model.LongTermRate, t4);
        (responses[0], responses[1], responses[2]) = (spline.Solve(0, 0, -1), spline.Solve(0, 0, -t4), spline.Solve(-1, 0, -t4 * t4 * t4));
        ReadOnlySpan<double> coefficients = [spline.E, spline.F, spline.G];
        for (var k = FirstKnot; withShape && k < Count; k++)
        {
            responses[k] = spline.Solve(0, -coefficients[k - FirstKnot], 3 * coefficients[k - FirstKnot] * (t4 - x[k]) * (t4 - x[k]));
        }
    }

    [MethodImpl(Hot)]
    protected override Lanes Price(ReadOnlySpan<(Lanes Term, Lanes Amount)> payments, Span<Lanes> slopes)
    {
        Lanes price = default, linear = default, square = default, fourth = default;
        Lanes fourth1 = default, fourth2 = default, fourth3 = default, cube1 = default, cube2 = default, cube3 = default;
        Lanes a = All(-spline.A), b = All(-spline.B / 2), d = All(-spline.D / 4), e = All(-spline.E / 4), f = All(-spline.F / 4), g = All(-spline.G / 4);
        Lanes t1 = All(spline.T1), t2 = All(spline.T2), t3 = All(spline.T3);
        foreach (ref readonly var payment in payments)
        {
            var t = payment.Term;
            Lanes p1 = Max(t - t1, default), p2 = Max(t - t2, default), p3 = Max(t - t3, default);
            Lanes tt = t * t, c1 = p1 * p1 * p1, c2 = p2 * p2 * p2, c3 = p3 * p3 * p3;
            Lanes q0 = tt * tt, q1 = c1 * p1, q2 = c2 * p2, q3 = c3 * p3;
            var value = payment.Amount * Exp(MultiplyAdd(a, t, MultiplyAdd(b, tt, d * q0)) + MultiplyAdd(e, q1, MultiplyAdd(f, q2, g * q3)));
            price += value;
            linear = MultiplyAdd(value, t, linear);
            square = MultiplyAdd(value, tt, square);
            fourth = MultiplyAdd(value, q0, fourth);
            fourth1 = MultiplyAdd(value, q1, fourth1);
            fourth2 = MultiplyAdd(value, q2, fourth2);
            fourth3 = MultiplyAdd(value, q3, fourth3);
            cube1 = MultiplyAdd(value, c1, cube1);
            cube2 = MultiplyAdd(value, c2, cube2);
            cube3 = MultiplyAdd(value, c3, cube3);
        }

        ReadOnlySpan<Lanes> direct = [-linear, square * -0.5, fourth * -0.25, cube1 * spline.E, cube2 * spline.F, cube3 * spline.G];
        for (var k = 0; k < slopes.Length; k++)
        {
            slopes[k] = direct[k] - (((fourth1 * responses[k].E) + (fourth2 * responses[k].F) + (fourth3 * responses[k].G)) * 0.25);
        }

        return price;
    }
}

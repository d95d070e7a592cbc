using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Curves;

/// <summary>The constrained spline's parameters are a, b, d, t1, t2 and t3.</summary>
internal sealed class MillerYipProblem(BondMarket market, MillerYip model)
    : PricingProblem(market, linearCount: FirstKnot, count: ThirdKnot + 1)
{
    private const int FirstKnot = 3;
    private const int SecondKnot = 4;
    private const int ThirdKnot = 5;
    private const int GridPositions = 10;
    private const double NeighbourSteps = 1.5;

    // How e, f and g move with each parameter.
    private readonly KnotCoefficients[] responses = new KnotCoefficients[ThirdKnot + 1];
    private readonly double longestTerm = market.LongestTerm;
    private readonly double meanYield = market.Quotes.Average(quote => quote.Yield);
    private MillerYipSpline spline;

    public override Limit[] Limits { get; } =
    [
        Limit.AtLeast(FirstKnot, model.KnotGap, "t1 is at its least"),
        new(SecondKnot, FirstKnot, model.KnotGap, "t2 is as near to t1 as is allowed"),
        new(ThirdKnot, SecondKnot, model.KnotGap, "t3 is as near to t2 as is allowed"),
        Limit.AtMost(ThirdKnot, market.LongestTerm, "t3 is at the longest bond"),
    ];

    /// <summary>
    /// Knots at every three of some positions that crowd towards the short end, where curves bend most. Each starts as
    /// a straight line.
    /// </summary>
    public override IEnumerable<double[]> Grid()
    {
        var slope = (model.LongTermRate - meanYield) / model.ReversionTerm;
        for (var third = 0; third < GridPositions; third++)
        {
            for (var second = 0; second <= third; second++)
            {
                for (var first = 0; first <= second; first++)
                {
                    yield return [meanYield, slope, 0, GridKnot(1, first), GridKnot(2, second), GridKnot(3, third)];
                }
            }
        }
    }

    public override bool AreNeighbours(double[] first, double[] second)
    {
        var reach = NeighbourSteps * Math.Sqrt(longestTerm) / (GridPositions - 1);
        bool Near(int knot) => Math.Abs(Math.Sqrt(first[knot]) - Math.Sqrt(second[knot])) < reach;
        return Near(FirstKnot) && Near(SecondKnot) && Near(ThirdKnot);
    }

    /// <summary>Differentiates constraints (2a) to (2c) in a, b and d, and then in each knot.</summary>
    [MethodImpl(Hot)]
    protected override void Prepare(ReadOnlySpan<double> x, bool withShape)
    {
        var t4 = model.ReversionTerm;
        spline = new(x, model.LongTermRate, t4);
        responses[0] = spline.Solve(sum: 0, moment: 0, atReversion: -1);
        responses[1] = spline.Solve(sum: 0, moment: 0, atReversion: -t4);
        responses[2] = spline.Solve(sum: -1, moment: 0, atReversion: -t4 * t4 * t4);
        if (!withShape)
        {
            return;
        }

        ReadOnlySpan<double> coefficients = [spline.E, spline.F, spline.G];
        for (var knot = FirstKnot; knot <= ThirdKnot; knot++)
        {
            var coefficient = coefficients[knot - FirstKnot];
            var toReversion = t4 - x[knot];
            responses[knot] = spline.Solve(sum: 0, -coefficient, 3 * coefficient * toReversion * toReversion);
        }
    }

    [MethodImpl(Hot)]
    protected override Lanes Price(ReadOnlySpan<Payment> payments, Span<Lanes> slopes)
    {
        // The log of the discount factor is minus the integral of equation (1), which has these coefficients.
        var a = All(-spline.A);
        var b = All(-spline.B / 2);
        var d = All(-spline.D / 4);
        var e = All(-spline.E / 4);
        var f = All(-spline.F / 4);
        var g = All(-spline.G / 4);
        var t1 = All(spline.T1);
        var t2 = All(spline.T2);
        var t3 = All(spline.T3);

        // Sums of present value × a power of the term, or of the time past a knot.
        var price = Lanes.Zero;
        var byTerm = Lanes.Zero;
        var bySquare = Lanes.Zero;
        var byFourth = Lanes.Zero;
        var byFourth1 = Lanes.Zero;
        var byFourth2 = Lanes.Zero;
        var byFourth3 = Lanes.Zero;
        var byCube1 = Lanes.Zero;
        var byCube2 = Lanes.Zero;
        var byCube3 = Lanes.Zero;
        foreach (ref readonly var payment in payments)
        {
            var t = payment.Term;
            var past1 = Max(t - t1, default);
            var past2 = Max(t - t2, default);
            var past3 = Max(t - t3, default);
            var square = t * t;
            var cube1 = past1 * past1 * past1;
            var cube2 = past2 * past2 * past2;
            var cube3 = past3 * past3 * past3;
            var fourth = square * square;
            var fourth1 = cube1 * past1;
            var fourth2 = cube2 * past2;
            var fourth3 = cube3 * past3;

            var fromCubic = MultiplyAdd(a, t, MultiplyAdd(b, square, d * fourth));
            var fromKnots = MultiplyAdd(e, fourth1, MultiplyAdd(f, fourth2, g * fourth3));
            var value = payment.Amount * Exp(fromCubic + fromKnots);

            price += value;
            byTerm = MultiplyAdd(value, t, byTerm);
            bySquare = MultiplyAdd(value, square, bySquare);
            byFourth = MultiplyAdd(value, fourth, byFourth);
            byFourth1 = MultiplyAdd(value, fourth1, byFourth1);
            byFourth2 = MultiplyAdd(value, fourth2, byFourth2);
            byFourth3 = MultiplyAdd(value, fourth3, byFourth3);
            byCube1 = MultiplyAdd(value, cube1, byCube1);
            byCube2 = MultiplyAdd(value, cube2, byCube2);
            byCube3 = MultiplyAdd(value, cube3, byCube3);
        }

        // Each parameter moves the price directly, and again through e, f and g.
        ReadOnlySpan<Lanes> direct =
        [
            -byTerm,
            bySquare * -0.5,
            byFourth * -0.25,
            byCube1 * spline.E,
            byCube2 * spline.F,
            byCube3 * spline.G,
        ];
        for (var k = 0; k < slopes.Length; k++)
        {
            var indirect = (byFourth1 * responses[k].E) + (byFourth2 * responses[k].F) + (byFourth3 * responses[k].G);
            slopes[k] = direct[k] - (indirect * 0.25);
        }

        return price;
    }

    /// <summary>
    /// The first, second or third knot: its least value, plus a share of the room that the gaps leave.
    /// </summary>
    private double GridKnot(int order, int position)
    {
        const double lastPosition = GridPositions - 1;
        var room = longestTerm - (3 * model.KnotGap);
        return (order * model.KnotGap) + (room * position * position / (lastPosition * lastPosition));
    }
}

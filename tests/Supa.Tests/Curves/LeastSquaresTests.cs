using System.Runtime.Intrinsics;
using Supa.Curves;

namespace Supa.Tests;

/// <summary>The optimiser's safeguards, which real quotes seldom call on.</summary>
public class LeastSquaresTests
{
    private static readonly BondMarket Market = new(Markets.PricedOn(term => Math.Exp(-0.03 * term)).Quotes.Take(8));

    [Fact]
    public void A_step_that_overshoots_is_taken_back()
    {
        // Newton's method on arctan x runs away from any start beyond 1.39.
        var start = Assert.Single(new LeastSquares(new Arctangent(start: 3), iterationLimit: 50).Starts(most: 1));
        Assert.Equal(0, start[0], 1e-6);
    }

    [Theory]
    [InlineData(2, new double[] { 0, 2 })]
    [InlineData(9, new double[] { 0, 2, 4 })]
    public void Starts_are_the_best_points_that_are_not_neighbours(int most, double[] shapes)
    {
        var starts = new LeastSquares(new Arctangent(start: 0.5), iterationLimit: 50).Starts(most);
        Assert.Equal(shapes, starts.Select(start => start[1]));
    }

    [Fact]
    public void A_parameter_that_moves_no_price_is_left_where_it_was()
    {
        var flat = new LeastSquares(new Arctangent(start: 1e200), iterationLimit: 50).Starts(most: 1);
        Assert.Equal(1e200, Assert.Single(flat)[0]);
    }

    /// <summary>One bond's price is out by arctan x₀, and another's by a thousandth of x₁.</summary>
    private sealed class Arctangent(double start) : PricingProblem(Market, linearCount: 1, count: 2)
    {
        private readonly Vector512<double> quoted = Vector512.Create<double>([
            .. Market.Quotes.Reverse().Select(quote => quote.DirtyPrice / quote.ModifiedDuration),
        ]);

        private double linear;
        private double shape;

        public override Limit[] Limits => [];

        public override IEnumerable<double[]> Grid() =>
            new double[] { 3, 0, 4, 1, 2 }.Select(each => new[] { start, each });

        public override bool AreNeighbours(double[] first, double[] second) => Math.Abs(first[1] - second[1]) < 1.5;

        protected override void Prepare(ReadOnlySpan<double> x, bool withShape)
        {
            linear = x[0];
            shape = x[1];
        }

        protected override Vector512<double> Price(ReadOnlySpan<Payment> payments, Span<Vector512<double>> slopes)
        {
            slopes[0] = Vector512<double>.Zero.WithElement(0, 1 / (1 + (linear * linear)));
            return quoted + Vector512<double>.Zero.WithElement(0, Math.Atan(linear)).WithElement(1, shape / 1000);
        }
    }
}

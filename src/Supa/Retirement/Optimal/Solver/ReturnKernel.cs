using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// The expectation over a year's return at one growth share, as a weighted sum of the utilities at nearby places on the
/// grid. The weights are the same for every balance and age, so the solver's main loop only multiplies and adds.
/// </summary>
internal sealed class ReturnKernel
{
    // Z runs this far each way, and further where high risk aversion dwells on the tail.
    private const double Reach = 5;
    private const double MostExtraReach = 3;

    private const double CoarsestSpacing = 0.4;
    private const double FinestSpacing = 0.025;

    // Each outcome is shared among the two places below it and the two above.
    private const int Stencil = 4;

    private readonly int[] offsets;
    private readonly double[] weights;

    public ReturnKernel(double share, RealReturns returns, BalanceGrid grid, PowerUtility utility)
    {
        var outcomes = Outcomes(share, returns, grid.Step, utility.Power);
        Lowest = (int)Math.Floor(outcomes.Min(outcome => outcome.LogReturn) / grid.Step) - 1;
        Highest = (int)Math.Floor(outcomes.Max(outcome => outcome.LogReturn) / grid.Step) + 2;

        var byOffset = Spread(outcomes, grid.Step, utility.Power);
        offsets = [.. Enumerable.Range(Lowest, byOffset.Length).Where(offset => byOffset[offset - Lowest] != 0)];
        weights = Array.ConvertAll(offsets, offset => byOffset[offset - Lowest]);
    }

    /// <summary>The furthest that the sum reaches down the grid, as an offset.</summary>
    public int Lowest { get; }

    public int Highest { get; }

    public int Terms => offsets.Length;

    /// <summary>
    /// The expected utility of saving each of the <see cref="BalanceGrid.Group"/> balances from a place.
    /// </summary>
    [MethodImpl(Hot)]
    public void Expect(double[] utilities, int place, Span<Lanes> expected)
    {
        // One check of the bounds covers every load below.
        ref var lowest = ref utilities.AsSpan(place + Lowest, Highest - Lowest + BalanceGrid.Group)[0];

        // Four sums at once keep the processor busy while each waits on its own last step.
        var first = Lanes.Zero;
        var second = Lanes.Zero;
        var third = Lanes.Zero;
        var fourth = Lanes.Zero;
        for (var term = 0; term < offsets.Length; term++)
        {
            ref var from = ref Unsafe.Add(ref lowest, offsets[term] - Lowest);
            var weight = All(weights[term]);
            first = MultiplyAdd(Vector512.LoadUnsafe(ref from), weight, first);
            second = MultiplyAdd(Vector512.LoadUnsafe(ref from, 8), weight, second);
            third = MultiplyAdd(Vector512.LoadUnsafe(ref from, 16), weight, third);
            fourth = MultiplyAdd(Vector512.LoadUnsafe(ref from, 24), weight, fourth);
        }

        expected[0] = first;
        expected[1] = second;
        expected[2] = third;
        expected[3] = fourth;
    }

    /// <summary>
    /// Equally spaced Z with normal weights, about one for each place on the grid. Gauss-Hermite nodes gain nothing
    /// where there are kinks.
    /// </summary>
    private static Outcome[] Outcomes(double share, RealReturns returns, double step, double power)
    {
        var risk = share * returns.GrowthLogSd;
        var spacing = Math.Clamp(step / risk, FinestSpacing, CoarsestSpacing);
        var reach = Reach + Math.Min(MostExtraReach, Math.Abs(power) * risk);
        var eachSide = risk > 0 ? (int)Math.Ceiling(reach / spacing) : 0;

        var outcomes = new Outcome[(2 * eachSide) + 1];
        for (var i = 0; i < outcomes.Length; i++)
        {
            var z = (i - eachSide) * spacing;
            var growth = Scalar.Exp(returns.GrowthLogMean + (returns.GrowthLogSd * z));
            var total = ((1 - share) * (1 + returns.SafeRate)) + (share * growth);
            outcomes[i] = new(Scalar.Log(total), Density: Scalar.Exp(-z * z / 2));
        }

        return outcomes;
    }

    /// <summary>
    /// Cubic interpolation in t = W^(θ / 3). That is exact both for a constant and for W^θ, which are what utility
    /// tends to when the balance is small beside the pension and when it is large.
    /// </summary>
    [MethodImpl(Hot)]
    private double[] Spread(Outcome[] outcomes, double step, double power)
    {
        var bend = power * step / 3;
        double Bent(double places) => Math.Abs(bend) < 1e-7 ? places : Scalar.Exp(bend * places) - 1;
        double[] nodes = [Bent(-1), 0, Bent(1), Bent(2)];

        var allDensity = outcomes.Sum(outcome => outcome.Density);
        var byOffset = new double[Highest - Lowest + 1];
        foreach (var (logReturn, density) in outcomes)
        {
            var places = logReturn / step;
            var below = (int)Math.Floor(places);
            var t = Bent(places - below);
            for (var node = 0; node < Stencil; node++)
            {
                byOffset[below - 1 + node - Lowest] += density / allDensity * Lagrange(nodes, node, t);
            }
        }

        return byOffset;
    }

    [MethodImpl(Hot)]
    private static double Lagrange(double[] nodes, int node, double t)
    {
        var weight = 1.0;
        for (var other = 0; other < nodes.Length; other++)
        {
            weight *= other == node ? 1 : (t - nodes[other]) / (nodes[node] - nodes[other]);
        }

        return weight;
    }

    private readonly record struct Outcome(double LogReturn, double Density);
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;

namespace Supa.Curves;

/// <summary>
/// Equation (3) of Miller and Yip for one market and one shape of curve: the sum of squared price errors over modified
/// durations. Payments are laid out once, eight bonds of like term to a vector. Prices must be nearly linear in the
/// first parameters.
/// </summary>
internal abstract class PricingProblem
{
    private const int Width = 8;

    // Each has an entry for every group of eight bonds, but for the slopes, which have one for every parameter too.
    private readonly Payment[][] payments;
    private readonly Lanes[] prices;
    private readonly Lanes[] residuals;
    private readonly Lanes[] slopes;

    protected PricingProblem(BondMarket market, int linearCount, int count)
    {
        LinearCount = linearCount;
        Count = count;

        // Longest first, so that the part-filled vector is the one with the fewest payments.
        var groups = market.Quotes.Reverse().Chunk(Width).ToArray();
        payments = Array.ConvertAll(groups, WeightedPayments);
        prices = Array.ConvertAll(groups, WeightedPrices);
        residuals = new Lanes[groups.Length];
        slopes = new Lanes[groups.Length * count];
    }

    public int LinearCount { get; }

    public int Count { get; }

    /// <summary>
    /// The constraints on the other parameters, which set the shape. Each of those is on a scale where 1 is a large
    /// step.
    /// </summary>
    public abstract Limit[] Limits { get; }

    /// <summary>Points that cover the shape parameters' range, with rough values for the linear ones.</summary>
    public abstract IEnumerable<double[]> Grid();

    /// <summary>Whether two points of the grid are so near that a search from one stands for both.</summary>
    public abstract bool AreNeighbours(double[] first, double[] second);

    /// <summary>
    /// The objective, with J′J (lower triangle, row-major) and J′r for the first <c>gradient.Length</c> parameters.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public double Evaluate(ReadOnlySpan<double> x, Span<double> normal, Span<double> gradient)
    {
        var size = gradient.Length;
        Prepare(x, withShape: size > LinearCount);

        var squares = Lanes.Zero;
        for (var group = 0; group < payments.Length; group++)
        {
            residuals[group] = prices[group] - Price(payments[group], slopes.AsSpan(group * Count, size));
            squares += residuals[group] * residuals[group];
        }

        for (var i = 0; i < size; i++)
        {
            gradient[i] = SlopeTimesResidual(i);
            for (var j = 0; j <= i; j++)
            {
                normal[(i * size) + j] = SlopeTimesSlope(i, j);
            }
        }

        return Total(squares);
    }

    /// <summary>Takes the parameters for the calls to <see cref="Price"/> that follow.</summary>
    protected abstract void Prepare(ReadOnlySpan<double> x, bool withShape);

    /// <summary>
    /// Eight bonds' weighted prices, and their derivatives in the linear parameters or in all, as
    /// <paramref name="slopes"/> has room.
    /// </summary>
    protected abstract Lanes Price(ReadOnlySpan<Payment> payments, Span<Lanes> slopes);

    /// <summary>
    /// Values in equal ratios from <paramref name="first"/> to <paramref name="last"/>, as logarithms.
    /// </summary>
    protected static double[] LogGrid(double first, double last, int count) =>
        [.. Enumerable.Range(0, count).Select(i => double.Lerp(Math.Log(first), Math.Log(last), i / (count - 1.0)))];

    /// <summary>e^x with the same bits on every processor, which <see cref="Math.Exp"/> does not promise.</summary>
    protected static double PortableExp(double x) => Simd.Exp(Simd.All(x))[0];

    // A fixed order of addition keeps a fit the same at every vector width.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Total(Lanes lanes)
    {
        var half = lanes.GetLower() + lanes.GetUpper();
        var quarter = half.GetLower() + half.GetUpper();
        return quarter[0] + quarter[1];
    }

    private static Lanes WeightedPrices(BondQuote[] group)
    {
        Span<double> weighted = stackalloc double[Width];
        for (var bond = 0; bond < group.Length; bond++)
        {
            weighted[bond] = group[bond].DirtyPrice / group[bond].ModifiedDuration;
        }

        return Vector512.Create<double>(weighted);
    }

    private static Payment[] WeightedPayments(BondQuote[] group)
    {
        var schedules = Array.ConvertAll(group, quote => quote.Bond.CashFlowsFrom(quote.Date));
        var laidOut = new Payment[schedules.Max(schedule => schedule.Length)];
        Span<double> terms = stackalloc double[Width];
        Span<double> amounts = stackalloc double[Width];
        for (var k = 0; k < laidOut.Length; k++)
        {
            for (var bond = 0; bond < group.Length; bond++)
            {
                // A bond that has matured pays nothing.
                var flow = k < schedules[bond].Length ? schedules[bond][k] : default;
                terms[bond] = flow.Term;
                amounts[bond] = flow.Amount / group[bond].ModifiedDuration;
            }

            laidOut[k] = new(Vector512.Create<double>(terms), Vector512.Create<double>(amounts));
        }

        return laidOut;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SlopeTimesResidual(int i)
    {
        var sum = Lanes.Zero;
        for (var group = 0; group < residuals.Length; group++)
        {
            sum = Simd.MultiplyAdd(slopes[(group * Count) + i], residuals[group], sum);
        }

        return Total(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SlopeTimesSlope(int i, int j)
    {
        var sum = Lanes.Zero;
        for (var group = 0; group < residuals.Length; group++)
        {
            sum = Simd.MultiplyAdd(slopes[(group * Count) + i], slopes[(group * Count) + j], sum);
        }

        return Total(sum);
    }

    /// <summary>One payment of each of eight bonds, with its amount over that bond's modified duration.</summary>
    protected readonly struct Payment(Lanes term, Lanes amount)
    {
        public readonly Lanes Term = term;
        public readonly Lanes Amount = amount;
    }
}

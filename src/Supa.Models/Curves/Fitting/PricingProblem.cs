using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;

namespace Supa.Curves;

/// <summary>
/// Equation (3) of Miller and Yip for one market and one shape of curve: the sum of squared price errors over modified durations.
/// Payments are laid out once, eight bonds of like term to a vector. Prices must be nearly linear in the first parameters.
/// </summary>
internal abstract class PricingProblem
{
    private const int Width = 8;

    private readonly (Lanes Term, Lanes Amount)[][] payments;
    private readonly Lanes[] prices, slopes, residuals;

    protected PricingProblem(BondMarket market, int linearCount, int count)
    {
        (LinearCount, Count) = (linearCount, count);

        // Longest first, so that the part-filled vector is the one with the fewest payments.
        var groups = market.Quotes.Reverse().Chunk(Width).ToArray();
        payments = Array.ConvertAll(groups, Lay);
        prices = Array.ConvertAll(groups, group => Vector512.Create([.. group.Select(quote => quote.DirtyPrice / quote.ModifiedDuration), .. new double[Width - group.Length]]));
        (slopes, residuals) = (new Lanes[groups.Length * count], new Lanes[groups.Length]);
    }

    public int LinearCount { get; }

    public int Count { get; }

    /// <summary>The constraints on the other parameters, which set the shape. Each of those is on a scale where 1 is a large step.</summary>
    public abstract Limit[] Limits { get; }

    /// <summary>Points that cover the shape parameters' range, with rough values for the linear ones.</summary>
    public abstract IEnumerable<double[]> Grid();

    /// <summary>Whether two points of the grid are so near that a search from one stands for both.</summary>
    public abstract bool AreNeighbours(double[] first, double[] second);

    /// <summary>The objective, with J′J (lower triangle, row-major) and J′r for the first <c>gradient.Length</c> parameters.</summary>
    [MethodImpl(Simd.Hot)]
    public double Evaluate(ReadOnlySpan<double> x, Span<double> normal, Span<double> gradient)
    {
        var (size, groups, squares) = (gradient.Length, payments.Length, Lanes.Zero);
        Prepare(x, size > LinearCount);
        for (var g = 0; g < groups; g++)
        {
            residuals[g] = prices[g] - Price(payments[g], slopes.AsSpan(g * Count, size));
            squares += residuals[g] * residuals[g];
        }

        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j <= i + 1; j++)
            {
                var sum = Lanes.Zero;
                for (var g = 0; g < groups; g++)
                {
                    sum = Simd.MultiplyAdd(slopes[(g * Count) + i], j > i ? residuals[g] : slopes[(g * Count) + j], sum);
                }

                (j > i ? ref gradient[i] : ref normal[(i * size) + j]) = Total(sum);
            }
        }

        return Total(squares);
    }

    /// <summary>Takes the parameters for the calls to <see cref="Price"/> that follow.</summary>
    protected abstract void Prepare(ReadOnlySpan<double> x, bool withShape);

    /// <summary>Eight bonds' weighted prices, and their derivatives in the linear parameters or in all, as <paramref name="slopes"/> has room.</summary>
    protected abstract Lanes Price(ReadOnlySpan<(Lanes Term, Lanes Amount)> payments, Span<Lanes> slopes);

    /// <summary>Values in equal ratios from <paramref name="first"/> to <paramref name="last"/>, as logarithms.</summary>
    protected static double[] LogGrid(double first, double last, int count) =>
        [.. Enumerable.Range(0, count).Select(i => double.Lerp(Math.Log(first), Math.Log(last), i / (count - 1.0)))];

    // A fixed order of addition keeps a fit the same at every vector width.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Total(Lanes lanes)
    {
        var half = lanes.GetLower() + lanes.GetUpper();
        var quarter = half.GetLower() + half.GetUpper();
        return quarter[0] + quarter[1];
    }

    private static (Lanes Term, Lanes Amount)[] Lay(BondQuote[] group)
    {
        var schedules = Array.ConvertAll(group, quote => quote.Bond.Payments(quote.Date));
        var laid = new (Lanes, Lanes)[schedules.Max(schedule => schedule.Count)];
        Span<double> terms = stackalloc double[Width], amounts = stackalloc double[Width];
        for (var k = 0; k < laid.Length; k++)
        {
            for (var j = 0; j < group.Length; j++)
            {
                var (date, amount) = k < schedules[j].Count ? schedules[j][k] : (group[j].Date, 0);
                (terms[j], amounts[j]) = ((date.DayNumber - group[j].Date.DayNumber) / Bond.DaysInYear, amount / group[j].ModifiedDuration);
            }

            laid[k] = (Vector512.Create<double>(terms), Vector512.Create<double>(amounts));
        }

        return laid;
    }
}

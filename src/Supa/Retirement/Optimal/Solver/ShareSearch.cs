using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// The best growth share for each amount saved. Shares are tried across the whole range, since there can be more than
/// one peak, and the best is then polished on a quartic through its neighbours.
/// </summary>
internal sealed class ShareSearch
{
    private const int Vectors = BalanceGrid.Group / 8;
    private const int FewestGaps = 6;
    private const int MostGaps = 40;
    private const int Window = 5;
    private const int NewtonSteps = 2;

    private readonly PowerUtility utility;
    private readonly double[] shares;
    private readonly ReturnKernel[] kernels;

    public ShareSearch(RetirementProblem problem, BalanceGrid grid, PowerUtility utility)
    {
        this.utility = utility;
        shares = SharesToTry(problem, grid.Step);
        kernels = Array.ConvertAll(shares, share => new ReturnKernel(share, problem.Returns, grid, utility));
        PlacesBelow = Math.Max(0, -kernels.Min(kernel => kernel.Lowest));
        PlacesAbove = Math.Max(1, kernels.Max(kernel => kernel.Highest));
        Terms = kernels.Sum(kernel => kernel.Terms);
    }

    /// <summary>How far beyond the grid's bottom edge a year's return can take a balance.</summary>
    public int PlacesBelow { get; }

    public int PlacesAbove { get; }

    /// <summary>The multiplications for each balance and age.</summary>
    public int Terms { get; }

    /// <summary>Searches for some whole groups of savings.</summary>
    /// <param name="utilities">The mean yearly utility of ending the year with each balance.</param>
    /// <param name="place">Where the first of the savings stands among those balances.</param>
    /// <param name="worths">Set to the level spending in later years that each is worth.</param>
    /// <param name="bestShares">Set to the share that makes it so.</param>
    [MethodImpl(Hot)]
    public void Search(double[] utilities, int place, Span<double> worths, Span<double> bestShares)
    {
        Span<Lanes> expected = stackalloc Lanes[kernels.Length * Vectors];
        for (var group = 0; group < worths.Length; group += BalanceGrid.Group)
        {
            for (var tried = 0; tried < kernels.Length; tried++)
            {
                kernels[tried].Expect(utilities, place + group, expected[(tried * Vectors)..]);
            }

            for (var vector = 0; vector < Vectors; vector++)
            {
                var best = Best(expected[vector..]);
                var first = group + (vector * Lanes.Count);
                Exp(best.LogWorth).CopyTo(worths[first..]);
                best.Share.CopyTo(bestShares[first..]);
            }
        }
    }

    /// <summary>There are more for more risk or a finer grid, and they crowd towards both bounds.</summary>
    private static double[] SharesToTry(RetirementProblem problem, double step)
    {
        var returns = problem.Returns;
        var most = problem.MaxGrowthShare;
        var risk = most * returns.GrowthLogSd;
        if (risk < 1e-9)
        {
            return [Scalar.Exp(returns.GrowthLogMean) > 1 + returns.SafeRate ? most : 0];
        }

        var gaps = (int)Math.Clamp(4 * Math.Sqrt(risk / step), FewestGaps, MostGaps);
        var evenlySpaced = Enumerable.Range(0, gaps + 1).Select(i => (double)i / gaps);
        return [.. evenlySpaced.Select(t => most * (t * t * (3 - (2 * t))))];
    }

    /// <param name="expected">Each share's expected utility, <see cref="Vectors"/> apart.</param>
    [MethodImpl(Hot)]
    private Peak Best(ReadOnlySpan<Lanes> expected)
    {
        var highest = expected[0];
        var winner = Lanes.Zero;
        for (var tried = 1; tried < shares.Length; tried++)
        {
            var isHigher = Above(expected[tried * Vectors], highest);
            highest = Choose(isHigher, expected[tried * Vectors], highest);
            winner = Choose(isHigher, All(tried), winner);
        }

        if (shares.Length == 1)
        {
            return new(All(shares[0]), utility.LogAmount(highest));
        }

        // Neighbouring savings mostly have the same winner, so this polishes once or twice.
        var share = Lanes.Zero;
        var logWorth = Lanes.Zero;
        for (var tried = 0; tried < shares.Length; tried++)
        {
            var hasWon = Vector512.Equals(winner, All(tried));
            if (Any(hasWon))
            {
                var peak = Polish(expected, tried);
                share |= hasWon & peak.Share;
                logWorth |= hasWon & peak.LogWorth;
            }
        }

        return new(share, logWorth);
    }

    /// <summary>Newton's method on the logarithm of the worth, which is nearly a parabola in the share.</summary>
    [MethodImpl(Hot)]
    private Peak Polish(ReadOnlySpan<Lanes> expected, int winner)
    {
        var first = Math.Clamp(winner - (Window / 2), 0, shares.Length - Window);
        var nodes = shares.AsSpan(first, Window);
        Span<Lanes> terms = stackalloc Lanes[Window];
        for (var i = 0; i < Window; i++)
        {
            terms[i] = utility.LogAmount(expected[(first + i) * Vectors]);
        }

        var tried = new Peak(All(shares[winner]), terms[winner - first]);
        DivideDifferences(nodes, terms);

        var least = All(shares[Math.Max(winner - 1, 0)]);
        var most = All(shares[Math.Min(winner + 1, shares.Length - 1)]);
        var share = tried.Share;
        var curve = Evaluate(nodes, terms, share);
        for (var step = 0; step < NewtonSteps; step++)
        {
            var move = Above(Lanes.Zero, curve.Bend) & (curve.Slope / curve.Bend);
            var next = Min(Max(share - move, least), most);
            if (next == share)
            {
                break;
            }

            share = next;
            curve = Evaluate(nodes, terms, share);
        }

        var isBetter = Above(curve.Value, tried.LogWorth);
        return new(Choose(isBetter, share, tried.Share), Choose(isBetter, curve.Value, tried.LogWorth));
    }

    /// <summary>Turns values at the nodes into the terms of Newton's form of the polynomial through them.</summary>
    [MethodImpl(Hot)]
    private static void DivideDifferences(ReadOnlySpan<double> nodes, Span<Lanes> terms)
    {
        for (var order = 1; order < Window; order++)
        {
            for (var i = Window - 1; i >= order; i--)
            {
                terms[i] = (terms[i] - terms[i - 1]) * (1 / (nodes[i] - nodes[i - order]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Curve Evaluate(ReadOnlySpan<double> nodes, ReadOnlySpan<Lanes> terms, Lanes share)
    {
        var value = terms[Window - 1];
        var slope = Lanes.Zero;
        var bend = Lanes.Zero;
        for (var i = Window - 2; i >= 0; i--)
        {
            var gap = share - All(nodes[i]);
            bend = MultiplyAdd(bend, gap, slope + slope);
            slope = MultiplyAdd(slope, gap, value);
            value = MultiplyAdd(value, gap, terms[i]);
        }

        return new(value, slope, bend);
    }

    private readonly record struct Peak(Lanes Share, Lanes LogWorth);

    private readonly record struct Curve(Lanes Value, Lanes Slope, Lanes Bend);
}

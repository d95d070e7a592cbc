using System.Runtime.CompilerServices;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Curves;

/// <summary>
/// The damped step that keeps within a problem's limits, found by holding and releasing one limit at a time (Murty's
/// rule).
/// </summary>
internal sealed class LimitedStep(PricingProblem problem)
{
    /// <summary>
    /// Scales the diagonal of J′J, to keep a step defined where two linear parameters do the same job, as Svensson's
    /// humps do when their times meet.
    /// </summary>
    public const double Ridge = 1 + 2e-15;

    private const double AllowedBreach = 1e-10;

    private readonly int count = problem.Count;
    private readonly int linearCount = problem.LinearCount;
    private readonly Limit[] limits = problem.Limits;
    private readonly Limit[] held = new Limit[problem.Limits.Length];

    /// <summary>
    /// Moves a step as little as the factored matrix allows, so that it uses up exactly the slack of each held limit.
    /// </summary>
    /// <returns>
    /// False if the limits cannot all be held. Otherwise, each one's Lagrange multiplier has been written.
    /// </returns>
    [MethodImpl(Simd.Hot)]
    public static bool TryHold(
        ReadOnlySpan<double> factor,
        ReadOnlySpan<Limit> held,
        ReadOnlySpan<double> slacks,
        Span<double> step,
        Span<double> multipliers
    )
    {
        var size = step.Length;

        // How the step answers a unit push from each limit, and how that push moves each other limit.
        Span<double> responses = stackalloc double[held.Length * size];
        Span<double> coupling = stackalloc double[held.Length * held.Length];
        for (var k = 0; k < held.Length; k++)
        {
            var response = responses.Slice(k * size, size);
            for (var i = 0; i < size; i++)
            {
                response[i] = held[k].Coefficient(i);
            }

            Cholesky.Solve(factor, response);
            multipliers[k] = -slacks[k] - held[k].Difference(step);
            for (var j = 0; j <= k; j++)
            {
                coupling[(k * held.Length) + j] = held[j].Difference(response);
            }
        }

        if (!Cholesky.Factor(coupling, held.Length))
        {
            return false;
        }

        Cholesky.Solve(coupling, multipliers);
        for (var k = 0; k < held.Length; k++)
        {
            for (var i = 0; i < size; i++)
            {
                step[i] += multipliers[k] * responses[(k * size) + i];
            }
        }

        return true;
    }

    /// <summary>Writes the step from x, given J′J and J′r there. Only the shape parameters are damped.</summary>
    [MethodImpl(Simd.Hot)]
    public bool TryFind(
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> normal,
        ReadOnlySpan<double> gradient,
        double damping,
        Span<double> step
    )
    {
        Span<double> factor = stackalloc double[count * count];
        Span<double> freeStep = stackalloc double[count];
        Span<double> slacks = stackalloc double[limits.Length];
        Span<double> multipliers = stackalloc double[limits.Length];

        normal.CopyTo(factor);
        for (var i = 0; i < count; i++)
        {
            var diagonal = (i * count) + i;
            factor[diagonal] = (factor[diagonal] * Ridge) + (i < linearCount ? 0 : damping);
        }

        if (!Cholesky.Factor(factor, count))
        {
            return false;
        }

        gradient.CopyTo(freeStep);
        Cholesky.Solve(factor, freeStep);

        // One bit for each limit. The rule never returns to a set, so it needs no more tries than there are sets.
        var heldSet = 0;
        for (var attempt = 0; attempt < 1 << limits.Length; attempt++)
        {
            var heldCount = Gather(heldSet, x, slacks);
            freeStep.CopyTo(step);
            if (!TryHold(factor, held.AsSpan(0, heldCount), slacks, step, multipliers[..heldCount]))
            {
                return false;
            }

            if (FirstWrong(heldSet, x, step, multipliers) is not { } wrong)
            {
                return true;
            }

            heldSet ^= 1 << wrong;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Contains(int set, int limit) => (set & (1 << limit)) != 0;

    /// <summary>Lists the limits of a set in <see cref="held"/>, with their slacks, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Gather(int heldSet, ReadOnlySpan<double> x, Span<double> slacks)
    {
        var heldCount = 0;
        for (var k = 0; k < limits.Length; k++)
        {
            if (Contains(heldSet, k))
            {
                held[heldCount] = limits[k];
                slacks[heldCount] = limits[k].Slack(x);
                heldCount++;
            }
        }

        return heldCount;
    }

    /// <summary>
    /// The first limit that is held although the step pulls away from it, or is free although the step breaks it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int? FirstWrong(
        int heldSet,
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> step,
        ReadOnlySpan<double> multipliers
    )
    {
        var heldBefore = 0;
        for (var k = 0; k < limits.Length; k++)
        {
            var isHeld = Contains(heldSet, k);
            var slackAfter = limits[k].Slack(x) + limits[k].Difference(step);
            var isWrong = isHeld ? multipliers[heldBefore] < 0 : slackAfter < -AllowedBreach;
            if (isWrong)
            {
                return k;
            }

            heldBefore += isHeld ? 1 : 0;
        }

        return null;
    }
}

using System.Runtime.CompilerServices;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Curves;

/// <summary>
/// The one optimiser behind the curve fitters: Levenberg-Marquardt on the shape parameters, within their limits, with
/// the nearly linear parameters solved again by Gauss-Newton at every trial (variable projection). Iterations allocate
/// nothing.
/// </summary>
internal sealed class LeastSquares(PricingProblem problem, int iterationLimit)
{
    private const double Tolerance = 1e-11;
    private const double ScreeningTolerance = 1e-2;
    private const int LinearIterationLimit = 30;
    private const int HeatIterations = 4;
    private const int FewestFinalists = 4;
    private const int StartsPerFinalist = 6;
    private const double GreatestEasing = 0.2;

    // The objective at which prices agree to rounding, as they do when quotes come from a curve of the fitted shape.
    private const double Exact = 1e-18;

    private readonly int count = problem.Count;
    private readonly int linearCount = problem.LinearCount;
    private readonly LimitedStep limitedStep = new(problem);

    /// <summary>
    /// The best minimum found. A grid ranks narrow valleys badly, so every start runs a short heat, and the leaders go
    /// on to the end.
    /// </summary>
    public Minimum Search(int starts)
    {
        var heats = Starts(starts).Select(start => Minimise(start, Math.Min(HeatIterations, iterationLimit)));
        var places = Math.Max(FewestFinalists, starts / StartsPerFinalist);
        var leaders = heats.OrderBy(heat => heat.Objective).Take(places);
        var minima = leaders.Select(heat => Minimise(heat.Parameters, iterationLimit));
        return minima.MinBy(minimum => minimum.Objective)
            ?? throw Guard.Error(
                $"No curve of this shape comes near the prices. "
                    + $"Check that the yields are in per cent and the prices are for 100 of face value."
            );
    }

    /// <summary>
    /// The best points of the problem's grid, no two of them neighbours, each with its linear parameters fitted.
    /// </summary>
    public List<double[]> Starts(int most)
    {
        var screened = problem.Grid().Select(point => (Point: point, Objective: FitLinear(point, ScreeningTolerance)));
        var bestFirst = screened.Where(at => double.IsFinite(at.Objective)).OrderBy(at => at.Objective);

        var starts = new List<double[]>();
        foreach (var (point, _) in bestFirst)
        {
            if (starts.Count < most && !starts.Exists(start => problem.AreNeighbours(start, point)))
            {
                starts.Add(point);
            }
        }

        return starts;
    }

    /// <summary>The fall in the objective that the quadratic model expects of a step s: 2s′J′r − s′J′Js.</summary>
    [MethodImpl(Simd.Hot)]
    private static double Promised(
        ReadOnlySpan<double> normal,
        ReadOnlySpan<double> gradient,
        ReadOnlySpan<double> step
    )
    {
        var size = step.Length;
        var fall = 0.0;
        for (var i = 0; i < size; i++)
        {
            var rest = gradient[i] - (normal[(i * size) + i] * step[i] / 2);
            for (var j = 0; j < i; j++)
            {
                rest -= normal[(i * size) + j] * step[j];
            }

            fall += 2 * step[i] * rest;
        }

        return fall;
    }

    /// <summary>Solves J′J s = J′r for the step s, and spoils J′J in doing so.</summary>
    /// <returns>The fall that the step promises, or null if there is no such step.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double? GaussNewton(Span<double> normal, ReadOnlySpan<double> gradient, Span<double> step)
    {
        var size = step.Length;
        for (var i = 0; i < size; i++)
        {
            normal[(i * size) + i] *= LimitedStep.Ridge;
        }

        if (!Cholesky.Factor(normal, size))
        {
            return null;
        }

        gradient.CopyTo(step);
        Cholesky.Solve(normal, step);
        var promised = 0.0;
        for (var i = 0; i < size; i++)
        {
            promised += step[i] * gradient[i];
        }

        return promised;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Take(ReadOnlySpan<double> step, Span<double> x)
    {
        for (var i = 0; i < step.Length; i++)
        {
            x[i] += step[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TakeBackHalf(Span<double> step, Span<double> x)
    {
        for (var i = 0; i < step.Length; i++)
        {
            step[i] /= 2;
            x[i] -= step[i];
        }
    }

    [MethodImpl(Simd.Hot)]
    private Minimum Minimise(double[] start, int iterations)
    {
        var x = (double[])start.Clone();
        Span<double> normal = stackalloc double[count * count];
        Span<double> gradient = stackalloc double[count];
        Span<double> step = stackalloc double[count];
        Span<double> trial = stackalloc double[count];

        var objective = problem.Evaluate(x, normal, gradient);
        var damping = (objective / 10) + Exact;
        var dampingGrowth = 2.0;
        for (var iteration = 1; iteration <= iterations; iteration++)
        {
            // The share of the promised fall that the step delivers.
            var gain = double.NaN;
            if (limitedStep.TryFind(x, normal, gradient, damping, step))
            {
                var promised = Promised(normal, gradient, step);
                if (promised <= (Tolerance * objective) + Exact)
                {
                    return new(x, objective, iteration, Converged: true);
                }

                x.CopyTo(trial);
                Take(step, trial);

                // The trial need only be fitted finely enough to measure a hundredth of the promised fall.
                var tolerance = Math.Min(ScreeningTolerance, promised / objective / 100);
                gain = (objective - FitLinear(trial, tolerance)) / promised;
            }

            // Nielsen's rule: ease the damping as far as the quadratic model has earned.
            if (gain > 0)
            {
                trial.CopyTo(x);
                objective = problem.Evaluate(x, normal, gradient);
                var surplus = (2 * gain) - 1;
                damping *= Math.Max(GreatestEasing, 1 - (surplus * surplus * surplus));
                dampingGrowth = 2;
            }
            else
            {
                damping *= dampingGrowth;
                dampingGrowth *= 2;
            }
        }

        return new(x, objective, iterations, Converged: false);
    }

    /// <summary>
    /// Fits the linear parameters in place until the next step promises less than a share of the objective, which it
    /// returns.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private double FitLinear(Span<double> x, double tolerance)
    {
        Span<double> normal = stackalloc double[linearCount * linearCount];
        Span<double> gradient = stackalloc double[linearCount];
        Span<double> step = stackalloc double[linearCount];

        var previous = double.PositiveInfinity;
        for (var iteration = 1; ; iteration++)
        {
            var objective = problem.Evaluate(x, normal, gradient);
            if (iteration == LinearIterationLimit)
            {
                return objective;
            }

            var overshot = iteration > 1 && !(objective <= previous);
            if (overshot)
            {
                TakeBackHalf(step, x);
                continue;
            }

            var promised = GaussNewton(normal, gradient, step);
            if (promised is null || promised <= (Math.Max(tolerance, Tolerance) * objective) + Exact)
            {
                return objective;
            }

            Take(step, x);
            previous = objective;
        }
    }

    /// <summary>Where a search stopped.</summary>
    internal sealed record Minimum(double[] Parameters, double Objective, int Iterations, bool Converged);
}

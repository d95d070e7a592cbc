using System.Runtime.CompilerServices;
using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Curves;

/// <summary>
/// The one optimiser behind the curve fitters: Levenberg-Marquardt on the shape parameters, within their limits, with the nearly linear
/// parameters solved again by Gauss-Newton at every trial (variable projection). Iterations allocate nothing.
/// </summary>
internal sealed class LeastSquares(PricingProblem problem, int iterationLimit)
{
    private const double Tolerance = 1e-11;
    private const double ScreeningTolerance = 1e-2;
    private const int LinearIterationLimit = 30;
    private const int HeatIterations = 4;
    private const int Finalists = 4;

    // The objective at which prices agree to rounding, as they do when quotes come from a curve of the fitted shape.
    private const double Exact = 1e-18;

    // Keeps a step defined where two linear parameters do the same job, as Svensson's humps do when their times meet.
    private const double Ridge = 1 + 2e-15;

    private readonly int count = problem.Count, linearCount = problem.LinearCount;
    private readonly Limit[] limits = problem.Limits, holding = new Limit[problem.Limits.Length];

    /// <summary>The best minimum found. A grid ranks narrow valleys badly, so every start runs a short heat, and the leaders go on to the end.</summary>
    public Minimum Search(int starts) => Starts(starts).Select(start => Minimise(start, Math.Min(HeatIterations, iterationLimit))).OrderBy(heat => heat.Objective).Take(Math.Max(Finalists, starts / 6))
        .Select(heat => Minimise(heat.Parameters, iterationLimit)).MinBy(minimum => minimum.Objective)
        ?? throw Guard.Error($"No curve of this shape comes near the prices. Check that the yields are in per cent and the prices are for 100 of face value.");

    /// <summary>The best points of the problem's grid, no two of them neighbours, each with its linear parameters fitted.</summary>
    public List<double[]> Starts(int most)
    {
        var starts = new List<double[]>();
        var screened = problem.Grid().Select(point => (Point: point, Objective: SolveLinear(point, ScreeningTolerance))).Where(at => double.IsFinite(at.Objective));
        foreach (var (point, _) in screened.OrderBy(at => at.Objective))
        {
            if (starts.Count < most && !starts.Exists(start => problem.AreNeighbours(start, point)))
            {
                starts.Add(point);
            }
        }

        return starts;
    }

    [MethodImpl(Simd.Hot)]
    public Minimum Minimise(double[] start, int iterations)
    {
        var x = (double[])start.Clone();
        Span<double> normal = stackalloc double[count * count], gradient = stackalloc double[count], step = stackalloc double[count], trial = stackalloc double[count];
        var objective = problem.Evaluate(x, normal, gradient);
        double damping = (objective / 10) + Exact, growth = 2;
        for (var iteration = 1; iteration <= iterations; iteration++)
        {
            var gain = double.NaN;
            if (Step(x, normal, gradient, damping, step))
            {
                var promised = Promised(normal, gradient, step);
                if (promised <= (Tolerance * objective) + Exact)
                {
                    return new(x, objective, iteration, Converged: true);
                }

                for (var i = 0; i < count; i++)
                {
                    trial[i] = x[i] + step[i];
                }

                gain = (objective - SolveLinear(trial, Math.Min(ScreeningTolerance, promised / objective / 100))) / promised;
            }

            // Nielsen's rule: ease the damping as far as the quadratic model has earned.
            if (gain > 0)
            {
                trial.CopyTo(x);
                objective = problem.Evaluate(x, normal, gradient);
                var surplus = (2 * gain) - 1;
                (damping, growth) = (damping * Math.Max(0.2, 1 - (surplus * surplus * surplus)), 2);
            }
            else
            {
                (damping, growth) = (damping * growth, growth * 2);
            }
        }

        return new(x, objective, iterations, Converged: false);
    }

    /// <summary>
    /// Large-sample standard errors from s²(J′J)⁻¹, with binding limits held as equalities. A parameter that its limits fix has 0.
    /// All are NaN where the prices do not determine the parameters.
    /// </summary>
    public double[] StandardErrors(double[] x, int observations)
    {
        double[] normal = new double[count * count], errors = new double[count], column = new double[count];
        var binding = Array.FindAll(limits, limit => limit.Binds(x));
        var variance = problem.Evaluate(x, normal, column) / (observations - count + binding.Length);

        // Adding the limits' own squares changes nothing along them, and mends a J′J that is singular only across them.
        foreach (var limit in binding)
        {
            for (var cell = 0; cell < normal.Length; cell++)
            {
                normal[cell] += limit.Coefficient(cell / count) * limit.Coefficient(cell % count);
            }
        }

        var determined = Cholesky.Factor(normal, count);
        for (var i = 0; i < count; i++)
        {
            Array.Clear(column);
            column[i] = 1;
            Cholesky.Solve(normal, column);
            var unconstrained = column[i];
            errors[i] = !determined || !Hold(normal, binding, new double[binding.Length], column, new double[binding.Length]) ? double.NaN
                : column[i] > 1e-9 * unconstrained ? Math.Sqrt(variance * column[i])
                : 0;
        }

        return errors;
    }

    /// <summary>The fall in the objective that the quadratic model expects of a step.</summary>
    [MethodImpl(Simd.Hot)]
    private static double Promised(ReadOnlySpan<double> normal, ReadOnlySpan<double> gradient, ReadOnlySpan<double> step)
    {
        double fall = 0;
        for (var i = 0; i < step.Length; i++)
        {
            var rest = gradient[i] - (normal[(i * step.Length) + i] * step[i] / 2);
            for (var j = 0; j < i; j++)
            {
                rest -= normal[(i * step.Length) + j] * step[j];
            }

            fall += 2 * step[i] * rest;
        }

        return fall;
    }

    /// <summary>Moves a step as little as the factored matrix allows, so that it uses up exactly the slack of each held limit.</summary>
    [MethodImpl(Simd.Hot)]
    private static bool Hold(ReadOnlySpan<double> factor, ReadOnlySpan<Limit> held, ReadOnlySpan<double> slacks, Span<double> step, Span<double> multipliers)
    {
        var size = step.Length;
        Span<double> responses = stackalloc double[held.Length * size], coupling = stackalloc double[held.Length * held.Length];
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
        for (var cell = 0; cell < responses.Length; cell++)
        {
            step[cell % size] += multipliers[cell / size] * responses[cell];
        }

        return true;
    }

    /// <summary>Fits the linear parameters in place until the next step promises less than a share of the objective, which it returns.</summary>
    [MethodImpl(Simd.Hot)]
    private double SolveLinear(Span<double> x, double tolerance)
    {
        Span<double> normal = stackalloc double[linearCount * linearCount], gradient = stackalloc double[linearCount], step = stackalloc double[linearCount];
        var previous = double.PositiveInfinity;
        for (var iteration = 1; ; iteration++)
        {
            var objective = problem.Evaluate(x, normal, gradient);
            if (iteration == LinearIterationLimit)
            {
                return objective;
            }

            if (iteration > 1 && !(objective <= previous))
            {
                // The step overshot, so half of it is taken back.
                for (var i = 0; i < linearCount; i++)
                {
                    x[i] -= step[i] /= 2;
                }

                continue;
            }

            for (var i = 0; i < linearCount; i++)
            {
                normal[(i * linearCount) + i] *= Ridge;
            }

            if (!Cholesky.Factor(normal, linearCount))
            {
                return objective;
            }

            gradient.CopyTo(step);
            Cholesky.Solve(normal, step);
            double promised = 0;
            for (var i = 0; i < linearCount; i++)
            {
                promised += step[i] * gradient[i];
            }

            if (promised <= (Math.Max(tolerance, Tolerance) * objective) + Exact)
            {
                return objective;
            }

            for (var i = 0; i < linearCount; i++)
            {
                x[i] += step[i];
            }

            previous = objective;
        }
    }

    /// <summary>The damped step that keeps within the limits, found by holding and releasing one limit at a time (Murty's rule).</summary>
    [MethodImpl(Simd.Hot)]
    private bool Step(ReadOnlySpan<double> x, ReadOnlySpan<double> normal, ReadOnlySpan<double> gradient, double damping, Span<double> step)
    {
        Span<double> factor = stackalloc double[count * count], free = stackalloc double[count], slacks = stackalloc double[limits.Length], multipliers = stackalloc double[limits.Length];
        normal.CopyTo(factor);
        for (var i = 0; i < count; i++)
        {
            factor[(i * count) + i] = (factor[(i * count) + i] * Ridge) + (i < linearCount ? 0 : damping);
        }

        if (!Cholesky.Factor(factor, count))
        {
            return false;
        }

        gradient.CopyTo(free);
        Cholesky.Solve(factor, free);
        var heldSet = 0;
        for (var pivot = 0; pivot < 1 << limits.Length; pivot++)
        {
            var heldCount = 0;
            for (var k = 0; k < limits.Length; k++)
            {
                if ((heldSet & (1 << k)) != 0)
                {
                    (holding[heldCount], slacks[heldCount]) = (limits[k], limits[k].Slack(x));
                    heldCount++;
                }
            }

            free.CopyTo(step);
            if (!Hold(factor, holding.AsSpan(0, heldCount), slacks, step, multipliers[..heldCount]))
            {
                return false;
            }

            var wrong = 0;
            for (var position = 0; wrong < limits.Length; wrong++)
            {
                if ((heldSet & (1 << wrong)) != 0 ? multipliers[position++] < 0 : limits[wrong].Slack(x) + limits[wrong].Difference(step) < -1e-10)
                {
                    break;
                }
            }

            if (wrong == limits.Length)
            {
                return true;
            }

            heldSet ^= 1 << wrong;
        }

        return false;
    }

    /// <summary>Where a search stopped.</summary>
    internal sealed record Minimum(double[] Parameters, double Objective, int Iterations, bool Converged);
}

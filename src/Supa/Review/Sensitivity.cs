using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Review;

/// <summary>
/// How a result depends on its assumptions. A result is any function of them, so this works for every study.
/// Use one seed throughout: runs then share their scenarios, and differences are far more precise than levels.
/// </summary>
public static class Sensitivity
{
    // A goal is found to within this share of the range searched.
    private const double GoalPrecision = 1e-6;

    /// <summary>A result at each value of one assumption.</summary>
    /// <exception cref="InputException">There are no values.</exception>
    public static Sweep Sweep(
        Quantity assumption,
        IEnumerable<double> values,
        Quantity result,
        Func<double, Estimate> run
    )
    {
        Guard.NotNull(assumption);
        Guard.NotNull(values);
        Guard.NotNull(result);
        Guard.NotNull(run);
        return new(assumption, [.. values], second: null, [0], result, (value, _) => run(value));
    }

    /// <summary>A result at each pair of values of two assumptions.</summary>
    /// <exception cref="InputException">Either assumption has no values.</exception>
    public static Sweep Grid(
        Quantity first,
        IEnumerable<double> firstValues,
        Quantity second,
        IEnumerable<double> secondValues,
        Quantity result,
        Func<double, double, Estimate> run
    )
    {
        Guard.NotNull(first);
        Guard.NotNull(firstValues);
        Guard.NotNull(second);
        Guard.NotNull(secondValues);
        Guard.NotNull(result);
        Guard.NotNull(run);
        return new(first, [.. firstValues], second, [.. secondValues], result, run);
    }

    /// <summary>A result with each of many assumptions moved down and up in turn.</summary>
    public static Tornado Tornado<T>(
        Quantity result,
        T baseline,
        Func<T, Estimate> run,
        params IEnumerable<(string Name, T Low, T High)> changes
    )
    {
        Guard.NotNull(result);
        Guard.NotNull(run);
        Guard.NotNull(changes);
        var bars = changes.Select(change => (change.Name, run(change.Low), run(change.High)));
        return SharedScenarios.During(() => new Tornado(result, run(baseline), bars));
    }

    /// <summary>
    /// The value of an assumption at which a result crosses a target, to a millionth of the range searched.
    /// </summary>
    /// <remarks>
    /// It bisects, because a simulated probability moves in steps and may never equal its target. The standard error is
    /// the result's, over the slope across the nearest tenth of the range.
    /// </remarks>
    /// <exception cref="InputException">
    /// The range runs backwards, the results at its ends do not lie either side of the target, or a result is not a
    /// number.
    /// </exception>
    public static Estimate GoalSeek(Func<double, Estimate> run, double target, double from, double to)
    {
        Guard.NotNull(run);
        Guard.Finite(from, "The start of the search");
        Guard.Finite(to, "The end of the search");
        Guard.Require(from < to, $"The search runs from {from} to {to}. Put the lower value first.");
        return SharedScenarios.During(() => Seek(Remembered(run), target, from, to));
    }

    private static Estimate Seek(Func<double, Estimate> resultAt, double target, double from, double to)
    {
        double Miss(double value) => resultAt(value).Value - target;
        Guard.Require(
            Miss(from) * Miss(to) <= 0,
            $"The result runs from {resultAt(from).Value:G4} to {resultAt(to).Value:G4} between {from} and {to}, "
                + $"and so does not cross {target}. Widen the range."
        );

        var range = new Bracket(from, to);
        var root = Root.Narrow(Miss, range, width: 2 * (GoalPrecision * range.Width))?.Middle;
        if (root is not { } found || double.IsNaN(Miss(found)))
        {
            throw Guard.Error(
                $"The search for {target} did not converge. "
                    + $"Check that the result is a number throughout {from} to {to}."
            );
        }

        return new(found, GoalError(resultAt, found, range));
    }

    private static double GoalError(Func<double, Estimate> resultAt, double root, Bracket range)
    {
        var resultError = resultAt(root).StandardError;
        if (!(resultError > 0))
        {
            return 0;
        }

        var reach = range.Width / 20;
        var below = Math.Max(range.Lower, root - reach);
        var above = Math.Min(range.Upper, root + reach);
        var rise = Math.Abs(resultAt(above).Value - resultAt(below).Value);
        return resultError * (above - below) / rise;
    }

    // Each run may be a whole simulation, so none is made twice.
    private static Func<double, Estimate> Remembered(Func<double, Estimate> run)
    {
        var results = new Dictionary<double, Estimate>();
        return value =>
        {
            if (!results.TryGetValue(value, out var result))
            {
                result = run(value);
                results.Add(value, result);
            }

            return result;
        };
    }
}

using MathNet.Numerics.RootFinding;

namespace Supa.Review;

/// <summary>
/// How a result depends on its assumptions. A result is any function of them, so this works for every study.
/// Use one seed throughout: runs then share their scenarios, and differences are far more precise than levels.
/// </summary>
public static class Sensitivity
{
    private const int MostSteps = 200;

    /// <summary>A result at each value of one assumption.</summary>
    public static Sweep Sweep(Quantity assumption, IEnumerable<double> values, Quantity result, Func<double, Estimate> run) =>
        new(assumption, [.. values], null, [0], result, (value, _) => run(value));

    /// <summary>A result at each pair of values of two assumptions.</summary>
    public static Sweep Grid(Quantity first, IEnumerable<double> firstValues, Quantity second, IEnumerable<double> secondValues, Quantity result, Func<double, double, Estimate> run) =>
        new(first, [.. firstValues], second, [.. secondValues], result, run);

    /// <summary>A result with each of many assumptions moved down and up in turn.</summary>
    public static Tornado Tornado<T>(Quantity result, T baseline, Func<T, Estimate> run, params IEnumerable<(string Name, T Low, T High)> changes) =>
        new(result, run(baseline), [.. changes.Select(change => (change.Name, run(change.Low), run(change.High)))]);

    /// <summary>
    /// The value of an assumption at which a result crosses a target, by bisection between two values that lie either side of it.
    /// Its standard error is the result's, over the slope across the nearest tenth of the range.
    /// </summary>
    public static Estimate GoalSeek(Func<double, Estimate> run, double target, double from, double to)
    {
        Guard.Require(Guard.Finite(from, "The start of the search") < Guard.Finite(to, "The end of the search"), $"The search runs from {from} to {to}. Put the lower value first.");
        var (atFrom, atTo) = (run(from).Value, run(to).Value);
        Guard.Require((atFrom - target) * (atTo - target) <= 0, $"The result runs from {atFrom:G4} to {atTo:G4} between {from} and {to}, and so does not cross {target}. Widen the range.");

        // Only the sign is passed on, because a simulated probability moves in steps and never equals its target.
        var width = 1e-6 * (to - from);
        var found = Bisection.TryFindRoot(value => Math.Sign(run(value).Value - target) * width / 2, from, to, width, MostSteps, out var root);
        Guard.Require(found, $"The search for {target} did not converge. Check that the result is a number throughout {from} to {to}.");
        var (below, above, error) = (Math.Max(from, root - ((to - from) / 20)), Math.Min(to, root + ((to - from) / 20)), run(root).StandardError);
        return new(root, error > 0 ? error * (above - below) / Math.Abs(run(above).Value - run(below).Value) : 0);
    }
}

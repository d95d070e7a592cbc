using Supa.Numerics;

namespace Supa.Curves;

/// <summary>Large-sample standard errors from s²(J′J)⁻¹, with binding limits held as equalities.</summary>
internal static class ParameterErrors
{
    // A parameter counts as fixed once its limits leave it less than this share of its variance.
    private const double LeastFreedom = 1e-9;

    /// <summary>
    /// Each parameter's error at a minimum, or null if its limits fix it or the prices do not determine it.
    /// </summary>
    public static double?[] At(double[] x, PricingProblem problem, int observations)
    {
        var count = problem.Count;
        var binding = Array.FindAll(problem.Limits, limit => limit.Binds(x));
        var normal = new double[count * count];
        var objective = problem.Evaluate(x, normal, gradient: new double[count]);
        var variance = objective / (observations - count + binding.Length);

        // Adding the limits' own squares changes nothing along them, and mends a J′J that is singular only across them.
        foreach (var limit in binding)
        {
            for (var cell = 0; cell < normal.Length; cell++)
            {
                normal[cell] += limit.Coefficient(cell / count) * limit.Coefficient(cell % count);
            }
        }

        var isDetermined = Cholesky.Factor(normal, count);
        return isDetermined ? [.. Enumerable.Range(0, count).Select(Error)] : new double?[count];

        double? Error(int parameter)
        {
            var inverseColumn = new double[count];
            inverseColumn[parameter] = 1;
            Cholesky.Solve(normal, inverseColumn);
            var withoutLimits = inverseColumn[parameter];

            var noSlack = new double[binding.Length];
            var isHeld = LimitedStep.TryHold(normal, binding, noSlack, inverseColumn, new double[binding.Length]);
            var withLimits = inverseColumn[parameter];

            var error = Math.Sqrt(variance * withLimits);
            return isHeld && withLimits > LeastFreedom * withoutLimits && error > 0 ? error : null;
        }
    }
}

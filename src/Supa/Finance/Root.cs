using MathNet.Numerics.RootFinding;

namespace Supa.Finance;

internal static class Root
{
    /// <summary>Where a monotonic function crosses zero, or null if it does not do so between the bounds.</summary>
    public static double? Between(double lower, double upper, Func<double, double> function)
    {
        var (atLower, atUpper) = (function(lower), function(upper));
        if (atLower == 0 || atUpper == 0)
        {
            return atLower == 0 ? lower : upper;
        }

        // MathNet holds the function's value to the same accuracy as the root, so dollars are scaled out of both.
        var size = Math.Min(Math.Abs(atLower), Math.Abs(atUpper));
        double Scaled(double along) => Math.Atan(function(double.Lerp(lower, upper, along)) / size) * 1e-9;
        return (atLower < 0) != (atUpper < 0) && Bisection.TryFindRoot(Scaled, 0, 1, 1e-15, 200, out var root) ? double.Lerp(lower, upper, root) : null;
    }
}

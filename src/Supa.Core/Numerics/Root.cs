using MathNet.Numerics.RootFinding;

namespace Supa.Numerics;

/// <summary>
/// The kit's one root search. Each step gives null where it fails, so that the caller must say what that means.
/// </summary>
internal static class Root
{
    private const int MostSteps = 200;

    /// <summary>The first of some brackets across which the function reaches zero.</summary>
    public static Bracket? Enclose(Func<double, double> function, IEnumerable<Bracket> candidates)
    {
        // Candidates are often laid end to end, and a value can cost a whole simulation.
        var previousUpper = double.NaN;
        var atUpper = double.NaN;
        foreach (var bracket in candidates)
        {
            var atLower = bracket.Lower == previousUpper ? atUpper : function(bracket.Lower);
            atUpper = function(bracket.Upper);
            if (Straddle(atLower, atUpper))
            {
                return bracket;
            }

            previousUpper = bracket.Upper;
        }

        return null;
    }

    /// <summary>
    /// The root of a smooth function, by Brent's method, to a tolerance on the root or on the function.
    /// </summary>
    public static double? Find(Func<double, double> function, Bracket bracket, double tolerance) =>
        Brent.TryFindRoot(function, bracket.Lower, bracket.Upper, tolerance, MostSteps, out var root) ? root : null;

    /// <summary>
    /// Halves a bracket until it is no wider than <paramref name="width"/>, or can shrink no more. Only the function's
    /// sign is used, so it may move in steps, as a simulated probability does, and be in any units.
    /// </summary>
    public static Bracket? Narrow(Func<double, double> function, Bracket bracket, double width = 0)
    {
        var atLower = function(bracket.Lower);
        var atUpper = function(bracket.Upper);
        if (!Straddle(atLower, atUpper))
        {
            return null;
        }

        if (atLower == 0 || atUpper == 0)
        {
            return Bracket.Around(atLower == 0 ? bracket.Lower : bracket.Upper, 0);
        }

        for (var step = 0; step < MostSteps && bracket.Width > width; step++)
        {
            var middle = bracket.Middle;
            if (middle == bracket.Lower || middle == bracket.Upper)
            {
                break;
            }

            var atMiddle = function(middle);
            if (double.IsNaN(atMiddle))
            {
                return null;
            }

            if (atMiddle == 0)
            {
                return Bracket.Around(middle, 0);
            }

            bracket = Straddle(atLower, atMiddle) ? bracket with { Upper = middle } : bracket with { Lower = middle };
        }

        return bracket;
    }

    private static bool Straddle(double first, double second) =>
        (first <= 0 && second >= 0) || (first >= 0 && second <= 0);
}

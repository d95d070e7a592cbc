using Supa.Simulation;

namespace Supa.Insurance;

internal static class TailQuantile
{
    private const int FewestBeyond = 10;
    private const double Rounding = 1e-9;

    /// <summary>
    /// The quantile that sets capital. One that lies beyond nearly every path would be understated, with an error to
    /// match, so it is refused.
    /// </summary>
    public static Estimate Of(Distribution losses, double confidence)
    {
        var tail = 1 - confidence;
        var pathsBeyond = losses.Count * tail;
        Guard.Require(
            pathsBeyond >= FewestBeyond - Rounding,
            $"Capital for a chance of ruin of {tail:0.######%} would rest on fewer than {FewestBeyond} "
                + $"of the {losses.Count:N0} paths. Use more paths or a higher chance."
        );
        return losses.Quantile(confidence);
    }
}

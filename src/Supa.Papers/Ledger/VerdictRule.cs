namespace Supa.Papers;

/// <summary>The one rule that judges every figure. No row has a tolerance of its own.</summary>
internal static class VerdictRule
{
    private const double StandardErrors = 4;
    private const double CloseShare = 0.05;

    // A gap of exactly half a digit must not be failed by binary rounding.
    private const double RoundingSlack = 1 + 1e-9;

    public static Verdict Judge(PrintedValue printed, Estimate computed, double paperError)
    {
        var gap = Math.Abs(computed.Value - printed.Value);
        return gap <= (RoundingSlack * printed.LastDigit / 2) + (StandardErrors * double.Hypot(computed.StandardError, paperError)) ? Verdict.Reproduced
            : gap <= RoundingSlack * CloseShare * Math.Abs(printed.Value) ? Verdict.Close
            : Verdict.Differs;
    }

    public static string Word(this Verdict verdict) => verdict == Verdict.NeedsData ? "needs-data" : verdict.ToString().ToLowerInvariant();

    public static string Word(this Basis basis) => basis.ToString().ToLowerInvariant();
}

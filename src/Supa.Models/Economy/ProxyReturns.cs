namespace Supa.Economy;

/// <summary>
/// Marks returns that stand in for the licensed indexes. The mark is one of a source's doubts, so it follows a history
/// into every table, fit, saved calibration and outcome.
/// </summary>
internal static class ProxyReturns
{
    public const string Warning =
        "Four return series are proxies, built from public data: Australian and international shares, and Australian "
        + "and international bonds. Where they could be compared with the licensed indexes, they understated the "
        + "chance of ruin. See docs/economies.md.";

    /// <summary>What a title ends with, where there is no room for the warning.</summary>
    public const string Mark = " (proxy returns)";

    public static DataSource Marked(DataSource source) => source with { Doubts = [.. source.Doubts, Warning] };

    public static bool AreIn(IEnumerable<DataSource> sources) => sources.Any(source => source.Doubts.Contains(Warning));
}

namespace Supa.Benchmarks;

/// <summary>Distances between the kit's answers and a peer's. A missing or NaN answer is infinitely far.</summary>
internal static class Gaps
{
    /// <summary>The largest difference, as a share of the kit's value, or of 1 if that is more.</summary>
    public static double Relative(IReadOnlyList<double> kit, IReadOnlyList<double> peer)
    {
        static double Gap(double ours, double theirs) => Math.Abs(ours - theirs) / Math.Max(1, Math.Abs(ours));

        return kit.Count == peer.Count ? Largest(kit.Zip(peer, Gap)) : double.PositiveInfinity;
    }

    /// <summary>
    /// The largest difference of independent means in standard errors. The peer gives each mean followed by its error.
    /// </summary>
    public static double InErrors(IReadOnlyList<Estimate> kit, double[] peer)
    {
        double Gap(Estimate ours, int i) =>
            Math.Abs(ours.Value - peer[2 * i]) / double.Hypot(ours.StandardError, peer[(2 * i) + 1]);

        return Largest(kit.Select(Gap));
    }

    private static double Largest(IEnumerable<double> gaps) =>
        gaps.Max(gap => double.IsNaN(gap) ? double.PositiveInfinity : gap);
}

namespace Supa.Mortality;

internal static class IndexChanges
{
    /// <summary>Each value of an index less the one before.</summary>
    public static double[] Of(IReadOnlyList<double> index) =>
        [.. index.Skip(1).Zip(index, (later, earlier) => later - earlier)];
}

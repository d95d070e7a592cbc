namespace Supa.Simulation;

/// <summary>Some of a run's paths, such as those on which a member lives to retire.</summary>
/// <param name="RunPaths">The number of paths in the whole run.</param>
/// <param name="Indexes">The paths covered, in rising order.</param>
internal sealed record PathSubset(int RunPaths, int[] Indexes)
{
    public static PathSubset Where(int runPaths, Func<int, bool> isCovered) =>
        new(runPaths, [.. Enumerable.Range(0, runPaths).Where(isCovered)]);

    public bool Contains(int path) => PlaceOf(path) >= 0;

    /// <summary>A path's place among those covered; negative if it is not covered.</summary>
    public int PlaceOf(int path) => Array.BinarySearch(Indexes, path);
}

using Deedle;
using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>Lays a run's distributions and fans out as rows. Paths count from 0, and years from 1.</summary>
internal static class PathRows
{
    private const int MostRows = 2_000_000;

    /// <summary>
    /// One row for each path. A column has gaps on the paths that it does not cover, or all gaps if null.
    /// </summary>
    public static Frame<int, string> ByPath(params IReadOnlyList<(string Name, Distribution? Values)> columns)
    {
        var given = columns.Select(column => column.Values).OfType<Distribution>().ToArray();
        var paths = RunPaths(given[0]);
        var frame = new FrameBuilder(paths).Add("path", path => path);
        foreach (var (name, distribution) in columns)
        {
            var values = OnEveryPath(distribution, paths);
            frame.Add(name, path => values[path]);
        }

        return frame.Marked(given.SelectMany(distribution => distribution.Warnings));
    }

    /// <summary>The number of paths in the run that a distribution is from.</summary>
    public static int RunPaths(Distribution distribution) => distribution.Subset?.RunPaths ?? distribution.Count;

    /// <summary>How many of a run's first paths a frame by year is to have: those asked for, or all.</summary>
    public static int Wanted(int? asked, int runPaths, int years)
    {
        var paths = Guard.InRange(asked ?? runPaths, 1, runPaths, "The number of paths in the frame");
        var most = Math.Min(Fan.PathLimit, MostRows / Math.Max(1, years));
        Guard.Require(
            paths <= most,
            $"A frame of {years} years holds at most {most:N0} paths, not {paths:N0}. "
                + $"Ask for the first of them, as in ByPathAndYear(paths: {most})."
        );
        return paths;
    }

    private static double[] OnEveryPath(Distribution? distribution, int paths)
    {
        var values = Enumerable.Repeat(double.NaN, paths).ToArray();
        foreach (var (place, path) in (distribution?.PathIndexes ?? []).Index())
        {
            values[path] = distribution![place];
        }

        return values;
    }
}

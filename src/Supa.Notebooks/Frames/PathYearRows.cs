using Deedle;
using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>Builds a frame with a row for each year of each path, path after path.</summary>
internal sealed class PathYearRows
{
    private readonly FrameBuilder frame;
    private readonly int years;

    public PathYearRows(int paths, int years)
    {
        this.years = years;
        frame = new(paths * years);
        Add("path", (path, _) => path);
        Add("year", (_, yearsBefore) => yearsBefore + 1);
    }

    /// <summary>A column from the path, and the years gone by before the row's own.</summary>
    public PathYearRows Add<T>(string name, Func<int, int, T> value)
    {
        frame.Add(name, row => value(row / years, row % years));
        return this;
    }

    /// <summary>A column from a fan's steps in turn, after any that are skipped.</summary>
    public PathYearRows Add(string name, Fan fan, int skipped = 0, Func<double, double>? convert = null)
    {
        var steps = fan.Steps.Skip(skipped).Select(fan.At).ToArray();
        convert ??= value => value;
        return Add(name, (path, yearsBefore) => convert(steps[yearsBefore][path]));
    }

    public Frame<int, string> Marked(IEnumerable<string> warnings) => frame.Marked(warnings);
}

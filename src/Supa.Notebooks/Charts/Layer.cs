using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>
/// One named series on a chart. Positions may be numbers, dates or labels, and a NaN value leaves a gap.
/// </summary>
public sealed record Layer
{
    private Layer(LayerKind kind, string name, object?[] x, IEnumerable<double> y, IEnumerable<double>? upper = null)
    {
        Kind = kind;
        Name = Guard.NotNull(name);
        X = x;
        Y = OneForEachPosition(Guard.NotNull(y));
        Upper = upper is null ? null : OneForEachPosition(upper);
    }

    /// <summary>The name in the legend. Layers with the same name share one entry.</summary>
    public string Name { get; }

    /// <summary>
    /// A place in the theme's palette, for layers that belong together. By default each name has its own.
    /// </summary>
    public int? Colour { get; init; }

    /// <summary>Whether a line is dashed.</summary>
    public bool Dashed { get; init; }

    /// <summary>Whether it is drawn faintly, as for one path among many.</summary>
    public bool Faint { get; init; }

    /// <summary>Whether bars are piled on those of other layers, not set beside them.</summary>
    public bool Stacked { get; init; }

    /// <summary>Whether bars run across the page, with their labels on the vertical axis.</summary>
    public bool Horizontal { get; init; }

    /// <summary>Whether bars share their place with those of other layers.</summary>
    internal bool Overlaid { get; init; }

    internal LayerKind Kind { get; }

    internal object?[] X { get; }

    internal double[] Y { get; }

    /// <summary>A band's upper edge. Its lower is <see cref="Y"/>.</summary>
    internal double[]? Upper { get; }

    /// <summary>A line.</summary>
    /// <exception cref="InputException">There is not one value for each position.</exception>
    public static Layer Line<T>(string name, IEnumerable<T> x, IEnumerable<double> y) =>
        new(LayerKind.Line, name, Positions(x), y);

    /// <summary>The line of a function.</summary>
    public static Layer Line<T>(string name, IEnumerable<T> x, Func<T, double> y)
    {
        Guard.NotNull(y);
        var positions = Guard.NotNull(x).ToArray();

        // The function is often a projection, and the line then a sweep.
        return Line(name, positions, SharedScenarios.During(() => positions.Select(y).ToArray()));
    }

    /// <summary>A line that holds each value until the next.</summary>
    /// <exception cref="InputException">There is not one value for each position.</exception>
    public static Layer Steps<T>(string name, IEnumerable<T> x, IEnumerable<double> y) =>
        new(LayerKind.Steps, name, Positions(x), y);

    /// <summary>Points.</summary>
    /// <exception cref="InputException">There is not one value for each position.</exception>
    public static Layer Points<T>(string name, IEnumerable<T> x, IEnumerable<double> y) =>
        new(LayerKind.Points, name, Positions(x), y);

    /// <summary>Bars.</summary>
    /// <exception cref="InputException">There is not one value for each position.</exception>
    public static Layer Bars<T>(string name, IEnumerable<T> x, IEnumerable<double> y) =>
        new(LayerKind.Bars, name, Positions(x), y);

    /// <summary>An area, piled on the chart's earlier areas.</summary>
    /// <exception cref="InputException">There is not one value for each position.</exception>
    public static Layer Area<T>(string name, IEnumerable<T> x, IEnumerable<double> y) =>
        new(LayerKind.Area, name, Positions(x), y);

    /// <summary>The shaded band between two lines.</summary>
    /// <exception cref="InputException">Either line has not one value for each position.</exception>
    public static Layer Band<T>(string name, IEnumerable<T> x, IEnumerable<double> lower, IEnumerable<double> upper) =>
        new(LayerKind.Band, name, Positions(x), Guard.NotNull(lower), Guard.NotNull(upper));

    internal static IEnumerable<Layer> InColour(int colour, params IEnumerable<Layer> layers) =>
        layers.Select(layer => layer with { Colour = colour });

    private static object?[] Positions<T>(IEnumerable<T> x) => [.. Guard.NotNull(x).Select(PlotlyValues.Position)];

    private double[] OneForEachPosition(IEnumerable<double> values)
    {
        var copy = values.ToArray();
        Guard.Require(
            copy.Length == X.Length,
            $"The series '{Name}' has {X.Length} positions and {copy.Length} values. Give one value for each position."
        );
        return copy;
    }
}

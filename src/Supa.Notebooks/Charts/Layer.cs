namespace Supa.Notebooks;

/// <summary>One named series on a chart. Positions may be numbers, dates or labels, and a NaN value leaves a gap.</summary>
public sealed record Layer
{
    private Layer(LayerKind kind, string name, object[] x, double[] y, double[]? upper = null)
    {
        Guard.Require(x.Length == y.Length && (upper ?? y).Length == y.Length, $"The series '{name}' has {x.Length} positions and {y.Length} values. Give one value for each position.");
        (Kind, Name, X, Y, Upper) = (kind, name, x, y, upper);
    }

    /// <summary>The name in the legend. Layers with the same name share one entry.</summary>
    public string Name { get; }

    /// <summary>A place in the theme's palette, for layers that belong together. By default each name has its own.</summary>
    public int? Colour { get; init; }

    /// <summary>Whether a line is dashed.</summary>
    public bool Dashed { get; init; }

    /// <summary>Whether it is drawn faintly, as for one path among many.</summary>
    public bool Faint { get; init; }

    /// <summary>Whether bars are piled on those of other layers, not set beside them.</summary>
    public bool Stacked { get; init; }

    /// <summary>Whether bars run across the page, with their labels on the vertical axis.</summary>
    public bool Horizontal { get; init; }

    internal bool Overlaid { get; init; }

    internal LayerKind Kind { get; }

    internal object[] X { get; }

    internal double[] Y { get; }

    internal double[]? Upper { get; }

    /// <summary>A line.</summary>
    public static Layer Line<T>(string name, IEnumerable<T> x, IEnumerable<double> y) => new(LayerKind.Line, name, Boxed(x), [.. y]);

    /// <summary>The line of a function.</summary>
    public static Layer Line<T>(string name, IEnumerable<T> x, Func<T, double> y) => Line(name, x, x.Select(y));

    /// <summary>A line that holds each value until the next.</summary>
    public static Layer Steps<T>(string name, IEnumerable<T> x, IEnumerable<double> y) => new(LayerKind.Steps, name, Boxed(x), [.. y]);

    /// <summary>Points.</summary>
    public static Layer Points<T>(string name, IEnumerable<T> x, IEnumerable<double> y) => new(LayerKind.Points, name, Boxed(x), [.. y]);

    /// <summary>Bars.</summary>
    public static Layer Bars<T>(string name, IEnumerable<T> x, IEnumerable<double> y) => new(LayerKind.Bars, name, Boxed(x), [.. y]);

    /// <summary>An area, piled on the chart's earlier areas.</summary>
    public static Layer Area<T>(string name, IEnumerable<T> x, IEnumerable<double> y) => new(LayerKind.Area, name, Boxed(x), [.. y]);

    /// <summary>The shaded band between two lines.</summary>
    public static Layer Band<T>(string name, IEnumerable<T> x, IEnumerable<double> lower, IEnumerable<double> upper) => new(LayerKind.Band, name, Boxed(x), [.. lower], [.. upper]);

    private static object[] Boxed<T>(IEnumerable<T> positions) => [.. positions.Select(Theme.Position)];
}

internal enum LayerKind
{
    Line,
    Steps,
    Points,
    Bars,
    Area,
    Band,
}

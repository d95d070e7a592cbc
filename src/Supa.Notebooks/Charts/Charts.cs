using Plotly.NET;
using static Supa.Notebooks.PlotlyValues;

namespace Supa.Notebooks;

/// <summary>
/// Charts in the kit's theme. Each is an ordinary Plotly.NET chart, which that library's functions can restyle.
/// </summary>
/// <example><code>
/// var line = Layer.Line("5% a year", Enumerable.Range(0, 41), n => 100 * Math.Pow(1.05, n));
/// Charts.Of("Growth", "Years", Axis.Dollars("Value"), line)
/// </code></example>
public static class Charts
{
    // In pixels, for a chart whose bars run across the page.
    private const int LeastHeight = 300;
    private const int FrameHeight = 170;
    private const int RowHeight = 30;

    /// <summary>Layers on one pair of axes.</summary>
    /// <exception cref="InputException">There are no layers.</exception>
    public static GenericChart Of(string title, Axis x, Axis y, params IEnumerable<Layer> layers)
    {
        Guard.NotNull(x);
        Guard.NotNull(y);
        var all = Frozen.List(layers);
        Theme.RequireAny(all.Count, title, "layer");
        return Theme.Chart(
            title,
            x,
            y,
            LayerTraces.Of(all),
            ("barmode", BarMode(all)),
            ("bargap", 0.15),
            ("height", HeightForRows(all))
        );
    }

    /// <summary>A value over a grid, as colours.</summary>
    /// <param name="title">The chart's title.</param>
    /// <param name="x">The horizontal axis, and its positions.</param>
    /// <param name="y">The vertical axis, and its positions.</param>
    /// <param name="scale">What the colours measure.</param>
    /// <param name="value">The value at a horizontal and a vertical position. NaN leaves a gap.</param>
    /// <param name="diverging">Whether zero is the middle of the scale, as for residuals.</param>
    /// <param name="contours">Whether to draw filled contours in place of cells.</param>
    public static GenericChart HeatMap<TX, TY>(
        string title,
        (Axis Axis, IEnumerable<TX> Positions) x,
        (Axis Axis, IEnumerable<TY> Positions) y,
        Axis scale,
        Func<TX, TY, double> value,
        bool diverging = false,
        bool contours = false
    )
    {
        Guard.NotNull(x.Axis);
        Guard.NotNull(y.Axis);
        Guard.NotNull(scale);
        Guard.NotNull(value);
        var columns = Guard.NotNull(x.Positions).ToArray();
        var rows = Guard.NotNull(y.Positions).ToArray();

        var trace = new Trace2D(contours ? "contour" : "heatmap").With(
            ("name", Text(scale.Title)),
            ("x", Array.ConvertAll(columns, Position)),
            ("y", Array.ConvertAll(rows, Position)),
            ("z", Array.ConvertAll(rows, ValuesAlong)),
            ("colorscale", diverging ? Palette.Diverging : "Cividis"),
            ("zmid", diverging ? 0 : null),
            ("zmin", scale.Range?.From),
            ("zmax", scale.Range?.To),
            ("line", contours ? new Line().With(("width", 0.4)) : null),
            ("colorbar", Key(scale))
        );
        return Theme.Chart(title, x.Axis, y.Axis, [trace], ("showlegend", false));

        double?[] ValuesAlong(TY row) => Array.ConvertAll(columns, column => Number(value(column, row)));
    }

    private static string BarMode(IReadOnlyList<Layer> layers) =>
        layers.Any(layer => layer.Stacked) ? "relative"
        : layers.Any(layer => layer.Overlaid) ? "overlay"
        : "group";

    private static int? HeightForRows(IReadOnlyList<Layer> layers)
    {
        var rows = layers.Max(layer => layer.Horizontal ? layer.X.Length : 0);
        return rows > 0 ? Math.Max(LeastHeight, FrameHeight + (RowHeight * rows)) : null;
    }

    private static ColorBar Key(Axis scale)
    {
        var title = new Title().With(("text", Text(scale.Title)), ("side", "right"));
        var key = new ColorBar().With(("title", title));

        // Null asks Plotly to choose.
        key.SetProperty("tickformat", scale.TickFormat);
        return key.With(("thickness", 14), ("outlinewidth", 0));
    }
}

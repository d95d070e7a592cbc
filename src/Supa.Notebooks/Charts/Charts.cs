using Plotly.NET;

namespace Supa.Notebooks;

/// <summary>Charts in the kit's theme. Each is an ordinary Plotly.NET chart.</summary>
/// <example><code>Charts.Of("Growth", "Years", Axis.Dollars("Value"), Layer.Line("5% a year", Enumerable.Range(0, 41), n => 100 * Math.Pow(1.05, n)))</code></example>
public static class Charts
{
    /// <summary>Layers on one pair of axes.</summary>
    public static GenericChart Of(string title, Axis x, Axis y, params IEnumerable<Layer> layers)
    {
        var all = layers.ToArray();
        Guard.Require(all.Length > 0, $"The chart '{title}' has nothing to draw. Give it at least one layer.");
        var names = all.Select(layer => layer.Name).Distinct().ToList();
        var traces = all.Select((layer, i) => Trace(layer, layer.Colour ?? names.IndexOf(layer.Name), i == Array.FindIndex(all, other => other.Name == layer.Name)));
        var rows = all.Where(layer => layer.Horizontal).Select(layer => layer.X.Length).DefaultIfEmpty().Max();
        var barMode = all.Any(layer => layer.Stacked) ? "relative" : all.Any(layer => layer.Overlaid) ? "overlay" : "group";
        return Theme.Chart(title, x, y, traces, ("barmode", barMode), ("bargap", 0.15), ("height", rows > 0 ? Math.Max(300, 170 + (30 * rows)) : null));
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
        string title, (Axis Axis, IEnumerable<TX> Positions) x, (Axis Axis, IEnumerable<TY> Positions) y, Axis scale, Func<TX, TY, double> value, bool diverging = false, bool contours = false)
    {
        var trace = Theme.Trace(
            contours ? "contour" : "heatmap",
            ("name", Theme.Text(scale.Title)),
            ("x", x.Positions.Select(Theme.Position).ToArray()),
            ("y", y.Positions.Select(Theme.Position).ToArray()),
            ("z", y.Positions.Select(row => x.Positions.Select(column => Theme.Number(value(column, row))).ToArray()).ToArray()),
            ("colorscale", diverging ? Theme.Diverging : "Cividis"),
            ("zmid", diverging ? 0 : null),
            ("zmin", scale.Range?.From),
            ("zmax", scale.Range?.To),
            ("line", contours ? new { width = 0.4 } : null),
            ("colorbar", new { title = new { text = Theme.Text(scale.Title), side = "right" }, tickformat = scale.TickFormat, thickness = 14, outlinewidth = 0 }));
        return Theme.Chart(title, x.Axis, y.Axis, [trace], ("showlegend", false));
    }

    private static Trace Trace(Layer layer, int colour, bool inLegend)
    {
        var ink = Theme.Colour(colour, layer.Faint ? 0.35 : 1);
        var values = layer.Y.Concat(layer.Upper?.Reverse() ?? []).Select(Theme.Number).ToArray();
        object[] positions = layer.Upper is null ? layer.X : [.. layer.X, .. layer.X.Reverse()];
        (string, object?)[] style = layer.Kind switch
        {
            LayerKind.Bars => [("marker", new { color = ink }), ("orientation", layer.Horizontal ? "h" : "v")],
            LayerKind.Points => [("mode", "markers"), ("marker", new { color = ink, size = layer.X.Length > 200 ? 4 : 8 })],
            LayerKind.Band => [("mode", "none"), ("fill", "toself"), ("fillcolor", Theme.Colour(colour, layer.Faint ? 0.12 : 0.25)), ("hoverinfo", "skip")],
            LayerKind.Area => [("mode", "none"), ("stackgroup", "areas"), ("fillcolor", Theme.Colour(colour, 0.75))],
            _ =>
            [
                ("mode", "lines"),
                ("line", new
                {
                    color = ink,
                    width = layer.Faint ? 1 : 2.2,
                    dash = layer.Dashed ? "dash" : colour >= Theme.PaletteSize ? "dot" : "solid",
                    shape = layer.Kind == LayerKind.Steps ? "hv" : "linear",
                }),
            ],
        };
        var name = Theme.Text(layer.Name);
        return Theme.Trace(
            layer.Kind == LayerKind.Bars ? "bar" : "scatter",
            [("name", name), ("legendgroup", name), ("showlegend", inLegend), (layer.Horizontal ? "y" : "x", positions), (layer.Horizontal ? "x" : "y", values), .. style]);
    }
}

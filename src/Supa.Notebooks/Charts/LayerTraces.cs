using Plotly.NET;
using Plotly.NET.TraceObjects;
using static Supa.Notebooks.PlotlyValues;

namespace Supa.Notebooks;

/// <summary>How each kind of layer is drawn.</summary>
internal static class LayerTraces
{
    private const int ManyPoints = 200;

    /// <summary>Each new name takes the palette's next colour, and an entry in the legend.</summary>
    public static IEnumerable<Trace> Of(IEnumerable<Layer> layers)
    {
        Dictionary<string, int> places = [];
        foreach (var layer in layers)
        {
            var isNewName = places.TryAdd(layer.Name, places.Count);
            var trace = Unstyled(layer, inLegend: isNewName);
            yield return Styled(trace, layer, layer.Colour ?? places[layer.Name]);
        }
    }

    private static Trace2D Unstyled(Layer layer, bool inLegend)
    {
        // A band's outline runs out along its lower edge and back along its upper.
        object?[] positions = layer.Upper is null ? [.. layer.X] : [.. layer.X, .. layer.X.Reverse()];
        double[] values = layer.Upper is null ? layer.Y : [.. layer.Y, .. layer.Upper.Reverse()];

        var name = Text(layer.Name);
        return new Trace2D(layer.Kind == LayerKind.Bars ? "bar" : "scatter").With(
            ("name", name),
            ("legendgroup", name),
            ("showlegend", inLegend),
            (layer.Horizontal ? "y" : "x", positions),
            (layer.Horizontal ? "x" : "y", Array.ConvertAll(values, Number))
        );
    }

    private static Trace2D Styled(Trace2D trace, Layer layer, int colour)
    {
        var ink = Palette.Colour(colour, layer.Faint ? Palette.FaintOpacity : 1);
        switch (layer.Kind)
        {
            case LayerKind.Bars:
                var bar = new Marker().With(("color", ink));
                return trace.With(("marker", bar), ("orientation", layer.Horizontal ? "h" : "v"));

            case LayerKind.Points:
                var point = new Marker().With(("color", ink), ("size", layer.X.Length > ManyPoints ? 4 : 8));
                return trace.With(("mode", "markers"), ("marker", point));

            case LayerKind.Band:
                var shade = Palette.Colour(colour, opacity: layer.Faint ? 0.12 : 0.25);
                return trace.With(("mode", "none"), ("fill", "toself"), ("fillcolor", shade), ("hoverinfo", "skip"));

            case LayerKind.Area:
                var fill = Palette.Colour(colour, opacity: 0.75);
                return trace.With(("mode", "none"), ("stackgroup", "areas"), ("fillcolor", fill));

            default:
                var line = new Line().With(
                    ("color", ink),
                    ("width", layer.Faint ? 1 : 2.2),
                    ("dash", Dash(layer, colour)),
                    ("shape", layer.Kind == LayerKind.Steps ? "hv" : "linear")
                );
                return trace.With(("mode", "lines"), ("line", line));
        }
    }

    // Once the palette repeats, dots tell a line from the earlier one of its colour.
    private static string Dash(Layer layer, int colour) =>
        layer.Dashed ? "dash"
        : colour >= Palette.Size ? "dot"
        : "solid";
}

using OxyPlot;
using OxyPlot.Series;

namespace Supa.Notebooks;

internal static class Strokes
{
    private const double UsualWidth = 2;
    private const double ShortestDashUnit = 3;

    // Ink and gaps in turn, in line widths.
    private static readonly Dictionary<string, double[]> Dashes = new()
    {
        ["solid"] = [],
        ["dot"] = [1, 1],
        ["dash"] = [3, 3],
        ["longdash"] = [5, 5],
        ["dashdot"] = [3, 1, 1, 1],
        ["longdashdot"] = [5, 2, 1, 2],
    };

    /// <summary>A line through some points in a Plotly line's style. An undefined point leaves a gap.</summary>
    public static LineSeries Through(IEnumerable<DataPoint> points, ChartPart style, OxyColor usual, double opacity = 1)
    {
        var width = style.Number("width") ?? UsualWidth;
        var dashes = Dashes[style.OneOf("dash", [.. Dashes.Keys]) ?? "solid"];
        var stretch = Math.Max(1, ShortestDashUnit / width);
        var line = Through(points, (style.Colour("color") ?? usual).Faded(opacity), width);
        line.Dashes = dashes.Length > 0 ? Array.ConvertAll(dashes, dash => dash * stretch) : null;
        return line;
    }

    public static LineSeries Through(IEnumerable<DataPoint> points, OxyColor colour, double width)
    {
        var line = new LineSeries
        {
            Color = colour,
            StrokeThickness = width,
            LineStyle = LineStyle.Solid,
            LineJoin = LineJoin.Round,

            // OxyPlot would otherwise skip points that are close on a screen.
            MinimumSegmentLength = 0,
        };
        line.Points.AddRange(points);
        return line;
    }
}

using OxyPlot;
using OxyPlot.Series;

namespace Supa.Notebooks;

/// <summary>Polygons of one colour: bands, areas, bars or cells. An infinite place is the edge of the plot.</summary>
internal sealed class ShapeSeries(OxyColor fill, IReadOnlyList<DataPoint[]> shapes) : XYAxisSeries
{
    public const double SeamWidth = 0.4;

    public OxyColor Fill => fill;

    public IReadOnlyList<DataPoint[]> Shapes => shapes;

    /// <summary>Whether the shapes meet others, so must overlap a little for no seam to show.</summary>
    public bool AreTiles { get; init; }

    public static DataPoint[] Box(double left, double right, double bottom, double top) =>
        [new(left, bottom), new(right, bottom), new(right, top), new(left, top)];

    public override void Render(IRenderContext rc)
    {
        IList<ScreenPoint>[] polygons = [.. shapes.Select(shape => Array.ConvertAll(shape, OnScreen))];
        rc.DrawPolygons(polygons, fill, AreTiles ? fill : OxyColors.Undefined, SeamWidth, EdgeRenderingMode);
    }

    public override void RenderLegend(IRenderContext rc, OxyRect legendBox) =>
        rc.DrawRectangle(legendBox, fill, OxyColors.Undefined, 0, EdgeRenderingMode);

    private static double Finite(double place, OxyPlot.Axes.Axis axis) =>
        double.IsInfinity(place) ? Math.Clamp(place, axis.ActualMinimum, axis.ActualMaximum) : place;

    private ScreenPoint OnScreen(DataPoint point) => Transform(new(Finite(point.X, XAxis), Finite(point.Y, YAxis)));
}

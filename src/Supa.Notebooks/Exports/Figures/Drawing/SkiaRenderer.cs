using OxyPlot;
using SkiaSharp;

namespace Supa.Notebooks;

/// <summary>
/// Lets OxyPlot draw on a Skia canvas. OxyPlot's own adapter finds fonts only among those installed, and needs a second
/// native library.
/// </summary>
internal sealed class SkiaRenderer(SKCanvas canvas, Typesetter typesetter, bool textAsOutlines) : RenderContextBase
{
    private int clips;

    public override int ClipCount => clips;

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        using var path = PathOf([points], isClosed: false);
        Stroke(path, stroke, thickness, dashArray);
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        using var path = PathOf([points], isClosed: true);
        Fill(path, fill);
        Stroke(path, stroke, thickness, dashArray);
    }

    public override void DrawEllipse(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    )
    {
        using var path = new SKPath();
        path.AddOval(Rectangle(rect));
        Fill(path, fill);
        Stroke(path, stroke, thickness, dashes: null);
    }

    public override void DrawPolygons(
        IList<IList<ScreenPoint>> polygons,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        using var path = PathOf(polygons, isClosed: true);
        Fill(path, fill);
        Stroke(path, stroke, thickness, dashArray);
    }

    // A colour bar is a row of opaque strips, between which seams would show.
    public override void DrawRectangle(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    )
    {
        var isStrip = fill.A == byte.MaxValue && !stroke.IsVisible();
        base.DrawRectangle(
            rect,
            fill,
            isStrip ? fill : stroke,
            isStrip ? ShapeSeries.SeamWidth : thickness,
            edgeRenderingMode
        );
    }

    public override void DrawText(
        ScreenPoint p,
        string? text,
        OxyColor fill,
        string? fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        var height = MeasureText(text, fontFamily, fontSize, fontWeight).Height;
        using var ink = Paint(fill);
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(Point(p));
        canvas.RotateDegrees((float)rotation);
        canvas.Translate(0, (float)(-height * ((int)verticalAlignment + 1) / 2));
        typesetter.Draw(canvas, text ?? "", fontSize, horizontalAlignment, ink, textAsOutlines);
    }

    public override OxySize MeasureText(string? text, string? fontFamily, double fontSize, double fontWeight) =>
        typesetter.Measure(text ?? "", fontSize);

    public override void PushClip(OxyRect clippingRectangle)
    {
        clips++;
        canvas.Save();

        // OxyPlot marks a side that is not clipped as infinite, which Skia takes for an empty box.
        const double far = 1e5;
        var (left, top) = (Math.Max(-far, clippingRectangle.Left), Math.Max(-far, clippingRectangle.Top));
        var (right, bottom) = (Near(clippingRectangle.Right), Near(clippingRectangle.Bottom));
        canvas.ClipRect(new((float)left, (float)top, right, bottom), antialias: true);

        static float Near(double edge) => (float)(edge < far ? edge : far);
    }

    public override void PopClip()
    {
        clips--;
        canvas.Restore();
    }

    private static SKPoint Point(ScreenPoint point) => new((float)point.X, (float)point.Y);

    private static SKRect Rectangle(OxyRect box) =>
        new((float)box.Left, (float)box.Top, (float)box.Right, (float)box.Bottom);

    private static SKPaint Paint(OxyColor colour) =>
        new() { Color = new(colour.R, colour.G, colour.B, colour.A), IsAntialias = true };

    private static SKPath PathOf(IEnumerable<IList<ScreenPoint>> figures, bool isClosed)
    {
        var path = new SKPath();
        foreach (var points in figures.Where(points => points.Count > 1))
        {
            path.AddPoly([.. points.Select(Point)], isClosed);
        }

        return path;
    }

    private void Fill(SKPath path, OxyColor colour)
    {
        if (colour.IsVisible())
        {
            using var paint = Paint(colour);
            canvas.DrawPath(path, paint);
        }
    }

    private void Stroke(SKPath path, OxyColor colour, double width, double[]? dashes)
    {
        if (!colour.IsVisible() || width <= 0)
        {
            return;
        }

        using var paint = Paint(colour);
        using var pattern = dashes is null
            ? null
            : SKPathEffect.CreateDash([.. dashes.Select(dash => (float)(dash * width))], 0);
        paint.IsStroke = true;
        paint.StrokeWidth = (float)width;
        paint.StrokeJoin = SKStrokeJoin.Round;
        paint.PathEffect = pattern;
        canvas.DrawPath(path, paint);
    }
}

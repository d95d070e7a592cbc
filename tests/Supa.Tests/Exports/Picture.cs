using Plotly.NET;
using SkiaSharp;
using Supa.Notebooks;

namespace Supa.Tests;

/// <summary>A saved figure's pixels, found by the values on its axes.</summary>
internal sealed class Picture : IDisposable
{
    private const float Zoom = 3;
    private const double PointsPerPixel = 0.55;

    private readonly PrintedFigure figure;
    private readonly SKBitmap bitmap;

    public Picture(GenericChart chart)
    {
        figure = new(GenericChart.toFigureJson(chart), new());
        bitmap = new((int)(Zoom * figure.Size.Width), (int)(Zoom * figure.Size.Height));
        using var canvas = new SKCanvas(bitmap);
        canvas.Scale(Zoom);
        figure.Draw(canvas, textAsOutlines: false);
    }

    public ListedAxis Up => (ListedAxis)figure.Plot.Axes[0];

    public ListedAxis Across => (ListedAxis)figure.Plot.Axes[1];

    /// <summary>The colour at a place, as #rrggbb.</summary>
    public string this[double x, double y]
    {
        get
        {
            var pixel = Across.Transform(x, y, Up);
            var colour = bitmap.GetPixel(Dot(pixel.X), Dot(pixel.Y));
            return $"#{colour.ToString()[3..]}";
        }
    }

    /// <summary>The colours down the left and right edges.</summary>
    public IEnumerable<SKColor> Sides =>
        Enumerable
            .Range(0, bitmap.Height)
            .SelectMany(y => new[] { bitmap.GetPixel(1, y), bitmap.GetPixel(bitmap.Width - 2, y) })
            .Distinct();

    public void Dispose() => bitmap.Dispose();

    private static int Dot(double pixel) => (int)(pixel * PointsPerPixel * Zoom);
}

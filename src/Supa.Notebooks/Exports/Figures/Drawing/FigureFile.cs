using System.Text;
using System.Xml.Linq;
using SkiaSharp;

namespace Supa.Notebooks;

/// <summary>A figure's bytes in each format, at its true size.</summary>
internal static class FigureFile
{
    private const float PointsPerInch = 72;
    private const float DotsPerInch = 600;
    private const int PngHeaderLength = 33;

    // The chunk that gives a PNG's resolution, which Skia leaves out: 23,622 dots to the metre each way, and a
    // checksum.
    private static readonly byte[] PngResolution = Convert.FromHexString("000000097048597300005C4600005C460114944341");

    public static byte[] Pdf(PrintedFigure figure)
    {
        using var file = new MemoryStream();
        var metadata = new SKDocumentPdfMetadata(rasterDpi: DotsPerInch) { Title = figure.Title };
        using (var document = SKDocument.CreatePdf(file, metadata))
        {
            figure.Draw(document.BeginPage(figure.Size.Width, figure.Size.Height), textAsOutlines: false);
            document.Close();
        }

        return file.ToArray();
    }

    /// <summary>Letters are outlines, since a reader of SVG need not have the font.</summary>
    public static byte[] Svg(PrintedFigure figure)
    {
        using var file = new MemoryStream();
        var (width, height) = (figure.Size.Width, figure.Size.Height);
        using (var canvas = SKSvgCanvas.Create(new SKRect(0, 0, width, height), file))
        {
            figure.Draw(canvas, textAsOutlines: true);
        }

        file.Position = 0;
        var svg = XElement.Load(file);
        svg.SetAttributeValue("width", Invariant($"{width:0.##}pt"));
        svg.SetAttributeValue("height", Invariant($"{height:0.##}pt"));
        svg.SetAttributeValue("viewBox", Invariant($"0 0 {width:0.##} {height:0.##}"));
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", figure.Title));
        return Encoding.UTF8.GetBytes(svg.ToString().ReplaceLineEndings("\n") + "\n");
    }

    public static byte[] Png(PrintedFigure figure)
    {
        const float dotsPerPoint = DotsPerInch / PointsPerInch;
        var width = (int)Math.Round(figure.Size.Width * dotsPerPoint);
        var height = (int)Math.Round(figure.Size.Height * dotsPerPoint);
        using var bitmap = new SKBitmap(width, height);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        canvas.Scale(dotsPerPoint);
        figure.Draw(canvas, textAsOutlines: false);

        // Flat colours need no filter, and trying each one takes most of the time.
        using var pixels = bitmap.PeekPixels();
        using var encoded = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, zLibLevel: 6))!;
        var png = encoded.AsSpan();
        return [.. png[..PngHeaderLength], .. PngResolution, .. png[PngHeaderLength..]];
    }
}

using OxyPlot;
using SkiaSharp;

namespace Supa.Notebooks;

/// <summary>Measures, wraps and draws labels, and refuses any character that the font lacks.</summary>
internal sealed class Typesetter(Omissions omissions)
{
    public const double LineSpacing = 1.25;

    // As shares of the type size.
    private const double Ascent = 0.98;
    private const double ScriptSize = 0.7;
    private const double ScriptShift = 0.3;
    private const float Slant = -0.2f;

    public OxySize Measure(string label, double size)
    {
        var lines = Markup.Lines(label);
        return label.Length == 0
            ? default
            : new(lines.Max(line => Width(line, size)), lines.Count * size * LineSpacing);
    }

    public string Wrap(string label, double size, double width)
    {
        var lines = PlainText.Wrap(label, line => Width(Markup.Lines(line)[^1], size) <= width);
        return Markup.ForOxyPlot(string.Join("<br>", lines));
    }

    /// <summary>Draws from the canvas's origin down, with each line left, centred or right of it.</summary>
    public void Draw(SKCanvas canvas, string label, double size, HorizontalAlignment side, SKPaint ink, bool asOutlines)
    {
        foreach (var (index, line) in Markup.Lines(label).Index())
        {
            var left = (float)(-Width(line, size) * ((int)side + 1) / 2);
            foreach (var run in line)
            {
                using var font = Font(run, size);
                var baseline = (float)(size * (Ascent + (index * LineSpacing) - (run.Level * ScriptShift)));
                if (asOutlines)
                {
                    using var outlines = font.GetTextPath(run.Text, new SKPoint(left, baseline));
                    canvas.DrawPath(outlines, ink);
                }
                else
                {
                    canvas.DrawText(run.Text, left, baseline, font, ink);
                }

                left += font.MeasureText(run.Text);
            }
        }
    }

    private double Width(List<TextRun> line, double size) =>
        line.Sum(run =>
        {
            using var font = Font(run, size);
            return font.MeasureText(run.Text);
        });

    private SKFont Font(TextRun run, double size)
    {
        var points = (float)(run.Level == 0 ? size : size * ScriptSize);
        var font = new SKFont(FigureFonts.Face(run.IsBold), points, skewX: run.IsItalic ? Slant : 0)
        {
            Hinting = SKFontHinting.None,
            LinearMetrics = true,
            Subpixel = true,
        };
        foreach (var character in run.Text.EnumerateRunes())
        {
            if (!font.ContainsGlyph(character.Value))
            {
                font.Dispose();
                throw omissions.Refusal($"the character '{character}' in '{run.Text}'");
            }
        }

        return font;
    }
}

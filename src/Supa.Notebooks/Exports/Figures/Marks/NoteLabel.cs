using OxyPlot;
using OxyPlot.Annotations;

namespace Supa.Notebooks;

/// <summary>How far some text reaches to the left and to the right of its place on the horizontal axis.</summary>
internal readonly record struct Reach(double Place, double Left, double Right);

/// <summary>A note's text, which may overhang the plot.</summary>
internal sealed class NoteLabel : TextAnnotation
{
    public override OxyRect GetClippingRect() => OxyRect.Everything;

    public Reach Reach(Typesetter typesetter)
    {
        var width = typesetter.Measure(Text ?? "", ActualFontSize).Width + Padding.Left + Padding.Right;
        var left = (width * ((int)TextHorizontalAlignment + 1) / 2) - Offset.X;
        return new(TextPosition.X, left, width - left);
    }
}

using System.Text.Json.Nodes;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace Supa.Notebooks;

/// <summary>Draws what a chart's layout adds to its traces: notes, arrows, rules and shaded boxes.</summary>
internal sealed class NoteMarks(Scale across, Scale up, Omissions omissions)
{
    private const double UsualArrowWidth = 2;

    private static readonly OxyColor UsualColour = OxyColor.FromRgb(68, 68, 68);
    private static readonly ScreenVector UsualTail = new(-10, -30);

    /// <summary>Widens the axes to hold a shape, as plotly.js does.</summary>
    public void Expect(ChartPart shape)
    {
        foreach (var (axis, scale) in new[] { ("x", across), ("y", up) })
        {
            if (shape.Peek($"{axis}ref")?.ToString() is not { } frame || frame == axis)
            {
                scale.Include([scale.Place(shape.Peek($"{axis}0")), scale.Place(shape.Peek($"{axis}1"))], false);
            }
        }
    }

    public Series[] Shape(ChartPart shape)
    {
        var x = Placing(shape, "x", across, across.Place);
        var y = Placing(shape, "y", up, up.Place);
        var from = new DataPoint(x(shape.Value("x0")), y(shape.Value("y0")));
        var to = new DataPoint(x(shape.Value("x1")), y(shape.Value("y1")));
        var opacity = shape.Number("opacity") ?? 1;
        if (shape.OneOf("type", "line", "rect") == "line")
        {
            return [Strokes.Through([from, to], shape.Part("line"), UsualColour, opacity)];
        }

        var box = ShapeSeries.Box(from.X, to.X, from.Y, to.Y);
        var fill = (shape.Colour("fillcolor") ?? OxyColors.Transparent).Faded(opacity);
        return
        [
            new ShapeSeries(fill, [box]),
            Strokes.Through([.. box, from], shape.Part("line"), UsualColour, opacity),
        ];
    }

    public Annotation[] Note(ChartPart note)
    {
        var x = Placing(note, "x", across, across.Anchor)(note.Value("x"));
        var y = Placing(note, "y", up, up.Anchor)(note.Value("y"));
        if (!IsWithin(x, across) || !IsWithin(y, up))
        {
            throw omissions.Refusal("a note outside its axes");
        }

        var arrow = Arrow(note, new(x, y));
        var hasArrow = note.Flag("showarrow") ?? true;
        var isTailPlaced = hasArrow && arrow.ArrowDirection.Length == 0;
        var label = Label(note, isTailPlaced ? arrow.StartPoint : arrow.EndPoint);
        if (hasArrow && !isTailPlaced)
        {
            // The text stands clear of the arrow's tail.
            label.Offset = -arrow.ArrowDirection;
            label.TextVerticalAlignment = label.Offset.Y < 0 ? VerticalAlignment.Bottom : VerticalAlignment.Top;
        }

        return hasArrow ? [arrow, label] : [label];
    }

    private static bool IsWithin(double place, Scale scale) =>
        (place - scale.Range.From) * (scale.Range.To - place) >= 0;

    // A position on the paper is a share of the way along the axis.
    private static Func<JsonNode?, double> Placing(
        ChartPart part,
        string axis,
        Scale scale,
        Func<JsonNode?, double> place
    ) =>
        (part.OneOf($"{axis}ref", axis, "paper", $"{axis} domain") ?? axis) == axis
            ? place
            : share => double.Lerp(scale.Range.From, scale.Range.To, Scale.NumberOf(share));

    private static NoteLabel Label(ChartPart note, DataPoint position)
    {
        var font = note.Part("font");
        return new()
        {
            Text = Markup.ForOxyPlot(note.Text("text") ?? ""),
            TextPosition = position,
            TextHorizontalAlignment = note.OneOf("xanchor", "auto", "left", "center", "right") switch
            {
                "left" => HorizontalAlignment.Left,
                "right" => HorizontalAlignment.Right,
                _ => HorizontalAlignment.Center,
            },
            TextVerticalAlignment = note.OneOf("yanchor", "auto", "top", "middle", "bottom") switch
            {
                "top" => VerticalAlignment.Top,
                "bottom" => VerticalAlignment.Bottom,
                _ => VerticalAlignment.Middle,
            },
            FontSize = font.Number("size") ?? double.NaN,
            TextColor = font.Colour("color") ?? OxyColors.Automatic,
            Padding = new(note.Number("borderpad") ?? 1),
            Background = note.Colour("bgcolor") ?? OxyColors.Undefined,
            Stroke = note.Colour("bordercolor") ?? OxyColors.Undefined,
        };
    }

    private ArrowAnnotation Arrow(ChartPart note, DataPoint head)
    {
        var arrow = new ArrowAnnotation
        {
            EndPoint = head,
            Color = note.Colour("arrowcolor") ?? UsualColour,
            StrokeThickness = note.Number("arrowwidth") ?? UsualArrowWidth,
            HeadLength = 5,
            HeadWidth = 2,
        };
        if (note.Number("arrowhead") is null or 0)
        {
            arrow.HeadWidth = arrow.HeadLength = 0;
        }

        if (note.Peek("axref")?.ToString() == "x" && note.Peek("ayref")?.ToString() == "y")
        {
            note.Skip("axref", "ayref");
            arrow.StartPoint = new(across.Anchor(note.Value("ax")), up.Anchor(note.Value("ay")));
        }
        else
        {
            arrow.ArrowDirection = new(-(note.Number("ax") ?? UsualTail.X), -(note.Number("ay") ?? UsualTail.Y));
        }

        return arrow;
    }
}

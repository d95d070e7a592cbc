using OxyPlot;
using OxyPlot.Axes;

namespace Supa.Notebooks;

/// <summary>Builds a figure's axes, with labels that fit a narrow column.</summary>
internal sealed class FigureAxes(Typesetter typesetter, double fontSize, Omissions omissions)
{
    private const double TitleScale = 1.08;
    private const double SlantedLabels = 40;

    private static readonly OxyColor UsualGrid = OxyColor.FromRgb(238, 238, 238);
    private static readonly OxyColor UsualLine = OxyColor.FromRgb(68, 68, 68);

    private double LineHeight => fontSize * Typesetter.LineSpacing;

    /// <summary>The vertical axis. Labels of categories wrap at a given width.</summary>
    public ListedAxis Vertical(ChartPart settings, Scale scale, double length, double labelWidth)
    {
        var ticks = Choose(settings, scale, Fit);
        var wrapped = Array.ConvertAll(ticks, tick =>
            tick with
            {
                Label = typesetter.Wrap(tick.Label, fontSize, labelWidth),
            }
        );
        var axis = Styled(new(wrapped), settings, scale, length);
        axis.Position = AxisPosition.Left;
        axis.Angle = settings.Number("tickangle") ?? 0;
        return axis;

        bool Fit(Tick[] choice) => Closest(choice, scale, length) >= 2 * LineHeight;
    }

    /// <summary>The horizontal axis. Labels that would collide wrap, or else slant.</summary>
    public ListedAxis Horizontal(ChartPart settings, Scale scale, double length)
    {
        var ticks = Choose(settings, scale, Fit);
        var room = Closest(ticks, scale, length) - (fontSize / 3);
        var wrapped = Array.ConvertAll(ticks, tick =>
            tick with
            {
                Label = typesetter.Wrap(tick.Label, fontSize, room),
            }
        );
        var angle = settings.Number("tickangle") ?? (Widest(wrapped) <= room ? 0 : -SlantedLabels);

        var axis = Styled(new(angle == 0 ? wrapped : Legible(ticks, scale, length)), settings, scale, length);
        axis.Position = AxisPosition.Bottom;
        axis.Angle = angle;

        // Bars give each category a slot, which holds its label. The figure makes its own room for slanted ones.
        var hasSlots = scale.Kind == ScaleKind.Category && scale.Range.To >= scale.Categories.Count - 0.5;
        axis.EndsFlush = hasSlots || angle != 0;
        return axis;

        bool Fit(Tick[] choice) => Closest(choice, scale, length) >= Widest(choice) + fontSize;
    }

    /// <summary>The key to a heat map's colours.</summary>
    public LinearColorAxis ColourBar(ChartPart settings, ColourScale colours, double length)
    {
        var reach = Math.Max(Math.Abs(colours.Least), Math.Abs(colours.Most));
        var title = settings.Part("title");
        title.Skip("side");
        settings.Skip("outlinewidth");
        return new()
        {
            Position = AxisPosition.Right,
            Minimum = colours.Least,
            Maximum = colours.Most,
            Palette = new(colours.Colours),
            LabelFormatter = Labelling(settings, reach),
            IntervalLength = 3 * LineHeight,
            MajorTickSize = settings.Number("thickness") ?? fontSize,
            MinorTickSize = 0,
            TicklineColor = OxyColors.Transparent,
            AxisDistance = fontSize / 2,
            Title = typesetter.Wrap(title.Text("text") ?? "", TitleScale * fontSize, length),
            TitleFontSize = TitleScale * fontSize,
            ClipTitle = false,
        };
    }

    /// <summary>The least distance on the page between two ticks.</summary>
    private static double Closest(Tick[] ticks, Scale scale, double length)
    {
        var places = ticks.Select(tick => tick.Place).Order().ToArray();
        var span = Math.Abs(scale.Range.To - scale.Range.From);
        return length / span * places.Zip(places.Skip(1), (lower, upper) => upper - lower).DefaultIfEmpty(span).Min();
    }

    private double Widest(Tick[] ticks) =>
        ticks.Select(tick => typesetter.Measure(tick.Label, fontSize).Width).DefaultIfEmpty().Max();

    // Even slanted labels need a line's height between them.
    private Tick[] Legible(Tick[] ticks, Scale scale, double length)
    {
        List<Tick> kept = [];
        foreach (var tick in ticks.OrderBy(tick => tick.Place))
        {
            if (kept.Count == 0 || Closest([kept[^1], tick], scale, length) >= LineHeight)
            {
                kept.Add(tick);
            }
        }

        if (kept.Count < ticks.Length)
        {
            var lost = string.Join(", ", ticks.Except(kept).Select(tick => Markup.Plain(tick.Label)));
            omissions.Warn($"has no room at this width for these labels on its axis: {lost}");
        }

        return [.. kept];
    }

    private Tick[] Choose(ChartPart settings, Scale scale, Func<Tick[], bool> fit)
    {
        var (least, most) = (Math.Min(scale.Range.From, scale.Range.To), Math.Max(scale.Range.From, scale.Range.To));
        var ticks = new Ticks(least, most, fit);
        var reach = scale.Kind == ScaleKind.Log ? 0 : Math.Max(-least, most);
        if (settings.List("tickvals") is { } values)
        {
            settings.OneOf("tickmode", "array");
            var label = Labelling(settings, reach);
            var isCategory = scale.Kind == ScaleKind.Category;
            var texts = settings.List("ticktext")?.Select(text => $"{text}");
            var numbers = values.Select(value =>
                Scale.NumberOf(value) is var number and not double.NaN ? label(number) : $"{value}"
            );
            var places = values.Select(value => isCategory ? scale.Anchor(value) : scale.Place(value));
            return ticks.Within(places.Zip(texts ?? numbers, (place, text) => new Tick(place, text)));
        }

        settings.OneOf("dtick", "D2");
        return scale.Kind switch
        {
            ScaleKind.Category => ticks.Within(scale.Categories.Select((name, turn) => new Tick(turn, name))),
            ScaleKind.Date => ticks.Dates(),
            ScaleKind.Log => ticks.Logarithmic(Labelling(settings, reach)),
            _ => ticks.Linear(Labelling(settings, reach), settings.Number("dtick")),
        };
    }

    private Func<double, string> Labelling(ChartPart settings, double reach)
    {
        var number = settings.Text("tickformat") is { Length: > 0 } format
            ? TickFormat.Parse(format) ?? throw omissions.Refusal($"the tick format '{format}'")
            : value => TickFormat.Plain(value, reach);
        var (prefix, suffix) = (settings.Text("tickprefix"), settings.Text("ticksuffix"));
        return value => prefix + number(value) + suffix;
    }

    private ListedAxis Styled(ListedAxis axis, ChartPart settings, Scale scale, double length)
    {
        var (from, to) = scale.Range;
        axis.Minimum = Math.Min(from, to);
        axis.Maximum = Math.Max(from, to);
        axis.StartPosition = from < to ? 0 : 1;
        axis.EndPosition = 1 - axis.StartPosition;
        axis.IsAxisVisible = settings.Flag("visible") ?? true;
        axis.TickStyle = TickStyle.None;

        var title = settings.Part("title");
        axis.TitleFontSize = title.Part("font").Number("size") ?? TitleScale * fontSize;
        axis.Title = typesetter.Wrap(title.Text("text") ?? "", axis.TitleFontSize, length);
        axis.AxisTitleDistance = fontSize / 2;
        axis.ClipTitle = false;

        var hasGrid = settings.Flag("showgrid") ?? scale.Kind != ScaleKind.Category;
        axis.MajorGridlineStyle = hasGrid ? LineStyle.Solid : LineStyle.None;
        axis.MajorGridlineColor = settings.Colour("gridcolor") ?? UsualGrid;

        var hasZero = (settings.Flag("zeroline") ?? true) && scale.Kind == ScaleKind.Linear;
        axis.ExtraGridlines = hasZero ? [0] : [];
        axis.ExtraGridlineColor = settings.Colour("zerolinecolor") ?? UsualLine;

        var line = settings.Colour("linecolor");
        axis.AxislineStyle = settings.Flag("showline") ?? line is not null ? LineStyle.Solid : LineStyle.None;
        axis.AxislineColor = line ?? UsualLine;
        return axis;
    }
}

using System.Text.Json.Nodes;
using OxyPlot;
using SkiaSharp;

namespace Supa.Notebooks;

/// <summary>
/// A chart laid out for print, from the same description that the page draws: its title, its plot and its legend, one
/// under another. Lengths are in the page's pixels unless they say otherwise.
/// </summary>
internal sealed class PrintedFigure
{
    // The theme's 13-pixel labels come out at a little over 7 points, which journals ask for.
    private const double PointsPerPixel = 0.55;
    private const double PointsPerMillimetre = 72 / 25.4;

    private const double Margin = 4;
    private const double Gap = 8;
    private const double UsualFontSize = 12;
    private const double UsualHeight = 440;
    private const double LeastPlotHeight = 120;

    // What the page's title, legend and margins take of its height, and what an axis's labels and title take.
    private const double PageFrame = 140;
    private const double AxisFrame = 50;
    private const double LabelShareOfWidth = 0.4;

    private readonly Typesetter typesetter;
    private readonly Omissions omissions;
    private readonly FigureLegend legend;
    private readonly OxyColor paper;
    private readonly string heading;
    private readonly double headingSize;
    private readonly OxyRect frame;

    public PrintedFigure(string json, FigureOptions options)
    {
        var (widthMm, heightMm, withTitle) = options;
        var chart = new ChartPart(JsonNode.Parse(json)!.AsObject());
        var layout = chart.Part("layout");
        var title = layout.Part("title").Text("text") ?? "";
        Title = Markup.Plain(title);
        omissions = new(Title);
        typesetter = new(omissions);
        SkipWhatTheThemePlaces(layout);

        var marks = new FigureMarks(chart, omissions);
        Plot = Styled(layout, marks);
        paper = layout.Colour("paper_bgcolor") ?? OxyColors.White;

        var width = Pixels(widthMm) - (2 * Margin);
        headingSize = layout.Part("title").Part("font").Number("size") ?? (4 * Plot.DefaultFontSize / 3);
        heading = typesetter.Wrap(withTitle ? title : Theme.CautionIn(title), headingSize, width);
        legend = new(marks.Legend, typesetter, Plot.DefaultFontSize, width);

        var above = Margin + typesetter.Measure(heading, headingSize).Height + Gap;
        var below = Gap + legend.Height + Margin;
        var pageHeight = layout.Number("height") ?? UsualHeight;
        var wholeHeight = heightMm is { } given ? Pixels(given) : Pixels(widthMm) * pageHeight / layout.Number("width");
        var height = wholeHeight - above - below ?? Math.Max(LeastPlotHeight, pageHeight - PageFrame);
        height = AddAxes(layout, marks, width, height, canGrow: wholeHeight is null);
        Plot.Padding = RoomForOverhangs(marks.Across, width);
        omissions.Check(chart);

        frame = new(Margin, above, width, height);
        Size = new((float)(widthMm * PointsPerMillimetre), (float)((above + height + below) * PointsPerPixel));
    }

    public string Title { get; }

    /// <summary>In points.</summary>
    public SKSize Size { get; }

    public PlotModel Plot { get; }

    public IReadOnlyList<string> Warnings => omissions.Warnings;

    /// <summary>Draws on a canvas whose unit is the point.</summary>
    public void Draw(SKCanvas canvas, bool textAsOutlines)
    {
        canvas.Scale((float)PointsPerPixel);
        var renderer = new SkiaRenderer(canvas, typesetter, textAsOutlines);
        var whole = new OxyRect(0, 0, Size.Width / PointsPerPixel, Size.Height / PointsPerPixel);
        renderer.DrawRectangle(whole, paper, OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);
        renderer.DrawText(
            new(Margin, Margin),
            heading,
            Plot.TextColor,
            null,
            headingSize,
            0,
            0,
            HorizontalAlignment.Left,
            VerticalAlignment.Top,
            null
        );

        IPlotModel plot = Plot;
        plot.Update(updateData: true);
        plot.Render(renderer, frame);

        // OxyPlot catches an error and draws its message in place of the plot.
        if (Plot.GetLastPlotException() is { } error)
        {
            throw error as InputException ?? omissions.Refusal($"values that cannot be drawn ({error.Message})");
        }

        Guard.Require(
            Math.Min(Plot.PlotArea.Width, Plot.PlotArea.Height) >= AxisFrame,
            $"The labels of the chart '{Title}' leave no room for its plot. Give it a greater width or height."
        );
        legend.Draw(renderer, new(Margin, frame.Bottom + Gap), Plot.TextColor);
    }

    private static double Pixels(double millimetres) => millimetres * PointsPerMillimetre / PointsPerPixel;

    // A figure has the title and legend where the theme does, and its own font. Any other choice is reported.
    private static void SkipWhatTheThemePlaces(ChartPart layout)
    {
        layout.Part("font").OneOf("family", Theme.FontFamily);
        var theme = JsonNode.Parse(Theme.Placing)!;
        foreach (var name in new[] { "title", "legend" })
        {
            var part = layout.Part(name);
            var usual = theme[name]!
                .AsObject()
                .Where(setting => JsonNode.DeepEquals(setting.Value, part.Peek(setting.Key)));
            part.Skip([.. usual.Select(setting => setting.Key)]);
        }
    }

    private static PlotModel Styled(ChartPart layout, FigureMarks marks)
    {
        var font = layout.Part("font");
        var plot = new PlotModel
        {
            DefaultFontSize = font.Number("size") ?? UsualFontSize,
            TextColor = font.Colour("color") ?? OxyColors.Black,
            PlotAreaBackground = layout.Colour("plot_bgcolor") ?? OxyColors.White,
            PlotAreaBorderThickness = new(0),
            Padding = new(0),
        };
        marks.Series.ToList().ForEach(plot.Series.Add);
        marks.Notes.ToList().ForEach(plot.Annotations.Add);
        return plot;
    }

    /// <summary>Gives the plot's height, which grows if the labels of its rows need more.</summary>
    private double AddAxes(ChartPart layout, FigureMarks marks, double width, double height, bool canGrow)
    {
        var axes = new FigureAxes(typesetter, Plot.DefaultFontSize, omissions);
        var up = axes.Vertical(layout.Part("yaxis"), marks.Up, height - AxisFrame, LabelShareOfWidth * width);
        var labels = up
            .Ticks.Select(tick => typesetter.Measure(tick.Label, Plot.DefaultFontSize))
            .DefaultIfEmpty()
            .ToArray();
        var sides = labels.Max(label => label.Width) + AxisFrame + (marks.Key is null ? 0 : 2 * AxisFrame);
        var across = axes.Horizontal(layout.Part("xaxis"), marks.Across, width - sides);
        Plot.Axes.Add(up);
        Plot.Axes.Add(across);
        if (marks.Key is var (settings, colours))
        {
            Plot.Axes.Add(axes.ColourBar(settings, colours, height - AxisFrame));
        }

        var rows = marks.Up.Kind == ScaleKind.Category ? up.Maximum - up.Minimum : 0;
        var least = Math.Max(LeastPlotHeight, AxisFrame + (rows * (labels.Max(label => label.Height) + Margin)));
        Guard.Require(
            canGrow || height >= least,
            $"The chart '{Title}' has no room for its labels at this height. Give it a greater one, or none."
        );
        return Math.Max(height, least) + (canGrow ? SlantedDepth(across) : 0);
    }

    // Text near either side must not run off the figure. Narrowing the plot moves it in by only part of that.
    private OxyThickness RoomForOverhangs(Scale across, double width)
    {
        var (left, right) = (0.0, 0.0);
        foreach (
            var reach in Plot
                .Annotations.OfType<NoteLabel>()
                .Select(note => note.Reach(typesetter))
                .Concat(SlantedReaches())
        )
        {
            var along = (reach.Place - across.Range.From) / (across.Range.To - across.Range.From);
            var narrowest = width - reach.Left - reach.Right;
            left = Math.Max(left, reach.Left - (along * narrowest));
            right = Math.Max(right, reach.Right - ((1 - along) * narrowest));
        }

        return new(left, 0, right, 0);
    }

    // A label that slants to the left passes under the vertical axis's own labels first.
    private IEnumerable<Reach> SlantedReaches()
    {
        var axis = Plot.Axes.OfType<ListedAxis>().Single(one => one.IsHorizontal());
        foreach (var tick in axis.Angle == 0 ? [] : axis.Ticks)
        {
            var width = typesetter.Measure(tick.Label, Plot.DefaultFontSize).Width;
            var span = (width * Math.Cos(double.DegreesToRadians(axis.Angle))) + Plot.DefaultFontSize;
            yield return axis.Angle > 0 ? new(tick.Place, 0, span) : new(tick.Place, span - AxisFrame, 0);
        }
    }

    private double SlantedDepth(ListedAxis axis)
    {
        var widths = axis.Ticks.Select(tick => typesetter.Measure(tick.Label, Plot.DefaultFontSize).Width);
        return widths.DefaultIfEmpty().Max() * Math.Abs(Math.Sin(double.DegreesToRadians(axis.Angle)));
    }
}

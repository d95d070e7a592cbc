using OxyPlot.Annotations;
using OxyPlot.Series;

namespace Supa.Notebooks;

/// <summary>Everything that a chart draws within its axes, from the back to the front.</summary>
internal sealed class FigureMarks
{
    private static readonly string[] BackToFront = ["heatmap", "contour", "bar", "scatter"];

    // What plotly.js gives traces that have no colour.
    private static readonly string[] UsualColours =
        "#1f77b4 #ff7f0e #2ca02c #d62728 #9467bd #8c564b #e377c2 #7f7f7f #bcbd22 #17becf".Split(' ');

    public FigureMarks(ChartPart chart, Omissions omissions)
    {
        var layout = chart.Part("layout");
        var traces = Shown(chart, omissions);
        var areLabelsStrict = layout.OneOf("autotypenumbers", "strict", "convert types") == "strict";
        Across = new(layout.Part("xaxis"), [.. traces.SelectMany(trace => trace.X)], areLabelsStrict);
        Up = new(layout.Part("yaxis"), [.. traces.SelectMany(trace => trace.Y)], areLabelsStrict);

        var drawn = Draw(traces, layout, omissions);
        var named = traces.Where(trace => trace.IsInLegend).Select(trace => new LegendEntry(trace.Name, drawn[trace]));
        Legend = layout.Flag("showlegend") ?? named.Count() > 1 ? [.. named] : [];

        // Places on the paper depend on the ranges, so these come last.
        var notes = new NoteMarks(Across, Up, omissions);
        layout.Parts("shapes").ToList().ForEach(notes.Expect);
        var shapes = layout.Parts("shapes").ToLookup(shape => shape.OneOf("layer", "above", "below") == "below");
        var layers = traces.OrderBy(trace => Array.IndexOf(BackToFront, trace.Type)).SelectMany(trace => drawn[trace]);
        Series = [.. shapes[true].SelectMany(notes.Shape), .. layers, .. shapes[false].SelectMany(notes.Shape)];
        Notes = [.. layout.Parts("annotations").SelectMany(notes.Note)];
    }

    public Scale Across { get; }

    public Scale Up { get; }

    public IReadOnlyList<Series> Series { get; }

    public IReadOnlyList<Annotation> Notes { get; }

    public IReadOnlyList<LegendEntry> Legend { get; }

    /// <summary>The settings and colours of a heat map's key.</summary>
    public (ChartPart Settings, ColourScale Colours)? Key { get; private set; }

    private static PlotTrace[] Shown(ChartPart chart, Omissions omissions)
    {
        var colours = chart.Part("layout").List("colorway")?.Select(colour => $"{colour}").ToArray();
        colours = colours is [_, ..] ? colours : UsualColours;

        List<PlotTrace> shown = [];
        foreach (var (index, settings) in chart.Parts("data").Index())
        {
            if (settings.Flag("visible") is false)
            {
                settings.SkipAll();
                continue;
            }

            var css = colours[index % colours.Length];
            var trace = new PlotTrace(
                settings,
                index,
                CssColour.Parse(css) ?? throw omissions.Refusal($"the colour '{css}'")
            );
            shown.Add(
                BackToFront.Contains(trace.Type) ? trace : throw omissions.Refusal($"a trace of type '{trace.Type}'")
            );
        }

        return [.. shown];
    }

    private Dictionary<PlotTrace, IReadOnlyList<Series>> Draw(PlotTrace[] traces, ChartPart layout, Omissions omissions)
    {
        var bars = new BarMarks(Across, Up, layout, Array.FindAll(traces, trace => trace.Type == "bar"));
        var scatter = new ScatterMarks(Across, Up);
        Array.ForEach(traces, scatter.Expect);
        return traces.ToDictionary(trace => trace, Marks);

        IReadOnlyList<Series> Marks(PlotTrace trace) =>
            trace.Type switch
            {
                "scatter" => scatter.Draw(trace),
                "bar" => [bars.Draw(trace)],
                _ => Grid(trace, omissions),
            };
    }

    private List<Series> Grid(PlotTrace trace, Omissions omissions)
    {
        var grid = new GridMarks(trace, Across, Up, omissions);
        if (trace.Settings.Flag("showscale") is false)
        {
            trace.Settings.Skip("colorbar");
        }
        else
        {
            Key = Key is null
                ? (trace.Settings.Part("colorbar"), grid.Colours)
                : throw omissions.Refusal("two colour bars");
        }

        return grid.Series;
    }
}

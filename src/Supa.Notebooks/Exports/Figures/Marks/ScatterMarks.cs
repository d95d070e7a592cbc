using OxyPlot;
using OxyPlot.Series;

namespace Supa.Notebooks;

/// <summary>Draws a chart's lines, points, bands and areas, in order.</summary>
internal sealed class ScatterMarks(Scale across, Scale up)
{
    private const int FewPoints = 20;
    private const double UsualMarkerSize = 6;
    private const double UsualFillOpacity = 0.5;

    private static readonly Dictionary<string, MarkerType> Symbols = new()
    {
        ["circle"] = MarkerType.Circle,
        ["square"] = MarkerType.Square,
        ["diamond"] = MarkerType.Diamond,
        ["triangle-up"] = MarkerType.Triangle,
        ["cross"] = MarkerType.Plus,
        ["x"] = MarkerType.Cross,
    };

    // Plotly.NET names a symbol by its number, with 100 more for an open one.
    private static readonly string[] SymbolsByNumber = ["circle", "square", "diamond", "cross", "x", "triangle-up"];

    private readonly Dictionary<string, SortedDictionary<double, double>> stacks = [];
    private DataPoint[]? previous;

    /// <summary>Lets a stack know all of its positions first: a trace that lacks one adds nothing there.</summary>
    public void Expect(PlotTrace trace)
    {
        if (trace.Settings.Peek("stackgroup")?.ToString() is { Length: > 0 } group)
        {
            stacks.TryAdd(group, []);
            foreach (var place in across.Places(trace.X).Where(double.IsFinite))
            {
                stacks[group][place] = 0;
            }
        }
    }

    public List<Series> Draw(PlotTrace trace)
    {
        var settings = trace.Settings;
        var stack = stacks.GetValueOrDefault(settings.Text("stackgroup") ?? "");
        var floor = stack is null ? previous : Top(stack);
        var points = stack is null ? Points(trace) : Piled(trace, stack);

        var usualMode = stack is null && points.Length < FewPoints ? "lines+markers" : "lines";
        var mode = settings.OneOf("mode", "none", "lines", "markers", "lines+markers", "markers+lines") ?? usualMode;
        var hasMarkers = mode.Contains("markers", StringComparison.Ordinal);
        across.Include(points.Select(point => point.X), withRoom: hasMarkers);
        up.Include(points.Select(point => point.Y), withRoom: true);

        var marker = settings.Part("marker");
        var markerColour = marker.Colour("color");
        var style = settings.Part("line");
        var path = Stepped(points, style.OneOf("shape", "linear", "hv", "vh"));
        var line = Strokes.Through(path, style, markerColour ?? trace.UsualColour, trace.Opacity);
        var fill = settings.OneOf("fill", "none", "toself", "tozeroy", "tonexty")
            ?? (stack is null ? "none" : "tonexty");
        var shade = settings.Colour("fillcolor")?.Faded(trace.Opacity) ?? line.Color.Faded(UsualFillOpacity);
        var markers = Markers(points, marker, markerColour?.Faded(trace.Opacity) ?? line.Color);

        // With no "text" in the mode, text shows only on hover.
        settings.Skip("text", "textposition");
        previous = path;
        return
        [
            .. When(fill != "none", new ShapeSeries(shade, Outlines(path, fill, floor))),
            .. When(mode.Contains("lines", StringComparison.Ordinal), line),
            .. When(hasMarkers, markers),
        ];
    }

    private static Series[] When(bool isShown, Series series) => isShown ? [series] : [];

    private static DataPoint[] Stepped(DataPoint[] points, string? shape)
    {
        return shape is "hv" or "vh" ? [.. points.Take(1), .. points.Zip(points.Skip(1)).SelectMany(Step)] : points;

        DataPoint[] Step((DataPoint From, DataPoint To) step) =>
            [shape == "hv" ? new(step.To.X, step.From.Y) : new(step.From.X, step.To.Y), step.To];
    }

    private static LineSeries Markers(DataPoint[] points, ChartPart marker, OxyColor colour)
    {
        var (symbol, isOpen) = SymbolOf(marker);
        var ink = colour.Faded(marker.Number("opacity") ?? 1);
        var isStroked = isOpen || symbol is MarkerType.Plus or MarkerType.Cross;
        var markers = Strokes.Through(points, ink, width: 0);
        markers.LineStyle = LineStyle.None;
        markers.MarkerType = symbol;
        markers.MarkerSize = (marker.Number("size") ?? UsualMarkerSize) / 2;
        markers.MarkerFill = isOpen ? OxyColors.Transparent : ink;
        markers.MarkerStroke = isStroked ? ink : OxyColors.Undefined;
        return markers;
    }

    private static (MarkerType Symbol, bool IsOpen) SymbolOf(ChartPart marker)
    {
        const int openOffset = 100;
        foreach (var (number, name) in SymbolsByNumber.Index())
        {
            if (marker.OneOf("symbol", name, Invariant($"{number}")) is not null)
            {
                return (Symbols[name], false);
            }

            if (marker.OneOf("symbol", $"{name}-open", Invariant($"{number + openOffset}")) is not null)
            {
                return (Symbols[name], true);
            }
        }

        return (MarkerType.Circle, false);
    }

    private static List<DataPoint[]> BetweenGaps(DataPoint[] path)
    {
        List<List<DataPoint>> runs =
        [
            [],
        ];
        foreach (var point in path)
        {
            if (point.IsDefined())
            {
                runs[^1].Add(point);
            }
            else
            {
                runs.Add([]);
            }
        }

        return [.. runs.Where(run => run.Count > 0).Select(run => run.ToArray())];
    }

    private List<DataPoint[]> Outlines(DataPoint[] path, string fill, DataPoint[]? floor)
    {
        var top = Array.FindAll(path, point => point.IsDefined());
        if (fill is "none" or "toself" || top.Length == 0)
        {
            return BetweenGaps(path);
        }

        if (fill == "tonexty" && floor?.Any(point => point.IsDefined()) is true)
        {
            up.Include(floor.Select(point => point.Y), withRoom: false);
            return
            [
                [.. top, .. floor.Where(point => point.IsDefined()).Reverse()],
            ];
        }

        var zero = up.Kind == ScaleKind.Log ? double.NegativeInfinity : 0;
        up.Include([zero], withRoom: false);
        return
        [
            [.. top, new(top[^1].X, zero), new(top[0].X, zero)],
        ];
    }

    private DataPoint[] Points(PlotTrace trace) =>
        [.. across.Places(trace.X).Zip(up.Places(trace.Y), (x, y) => new DataPoint(x, y))];

    private DataPoint[] Piled(PlotTrace trace, SortedDictionary<double, double> stack)
    {
        var values = across.Places(trace.X).Zip(trace.Y.Select(Scale.NumberOf));
        foreach (var (place, value) in values.Where(pair => double.IsFinite(pair.First + pair.Second)))
        {
            stack[place] += value;
        }

        return Top(stack);
    }

    private DataPoint[] Top(SortedDictionary<double, double> stack) =>
        [.. stack.Select(total => new DataPoint(total.Key, up.Place(total.Value)))];
}

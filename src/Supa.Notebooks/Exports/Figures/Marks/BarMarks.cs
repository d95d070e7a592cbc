using OxyPlot;

namespace Supa.Notebooks;

/// <summary>Draws a chart's bars: side by side, piled or overlaid.</summary>
internal sealed class BarMarks
{
    private const double UsualGap = 0.2;

    private readonly Scale across;
    private readonly Scale up;
    private readonly PlotTrace[] traces;
    private readonly string mode;
    private readonly double gap;
    private readonly double slot;
    private readonly Dictionary<(double Place, bool IsBelow), double> piles = [];

    public BarMarks(Scale across, Scale up, ChartPart layout, PlotTrace[] traces)
    {
        this.across = across;
        this.up = up;
        this.traces = traces;
        mode = layout.OneOf("barmode", "group", "overlay", "relative", "stack") ?? "group";
        gap = layout.Number("bargap") ?? UsualGap;

        var places = traces.SelectMany(PlacesOf).Where(double.IsFinite).Distinct().Order().ToArray();
        slot = places.Zip(places.Skip(1), (lower, upper) => upper - lower).DefaultIfEmpty(1).Min();
    }

    public ShapeSeries Draw(PlotTrace trace)
    {
        var settings = trace.Settings;
        var isHorizontal = IsHorizontal(trace);
        var (positions, values) = isHorizontal ? (up, across) : (across, up);
        var places = PlacesOf(trace);
        var lengths = (isHorizontal ? trace.X : trace.Y).Select(Scale.NumberOf).ToArray();
        settings.OneOf("orientation", "h", "v");
        var bases = settings.List("base")?.Select(Scale.NumberOf).ToArray();

        var (turn, turns) = mode == "group" ? (Array.IndexOf(traces, trace), traces.Length) : (0, 1);
        var share = slot * (1 - gap) / turns;
        var shift = share * (turn - ((turns - 1) / 2.0));
        var reach = (settings.Number("width") ?? share) / 2;

        List<DataPoint[]> bars = [];
        foreach (var (index, (place, length)) in places.Zip(lengths).Index())
        {
            positions.Include([place - (slot / 2), place + (slot / 2)], withRoom: false);
            if (double.IsFinite(place + length))
            {
                var (start, end) = Ends(values, bases?.ElementAtOrDefault(index) ?? Pile(place, length), length);
                var (near, far) = (place + shift - reach, place + shift + reach);
                bars.Add(
                    isHorizontal ? ShapeSeries.Box(start, end, near, far) : ShapeSeries.Box(near, far, start, end)
                );
            }
        }

        var marker = settings.Part("marker");
        var opacity = trace.Opacity * (marker.Number("opacity") ?? 1);
        return new((marker.Colour("color") ?? trace.UsualColour).Faded(opacity), bars);
    }

    private static bool IsHorizontal(PlotTrace trace) => trace.Settings.Peek("orientation")?.ToString() == "h";

    // On a logarithmic axis, a bar from zero rises from the edge.
    private static (double Start, double End) Ends(Scale values, double from, double length)
    {
        var start = values.Place(from);
        var end = values.Place(from + length);
        values.Include([start], withRoom: from != 0);
        values.Include([end], withRoom: from + length != 0);
        return (OrEdge(start), OrEdge(end));

        static double OrEdge(double place) => double.IsNaN(place) ? double.NegativeInfinity : place;
    }

    private double[] PlacesOf(PlotTrace trace) => IsHorizontal(trace) ? up.Places(trace.Y) : across.Places(trace.X);

    /// <summary>Where a bar starts. In "relative" mode, negative bars have a pile of their own.</summary>
    private double Pile(double place, double length)
    {
        var pile = (place, IsBelow: mode == "relative" && length < 0);
        var start = piles.GetValueOrDefault(pile);
        piles[pile] = mode is "relative" or "stack" ? start + length : 0;
        return start;
    }
}

using System.Text.Json.Nodes;
using OxyPlot;

namespace Supa.Notebooks;

/// <summary>One trace of a chart, with the settings that every kind has.</summary>
internal sealed class PlotTrace
{
    public PlotTrace(ChartPart settings, int index, OxyColor usualColour)
    {
        Settings = settings;
        UsualColour = usualColour;
        Type = settings.Text("type") ?? "scatter";
        Name = settings.Text("name") ?? Invariant($"trace {index}");
        IsInLegend = settings.Flag("showlegend") ?? Type is not ("heatmap" or "contour");
        Opacity = settings.Number("opacity") ?? 1;
        settings.OneOf("xaxis", "x");
        settings.OneOf("yaxis", "y");

        // Positions that are not given count from 0.
        var x = settings.List("x");
        var y = settings.List("y");
        var grid = settings.Peek("z") as JsonArray;
        X = x ?? Counting((grid?.FirstOrDefault() as JsonArray)?.Count ?? y?.Length ?? 0);
        Y = y ?? Counting(grid?.Count ?? X.Length);
    }

    public ChartPart Settings { get; }

    public string Type { get; }

    public string Name { get; }

    public bool IsInLegend { get; }

    public double Opacity { get; }

    /// <summary>The colour of whatever is given none.</summary>
    public OxyColor UsualColour { get; }

    public JsonNode?[] X { get; }

    public JsonNode?[] Y { get; }

    private static JsonNode?[] Counting(int count) => [.. Enumerable.Range(0, count).Select(place => (JsonNode)place)];
}

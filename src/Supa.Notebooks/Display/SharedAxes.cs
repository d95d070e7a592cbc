using System.Text.Json;
using System.Text.Json.Nodes;

namespace Supa.Notebooks;

/// <summary>Gives some figures the same axes, since a chart that rescales as a slider moves hides the change.</summary>
internal static class SharedAxes
{
    private const double Margin = 0.04;

    /// <summary>
    /// An axis is left alone if it has a range, is not of numbers, or would be the same in all anyway.
    /// </summary>
    public static void Fix(IReadOnlyList<JsonNode> figures)
    {
        Fix(figures, along: "x", across: "y");
        Fix(figures, along: "y", across: "x");
    }

    private static void Fix(IReadOnlyList<JsonNode> figures, string along, string across)
    {
        var axes = figures.Select(figure => figure["layout"]?[$"{along}axis"]).ToArray();
        if (axes.Any(axis => axis is null || axis["range"] is not null))
        {
            return;
        }

        var isLogarithmic = axes.Any(axis => axis!["type"]?.ToString() == "log");
        var reaches = figures.Select(figure => Reach(figure, along, across, isLogarithmic)).ToArray();
        if (reaches.Any(reach => reach.Length == 0) || reaches.DistinctBy(ends => (ends[0], ends[1])).Count() < 2)
        {
            return;
        }

        var least = reaches.Min(ends => ends[0]);
        var most = reaches.Max(ends => ends[1]);
        var margin = Margin * (most - least);
        foreach (var axis in axes)
        {
            axis!["range"] = new JsonArray(least == 0 ? 0 : least - margin, most + margin);
        }
    }

    /// <summary>
    /// The least and greatest that a figure draws along an axis, or nothing if those are not numbers.
    /// </summary>
    private static double[] Reach(JsonNode figure, string along, string across, bool isLogarithmic)
    {
        var piles = new Dictionary<(string Position, int Sign), double>();
        var reached = new List<double>();
        foreach (var trace in figure["data"]!.AsArray())
        {
            if (trace![along] is not JsonArray values || values.Any(IsNotNumber))
            {
                return [];
            }

            var isBar = trace["type"]?.ToString() == "bar";
            var isArea = trace["stackgroup"] is not null;
            var risesAlong = along == (trace["orientation"]?.ToString() == "h" ? "x" : "y");
            var isPiled = isArea || (isBar && figure["layout"]!["barmode"]?.ToString() is "relative" or "stack");
            var numbers = values.Select(value => (double?)value).ToArray();
            reached.AddRange(
                risesAlong && isPiled ? Piled(numbers, trace[across] as JsonArray, piles)
                : !risesAlong && isBar ? BarEdges([.. numbers.OfType<double>()])
                : numbers.OfType<double>()
            );
            if (risesAlong && (isBar || isArea))
            {
                reached.Add(0);
            }
        }

        var drawn = isLogarithmic ? reached.Where(value => value > 0).Select(Math.Log10).ToList() : reached;
        return drawn.Count == 0 ? [] : [drawn.Min(), drawn.Max()];
    }

    private static bool IsNotNumber(JsonNode? value) =>
        value is not null && value.GetValueKind() != JsonValueKind.Number;

    private static IEnumerable<double> Piled(
        double?[] heights,
        JsonArray? positions,
        Dictionary<(string Position, int Sign), double> piles
    )
    {
        foreach (var (place, height) in heights.Select(height => height ?? 0).Index())
        {
            var pile = (positions?.ElementAtOrDefault(place)?.ToString() ?? Invariant($"{place}"), Math.Sign(height));
            yield return piles[pile] = piles.GetValueOrDefault(pile) + height;
        }
    }

    private static double[] BarEdges(double[] centres)
    {
        if (centres.Length < 2)
        {
            return centres;
        }

        var halfWidth = (centres.Max() - centres.Min()) / (centres.Length - 1) / 2;
        return [centres.Min() - halfWidth, centres.Max() + halfWidth];
    }
}

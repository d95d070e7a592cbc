using System.Text.Json.Nodes;
using static Supa.Notebooks.TableHtml;

namespace Supa.Notebooks;

/// <summary>Shows sliders as HTML that holds every position. The switching is done by sliders.js.</summary>
internal static class SlidersHtml
{
    public static string Write(Sliders sliders)
    {
        var figures = sliders.Views.Select(Figure).ToArray();
        if (sliders.SharesAxes)
        {
            SharedAxes.Fix([.. figures.OfType<JsonNode>()]);
        }

        var views = sliders.Views.Zip(figures, (view, figure) =>
            new JsonObject { ["figure"] = figure, ["html"] = Tables(view) }
        );
        var data = new JsonObject
        {
            ["labels"] = new JsonArray([.. sliders.Scales.Select(Labels)]),
            ["views"] = new JsonArray([.. views]),
        };

        var id = ChartHtml.NewId();
        var start = sliders.Start;
        var chart = sliders.Views.Select(view => view.Chart).FirstOrDefault(chart => chart is not null);
        var plot = chart is null ? "" : $"""<div class="supa-chart">{ChartHtml.StandIn(figures[start])}</div>""";
        var call = $"supaSliders(target, data, {ChartHtml.Config(chart)})";
        return $"""
            <div class="supa-sliders" id="{id}">
            <div class="supa-controls" data-lm-suppress-shortcuts>{string.Concat(sliders.Scales.Select(Control))}</div>
            {plot}<div class="supa-figures">{Tables(sliders.Views[start])}</div>
            </div>{ChartHtml.WhenReady(id, call, data.ToJsonString())}
            """;
    }

    private static JsonNode? Figure(SliderView view) =>
        view.Chart is null ? null : JsonNode.Parse(FigureJson.Of(view.Chart));

    private static JsonArray Labels(SliderScale scale) => new([.. scale.Labels.Select(label => (JsonNode)label)]);

    private static string Tables(SliderView view) =>
        view.Refusal is { } why
            ? Element("p", why, "supa-refusal")
            : string.Concat(view.Tables.Select(TableHtml.Write));

    // It is disabled until the script has run, so that it cannot be moved away from the figures shown.
    private static string Control(SliderScale scale)
    {
        var input = Invariant(
            $"""<input type="range" min="0" max="{scale.Labels.Count - 1}" value="{scale.Start}" disabled>"""
        );
        return $"<label>{Element("span", scale.Name)} {input} {Element("strong", scale.Labels[scale.Start])}</label>";
    }
}

using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Newtonsoft.Json;
using Plotly.NET;

namespace Supa.Notebooks;

/// <summary>Shows a chart as HTML that needs no network. The drawing is done by charts.js.</summary>
internal static class ChartHtml
{
    private const string UsualConfig =
        """responsive: true, displaylogo: false, toImageButtonOptions: { format: "svg" }""";

    private const string Undrawn =
        "This chart is not drawn yet. Run the notebook's set-up cell, or in Jupyter choose File, Trust Notebook.";

    /// <summary>
    /// The copy of plotly.js inside Plotly.NET, in gzip and base 64, since every saved notebook holds it. Module
    /// loaders are hidden from it so that it defines window.Plotly in every editor.
    /// </summary>
    public static string PackedLibrary => field ??= Pack();

    public static string Write(GenericChart chart)
    {
        var id = NewId();
        var figure = FigureJson.Of(chart);
        var script = WhenReady(id, $"supaCharts.draw(target, data, {Config(chart)})", figure);
        return $"""<div class="supa-chart" id="{id}">{StandIn(JsonNode.Parse(figure))}</div>{script}""";
    }

    public static string NewId() => $"chart-{Guid.NewGuid():N}";

    /// <summary>What a reader sees where scripts do not run, as in a notebook that Jupyter does not trust.</summary>
    public static string StandIn(JsonNode? figure)
    {
        var title = figure?["layout"]?["title"] is JsonObject heading ? heading["text"]?.ToString() : null;
        var name = TableHtml.Element("strong", System.Net.WebUtility.HtmlDecode(title ?? "Chart"));
        return $"""<p class="supa-undrawn">{name}<br>{Undrawn}</p>""";
    }

    /// <summary>
    /// A script that makes a call on an element, as "target", and on some JSON, as "data". It waits, because an editor
    /// may show an output before the set-up cell's has defined Plotly.
    /// </summary>
    public static string WhenReady(string id, string call, string json) =>
        $$"""

            <script>(function show(data, wait) {
              const target = document.getElementById("{{id}}");
              if (window.Plotly && window.supaCharts && target) {{call}};
              else if (wait < 5000) setTimeout(show, wait, data, wait * 1.01);
            })({{InScript(json)}}, 50);</script>
            """;

    /// <summary>The usual settings, overridden by any that the chart was given.</summary>
    public static string Config(GenericChart? chart)
    {
        var config = chart is null ? null : GenericChart.getConfig(chart);
        var hasOwn = config?.GetProperties(includeInstanceProperties: true).Any() ?? false;
        var overrides = hasOwn ? $", ...{InScript(JsonConvert.SerializeObject(config))}" : "";
        return $"{{ {UsualConfig}{overrides} }}";
    }

    // Text in the JSON must not be able to close the script element.
    private static string InScript(string json) => json.Replace("<", "\\u003c", StringComparison.Ordinal);

    private static string Pack()
    {
        var script = Resources.Read(typeof(GenericChart).Assembly, "Plotly.NET.plotly-2.28.0.min.js");
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 }))
        {
            gzip.Write(Encoding.UTF8.GetBytes($"(function (define, module, exports) {{\n{script}\n}}).call(window);"));
        }

        return Convert.ToBase64String(packed.ToArray());
    }
}

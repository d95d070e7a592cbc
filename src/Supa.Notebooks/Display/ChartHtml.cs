using Newtonsoft.Json;
using Plotly.NET;

namespace Supa.Notebooks;

/// <summary>Shows a chart as HTML that needs no network.</summary>
internal static class ChartHtml
{
    private const string UsualConfig =
        """responsive: true, displaylogo: false, toImageButtonOptions: { format: "svg" }""";

    /// <summary>
    /// The copy of plotly.js inside Plotly.NET. Module loaders are hidden from it so that it defines window.Plotly in
    /// every editor.
    /// </summary>
    public static string Library()
    {
        var script = Resources.Read(typeof(GenericChart).Assembly, "Plotly.NET.plotly-2.28.0.min.js");
        return $"(function (define, module, exports) {{\n{script}\n}}).call(window);";
    }

    public static string Write(GenericChart chart)
    {
        var id = $"chart-{Guid.NewGuid():N}";
        var figure = InScript(GenericChart.toFigureJson(chart));

        // An editor may show this output before the set-up cell's, which defines Plotly.
        return $$"""
            <div class="supa-chart" id="{{id}}"></div>
            <script>(function draw(figure, tries) {
              const target = document.getElementById("{{id}}");
              if (window.Plotly && target) Plotly.newPlot(target, figure.data, figure.layout, {{Config(chart)}});
              else if (tries > 0) setTimeout(draw, 100, figure, tries - 1);
              else if (target) target.textContent = "Run the set-up cell again to draw this chart.";
            })({{figure}}, 100);</script>
            """;
    }

    /// <summary>The usual settings, overridden by any that the chart was given.</summary>
    private static string Config(GenericChart chart)
    {
        var config = GenericChart.getConfig(chart);
        var hasOwn = config.GetProperties(includeInstanceProperties: true).Any();
        var overrides = hasOwn ? $", ...{InScript(JsonConvert.SerializeObject(config))}" : "";
        return $"{{ {UsualConfig}{overrides} }}";
    }

    // Text in the JSON must not be able to close the script element.
    private static string InScript(string json) => json.Replace("<", "\\u003c", StringComparison.Ordinal);
}

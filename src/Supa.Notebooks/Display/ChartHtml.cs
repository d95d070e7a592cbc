using Plotly.NET;

namespace Supa.Notebooks;

/// <summary>Shows a chart as HTML that needs no network.</summary>
internal static class ChartHtml
{
    /// <summary>The copy of plotly.js inside Plotly.NET. Module loaders are hidden from it so that it defines window.Plotly in every editor.</summary>
    public static string Library()
    {
        using var reader = new StreamReader(typeof(GenericChart).Assembly.GetManifestResourceStream("Plotly.NET.plotly-2.28.0.min.js")!);
        return $"(function (define, module, exports) {{\n{reader.ReadToEnd()}\n}}).call(window);";
    }

    public static string Write(GenericChart chart)
    {
        var id = $"chart-{Guid.NewGuid():N}";
        var figure = GenericChart.toFigureJson(chart).Replace("<", "\\u003c", StringComparison.Ordinal);

        // An editor may show this output before the set-up cell's, which defines Plotly.
        return $$"""
            <div class="supa-chart" id="{{id}}"></div>
            <script>(function draw(figure, tries) {
              const target = document.getElementById("{{id}}");
              if (window.Plotly && target) Plotly.newPlot(target, figure.data, figure.layout, { responsive: true, displaylogo: false, toImageButtonOptions: { format: "svg" } });
              else if (tries > 0) setTimeout(draw, 100, figure, tries - 1);
              else if (target) target.textContent = "Run the set-up cell again to draw this chart.";
            })({{figure}}, 100);</script>
            """;
    }
}

using System.Text.RegularExpressions;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Supa.Economy;
using static Supa.Notebooks.PlotlyValues;

namespace Supa.Notebooks;

/// <summary>
/// The one look of every chart. Plotly.NET changes a chart's parts in place, so no two charts share one.
/// </summary>
internal static partial class Theme
{
    public const string FontFamily = "system-ui, 'Segoe UI', 'Liberation Sans', sans-serif";

    private const string Ink = "#22303c";
    private const string GridColour = "#e8ebee";
    private const string AxisColour = "#aab2ba";

    /// <summary>The theme's layout as JSON, which says where it puts a title and a legend.</summary>
    public static string Placing => field ??= Newtonsoft.Json.JsonConvert.SerializeObject(Layout("", new(), new()));

    /// <summary>Traces on a pair of axes. The last argument adds to the theme's layout, or overrides it.</summary>
    public static GenericChart Chart(
        string title,
        Axis x,
        Axis y,
        IEnumerable<Trace> traces,
        params IEnumerable<(string Name, object? Value)> layout
    ) => Compose(traces, Layout(title, Style(x), Style(y)).With(layout));

    /// <summary>The same on a unit square, with no axes.</summary>
    public static GenericChart Diagram(
        string title,
        IEnumerable<Trace> traces,
        params IEnumerable<(string Name, object? Value)> layout
    ) => Compose(traces, Layout(title, HiddenAxis(), HiddenAxis()).With(layout));

    /// <summary>A chart has no place for warnings, but one of a synthetic sample or of proxies must say so.</summary>
    public static string Marked(string title, IEnumerable<string> warnings)
    {
        var all = warnings.ToArray();
        return Marked(MarkedProxies(title, all.Contains(ProxyReturns.Warning)), WarnsOfSynthetic(all));
    }

    public static string MarkedProxies(string title, bool restsOnProxies) =>
        restsOnProxies && !title.Contains(ProxyReturns.Mark, StringComparison.Ordinal)
            ? title + ProxyReturns.Mark
            : title;

    public static bool WarnsOfSynthetic(IEnumerable<string> warnings) =>
        warnings.Any(warning => warning.Contains("synthetic", StringComparison.Ordinal));

    public static string Marked(string title, bool isSynthetic) =>
        isSynthetic && !title.EndsWith(DataSource.SyntheticMark, StringComparison.Ordinal)
            ? title + DataSource.SyntheticMark
            : title;

    /// <summary>What a title says against trusting its chart, which must outlast the title.</summary>
    public static string CautionIn(string title)
    {
        var cautions = string.Join(' ', Caution().Matches(title).Select(caution => caution.Value));
        var isUnsaid = !IsSynthetic(cautions) && IsSynthetic(title);
        return (isUnsaid ? cautions + DataSource.SyntheticMark : cautions).Trim();

        static bool IsSynthetic(string text) => text.Contains("synthetic", StringComparison.OrdinalIgnoreCase);
    }

    public static void RequireAny(int count, string title, string item) =>
        Guard.Require(count > 0, $"The chart '{title}' has nothing to draw. Give it at least one {item}.");

    [GeneratedRegex(@"\([^()]*(synthetic|proxy returns|did not converge)[^()]*\)")]
    private static partial Regex Caution();

    private static GenericChart Compose(IEnumerable<Trace> traces, Layout layout)
    {
        var plain = GenericChart.combine(traces.Select(trace => GenericChart.ofTraceObject(useDefaults: false, trace)));
        return GenericChart.setLayout(layout, plain);
    }

    private static Layout Layout(string title, LinearAxis x, LinearAxis y)
    {
        Guard.NotNull(title);
        var titleFont = new Font().With(("size", 16));
        var heading = new Title().With(("text", Text(title)), ("x", 0.01), ("xref", "container"), ("font", titleFont));
        var legendBelow = new Legend().With(
            ("orientation", "h"),
            ("x", 0),
            ("y", 0),
            ("yref", "container"),
            ("yanchor", "bottom"),
            ("traceorder", "normal")
        );
        return new Layout().With(
            ("title", heading),
            ("font", new Font().With(("family", FontFamily), ("size", 13), ("color", Ink))),
            ("height", 440),
            ("margin", new Margin().With(("l", 70), ("r", 36), ("t", 52), ("b", 50))),
            ("paper_bgcolor", "white"),
            ("plot_bgcolor", "white"),
            ("showlegend", true),
            ("legend", legendBelow),
            ("modebar", new ModeBar().With(("orientation", "v"))),
            ("hoverlabel", new Hoverlabel().With(("namelength", -1))),
            ("xaxis", x),
            ("yaxis", y)
        );
    }

    private static LinearAxis Style(Axis axis)
    {
        var title = new Title().With(("text", Text(axis.Title)), ("standoff", 10));
        var style = new LinearAxis().With(("title", title), ("type", axis.Logarithmic ? "log" : "-"));

        // Null asks Plotly to choose. D2 puts a logarithmic axis's ticks at 1, 2 and 5.
        style.SetProperty("dtick", axis.Logarithmic ? "D2" : null);
        style.SetProperty("tickformat", axis.TickFormat ?? (axis.Logarithmic ? "~g" : null));
        style.SetProperty("range", axis.Range is var (from, to) ? new[] { Scaled(from), Scaled(to) } : null);
        return style.With(
            ("gridcolor", GridColour),
            ("zerolinecolor", AxisColour),
            ("linecolor", AxisColour),
            ("automargin", true)
        );

        double Scaled(double value) => axis.Logarithmic ? Math.Log10(value) : value;
    }

    private static LinearAxis HiddenAxis() =>
        new LinearAxis().With(("visible", false), ("range", new double[] { 0, 1 }));
}

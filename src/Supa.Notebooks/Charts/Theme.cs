using Plotly.NET;

namespace Supa.Notebooks;

/// <summary>The one look of every chart.</summary>
internal static class Theme
{
    public const string Ink = "#22303c";

    private const string Grid = "#e8ebee";

    // Okabe and Ito's palette, which colour-blind readers can tell apart, with grey for their yellow.
    private static readonly (int R, int G, int B)[] Palette =
        [(0, 114, 178), (213, 94, 0), (0, 158, 115), (204, 121, 167), (230, 159, 0), (86, 180, 233), (34, 48, 60), (140, 140, 140)];

    public static int PaletteSize => Palette.Length;

    public static object[][] Diverging => [[0, Colour(0)], [0.5, "#f7f7f7"], [1, Colour(1)]];

    public static string Colour(int index, double opacity = 1)
    {
        var (r, g, b) = Palette[Math.Abs(index % Palette.Length)];
        return Invariant($"rgba({r},{g},{b},{opacity})");
    }

    /// <summary>Plotly reads a little HTML in labels, so users' text is escaped.</summary>
    public static string Text(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal);

    public static object Position<T>(T position) => position switch
    {
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        double number => Number(number)!,
        int whole => whole,
        _ => Text(Convert.ToString(position, CultureInfo.InvariantCulture) ?? ""),
    };

    /// <summary>Seven significant figures are more than a screen can show, and keep pages small.</summary>
    public static double? Number(double value) => double.IsFinite(value) ? double.Parse(value.ToString("G7", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) : null;

    public static Trace Trace(string type, params IEnumerable<(string Name, object? Value)> properties) => With(new Trace2D(type), properties);

    public static GenericChart Chart(string title, Axis? x, Axis? y, IEnumerable<Trace> traces, params IEnumerable<(string Name, object? Value)> layout)
    {
        (string, object?)[] standard =
        [
            ("title", new { text = Text(title), x = 0.01, xref = "container", font = new { size = 16 } }),
            ("font", new { family = "system-ui, 'Segoe UI', 'Liberation Sans', sans-serif", size = 13, color = Ink }),
            ("height", 440),
            ("margin", new { l = 70, r = 36, t = 52, b = 50 }),
            ("paper_bgcolor", "white"),
            ("plot_bgcolor", "white"),
            ("showlegend", true),
            ("legend", new { orientation = "h", x = 0, y = 0, yref = "container", yanchor = "bottom", traceorder = "normal" }),
            ("modebar", new { orientation = "v" }),
            ("hoverlabel", new { namelength = -1 }),
            ("xaxis", Style(x)),
            ("yaxis", Style(y)),
        ];
        return GenericChart.setLayout(With(new Layout(), [.. standard, .. layout]), GenericChart.combine(traces.Select(trace => GenericChart.ofTraceObject(false, trace))));
    }

    private static Dictionary<string, object?> Style(Axis? axis)
    {
        double Scaled(double value) => axis.Logarithmic ? Math.Log10(value) : value;
        return axis is null ? new() { ["visible"] = false, ["range"] = new double[] { 0, 1 } } : new()
        {
            ["title"] = new { text = Text(axis.Title), standoff = 10 },
            ["type"] = axis.Logarithmic ? "log" : "-",
            ["dtick"] = axis.Logarithmic ? "D2" : null,
            ["tickformat"] = axis.TickFormat ?? (axis.Logarithmic ? "~g" : null),
            ["range"] = axis.Range is var (from, to) ? new[] { Scaled(from), Scaled(to) } : null,
            ["gridcolor"] = Grid,
            ["zerolinecolor"] = "#aab2ba",
            ["linecolor"] = "#aab2ba",
            ["automargin"] = true,
        };
    }

    private static T With<T>(T target, IEnumerable<(string Name, object? Value)> properties)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in properties.Where(property => property.Value is not null))
        {
            target.SetProperty(name, value);
        }

        return target;
    }
}

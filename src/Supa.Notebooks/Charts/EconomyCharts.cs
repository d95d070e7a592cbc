using Plotly.NET;
using Supa.Economy;

namespace Supa.Notebooks;

/// <summary>Charts of economic models and their data.</summary>
public static class EconomyCharts
{
    private const double HalfHeight = 0.045;

    private static readonly (string Symbol, string Label, double X, double Y, string[] DrivenBy)[] Cascade =
    [
        ("q", "Price inflation", 0.5, 0.95, []),
        ("w", "Wage inflation", 0.07, 0.73, ["q"]),
        ("l", "Long rate", 0.3, 0.73, ["q"]),
        ("y", "Dividend yield", 0.9, 0.95, []),
        ("d", "Dividends", 0.7, 0.73, ["q", "y"]),
        ("s", "Short rate", 0.15, 0.51, ["l"]),
        ("p", "Share prices", 0.76, 0.51, ["d", "y"]),
        ("c", "Cash", 0.07, 0.29, ["s"]),
        ("b", "Australian bonds", 0.33, 0.29, ["l", "s"]),
        ("e", "Australian shares", 0.88, 0.29, ["p", "y"]),
        ("o", "International bonds", 0.48, 0.07, ["b", "q"]),
        ("n", "International shares", 0.88, 0.07, ["e"]),
    ];

    /// <summary>Some series' history, marked if it is synthetic.</summary>
    public static GenericChart Chart(this EconomicHistory history, params Series[] series) => Charts.Of(
        history.IsSynthetic ? "A synthetic history (not observations)" : "History",
        "Year to 30 June",
        Axis.Percent("Rate or log return, a year"),
        series.Select(one => Layer.Line(one.Label(), history.Years, year => history.Value(one, year))));

    /// <summary>Which of SUPA's variables drive which. Inflation also enters the short rate.</summary>
    public static GenericChart SupaCascade(string title)
    {
        var arrows = Cascade.SelectMany(to => Cascade.Where(from => to.DrivenBy.Contains(from.Symbol)).Select(from => (object)new
        {
            x = to.X,
            y = to.Y + HalfHeight,
            ax = from.X,
            ay = from.Y - HalfHeight,
            axref = "x",
            ayref = "y",
            text = "",
            arrowhead = 2,
            arrowwidth = 1.3,
            arrowcolor = Theme.Colour(7),
        }));
        var boxes = Cascade.Select(node => new
        {
            x = node.X,
            y = node.Y,
            text = $"{node.Label}, <i>{node.Symbol}</i>",
            showarrow = false,
            borderpad = 5,
            bgcolor = "cbeon".Contains(node.Symbol, StringComparison.Ordinal) ? "#d9eaf3" : "white",
            bordercolor = Theme.Colour(0),
        });
        var legend = Theme.Trace(
            "scatter", ("name", "Shaded: the asset classes that a fund can hold"), ("x", new double?[1]), ("y", new double?[1]), ("mode", "markers"), ("marker", new { symbol = "square", size = 14, color = "#d9eaf3" }));
        return Theme.Chart(title, null, null, [legend], ("annotations", arrows.Concat(boxes).ToArray()), ("margin", new { l = 40, r = 40, t = 52, b = 30 }));
    }
}

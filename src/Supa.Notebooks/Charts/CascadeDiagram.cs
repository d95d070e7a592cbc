using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Plotly.NET.TraceObjects;

namespace Supa.Notebooks;

/// <summary>SUPA's variables as boxes, with an arrow to each from those that drive it.</summary>
internal static class CascadeDiagram
{
    private const double HalfHeight = 0.045;
    private const string AssetShade = "#d9eaf3";

    private static readonly Variable[] Variables =
    [
        new("q", "Price inflation", 0.5, 0.95, DrivenBy: []),
        new("w", "Wage inflation", 0.07, 0.73, DrivenBy: ["q"]),
        new("l", "Long rate", 0.35, 0.73, DrivenBy: ["q"]),
        new("y", "Dividend yield", 0.9, 0.95, DrivenBy: []),
        new("d", "Dividends", 0.7, 0.73, DrivenBy: ["q", "y"]),
        new("s", "Short rate", 0.15, 0.51, DrivenBy: ["l"]),
        new("p", "Share prices", 0.76, 0.51, DrivenBy: ["d", "y"]),
        new("c", "Cash", 0.07, 0.29, DrivenBy: ["s"], IsAsset: true),
        new("b", "Australian bonds", 0.33, 0.29, DrivenBy: ["l", "s"], IsAsset: true),
        new("e", "Australian shares", 0.88, 0.29, DrivenBy: ["p", "y"], IsAsset: true),
        new("o", "International bonds", 0.48, 0.07, DrivenBy: ["b", "q"], IsAsset: true),
        new("n", "International shares", 0.88, 0.07, DrivenBy: ["e"], IsAsset: true),
    ];

    public static GenericChart Draw(string title)
    {
        Annotation[] annotations = [.. Variables.SelectMany(ArrowsTo), .. Variables.Select(Box)];
        var margin = new Margin().With(("l", 40), ("r", 40), ("t", 52), ("b", 30));
        return Theme.Diagram(title, [LegendEntry()], ("annotations", annotations), ("margin", margin));
    }

    private static IEnumerable<Annotation> ArrowsTo(Variable driven) =>
        Variables.Where(driver => driven.DrivenBy.Contains(driver.Symbol)).Select(driver => Arrow(driver, driven));

    private static Annotation Arrow(Variable from, Variable to) =>
        new Annotation().With(
            ("x", to.X),
            ("y", to.Y + HalfHeight),
            ("ax", from.X),
            ("ay", from.Y - HalfHeight),
            ("axref", "x"),
            ("ayref", "y"),
            ("text", ""),
            ("arrowhead", 2),
            ("arrowwidth", 1.3),
            ("arrowcolor", Palette.Colour(Palette.Grey))
        );

    private static Annotation Box(Variable variable) =>
        new Annotation().With(
            ("x", variable.X),
            ("y", variable.Y),
            ("text", $"{variable.Label}, <i>{variable.Symbol}</i>"),
            ("showarrow", false),
            ("borderpad", 5),
            ("bgcolor", variable.IsAsset ? AssetShade : "white"),
            ("bordercolor", Palette.Colour(Palette.Blue))
        );

    // A point with no position shows only in the legend.
    private static Trace2D LegendEntry() =>
        new Trace2D("scatter").With(
            ("name", "Shaded: the asset classes that a fund can hold"),
            ("x", new double?[1]),
            ("y", new double?[1]),
            ("mode", "markers"),
            ("marker", new Marker().With(("symbol", "square"), ("size", 14), ("color", AssetShade)))
        );

    private sealed record Variable(
        string Symbol,
        string Label,
        double X,
        double Y,
        string[] DrivenBy,
        bool IsAsset = false
    );
}

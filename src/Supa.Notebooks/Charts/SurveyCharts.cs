using Plotly.NET;
using Supa.Surveys;

namespace Supa.Notebooks;

/// <summary>Charts of survey responses. A chart of a synthetic sample says so in its title.</summary>
public static class SurveyCharts
{
    private const int Grey = 7;

    // Places in the palette from each end of a scale inwards: oranges for low ratings and blues for high.
    private static readonly (int Low, int High, bool Faint)[] Shades = [(1, 0, false), (4, 5, false), (4, 5, true), (3, 2, false), (3, 2, true)];

    /// <summary>A bar for each question or group, divided by rating.</summary>
    public static GenericChart Chart(this LikertSummary summary, string title = "Ratings")
    {
        var (rows, levels) = (summary.Rows.Reverse().ToArray(), summary.Scale.Levels);
        var labels = rows.Select(row => Invariant($"{row} (n = {summary.AtLeast(row, levels[0]).Total})")).ToArray();
        return Charts.Of(Marked(title, summary.Warnings), Axis.Percent("Share of those who answered") with { Range = (0, 1) }, "Question or group", levels.Select((level, i) =>
        {
            var fromTop = levels.Count - 1 - i;
            var (colour, faint) = i == fromTop ? (Grey, true) : i < fromTop ? (Shades[i].Low, Shades[i].Faint) : (Shades[fromTop].High, Shades[fromTop].Faint);
            return Layer.Bars(level, labels, rows.Select(row => summary.Exactly(row, level).Share)) with { Horizontal = true, Stacked = true, Colour = colour, Faint = faint };
        }));
    }

    /// <summary>The share who ticked each option, with its interval.</summary>
    public static GenericChart Chart(this MultipleChoice choices, string? title = null) =>
        ShareChart(Marked(title ?? choices.Question, choices.Warnings), choices.Options.Select(option => (option, choices.AnyOf(option))));

    /// <summary>Each term's odds ratio, with its interval.</summary>
    public static GenericChart Chart(this ProportionalOdds fit, string title = "Odds of a higher rating") => Intervals(
        Marked(fit.Converged ? title : $"{title} (did not converge)", fit.Warnings), new("Odds ratio") { Logarithmic = true }, "Term", "Odds ratio", ("No effect", 1), [.. fit.OddsRatios]);

    /// <summary>Shares with their 95% intervals, against the line that a majority must pass.</summary>
    public static GenericChart ShareChart(string title, IEnumerable<(string Label, Proportion Proportion)> shares) => Intervals(
        title,
        Axis.Percent("Share of respondents"),
        "Option",
        "Share",
        ("One half", 0.5),
        [.. shares.Select(row => (row.Label, row.Proportion.Share, row.Proportion.Interval().Lower, row.Proportion.Interval().Upper))]);

    private static GenericChart Intervals(string title, Axis x, Axis y, string name, (string Name, double Value) mark, (string Label, double Value, double Lower, double Upper)[] rows)
    {
        Array.Reverse(rows);
        Layer[] layers =
        [
            Layer.Points(name, rows.Select(row => row.Label), rows.Select(row => row.Value)),
            .. rows.Select(row => Layer.Line("95% interval", [row.Label, row.Label], [row.Lower, row.Upper]) with { Colour = 0 }),
            Layer.Line(mark.Name, rows.Select(row => row.Label), _ => mark.Value) with { Colour = Grey, Dashed = true },
        ];

        // Plotly ends an axis exactly where a line does, which would make the widest interval look cut off.
        var ends = rows.SelectMany(row => new[] { row.Lower, row.Value, row.Upper }).Where(double.IsFinite).Append(mark.Value).ToArray();
        var range = x.Logarithmic ? (ends.Min() / 1.2, ends.Max() * 1.2) : (ends.Min() - 0.02, ends.Max() + 0.02);
        return Charts.Of(title, x with { Range = range }, y, layers.Select(layer => layer with { Horizontal = true }));
    }

    private static string Marked(string title, IEnumerable<string> warnings) =>
        warnings.Any(warning => warning.Contains("synthetic", StringComparison.Ordinal)) ? $"{title} (synthetic sample)" : title;
}

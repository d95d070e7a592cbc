using Plotly.NET;
using Supa.Surveys;

namespace Supa.Notebooks;

/// <summary>Charts of survey responses. A chart of a synthetic sample says so in its title.</summary>
public static class SurveyCharts
{
    private const double LinearPadding = 0.02;
    private const double LogarithmicPadding = 1.2;

    // From each end of a scale inwards: oranges for low ratings and blues for high.
    private static readonly (int Low, int High, bool Faint)[] Shades =
    [
        (Palette.Vermilion, Palette.Blue, false),
        (Palette.Orange, Palette.SkyBlue, false),
        (Palette.Orange, Palette.SkyBlue, true),
        (Palette.Purple, Palette.Green, false),
        (Palette.Purple, Palette.Green, true),
    ];

    /// <summary>A bar for each question or group, divided by rating.</summary>
    public static GenericChart Chart(this LikertSummary summary, string title = "Ratings")
    {
        var levels = Guard.NotNull(summary).Scale.Levels;
        var bottomUp = summary.Rows.Reverse().ToArray();
        var labels = Array.ConvertAll(bottomUp, WithCount);
        var shareAxis = Axis.Percent("Share of those who answered") with { Range = (0, 1) };
        return Charts.Of(Theme.Marked(title, summary.Warnings), shareAxis, "Question or group", levels.Select(BarsFor));

        string WithCount(string row) => Invariant($"{row} (n = {summary.AtLeast(row, levels[0]).Total})");

        Layer BarsFor(string level, int fromBottom)
        {
            var bars = Layer.Bars(level, labels, bottomUp.Select(row => summary.Exactly(row, level).Share));
            var stacked = bars with { Horizontal = true, Stacked = true };
            return Shaded(stacked, fromBottom, fromTop: levels.Count - 1 - fromBottom);
        }
    }

    /// <summary>The share who ticked each option, with its 95% interval.</summary>
    public static GenericChart Chart(this MultipleChoice choices, string? title = null)
    {
        Guard.NotNull(choices);
        var shares = choices.Options.Select(option => (option, choices.AnyOf(option)));
        return ShareChart(Theme.Marked(title ?? choices.Question, choices.Warnings), shares);
    }

    /// <summary>Each term's odds ratio, with its 95% interval.</summary>
    public static GenericChart Chart(this ProportionalOdds fit, string title = "Odds of a higher rating")
    {
        Guard.NotNull(fit);
        var qualified = fit.Converged ? title : $"{title} (did not converge)";
        var ratios = fit.OddsRatios.Select(odds => new Interval(odds.Term, odds.Ratio, odds.Lower, odds.Upper));
        var oddsAxis = new Axis("Odds ratio") { Logarithmic = true };
        return Intervals(
            Theme.Marked(qualified, fit.Warnings),
            oddsAxis,
            "Term",
            "Odds ratio",
            new("No effect", 1),
            ratios
        );
    }

    /// <summary>Shares with their 95% intervals, against the line that a majority must pass.</summary>
    public static GenericChart ShareChart(string title, IEnumerable<(string Label, Proportion Proportion)> shares)
    {
        var rows = Frozen.Named(shares).Select(row => IntervalOf(row.Name, row.Value));
        return Intervals(title, Axis.Percent("Share of respondents"), "Option", "Share", new("One half", 0.5), rows);

        static Interval IntervalOf(string label, Proportion proportion)
        {
            var (lower, upper) = proportion.Interval();
            return new(label, proportion.Share, lower, upper);
        }
    }

    private static Layer Shaded(Layer bars, int fromBottom, int fromTop)
    {
        if (fromBottom == fromTop)
        {
            return bars with { Colour = Palette.Grey, Faint = true };
        }

        var shade = Shades[Math.Min(fromBottom, fromTop)];
        return bars with { Colour = fromBottom < fromTop ? shade.Low : shade.High, Faint = shade.Faint };
    }

    private static GenericChart Intervals(
        string title,
        Axis x,
        Axis y,
        string name,
        Benchmark benchmark,
        IEnumerable<Interval> rows
    )
    {
        var bottomUp = rows.Reverse().ToArray();
        var labels = Array.ConvertAll(bottomUp, row => row.Label);
        var points = Layer.Points(name, labels, bottomUp.Select(row => row.Value));
        var whiskers = Layer.InColour(Palette.Blue, bottomUp.Select(Whisker));
        var rule = Layer.Line(benchmark.Name, labels, _ => benchmark.Value);
        Layer[] layers = [points, .. whiskers, rule with { Colour = Palette.Grey, Dashed = true }];

        double[] drawn = [benchmark.Value, .. layers.SelectMany(layer => layer.Y).Where(double.IsFinite)];
        var acrossThePage = layers.Select(layer => layer with { Horizontal = true });
        return Charts.Of(title, Padded(x, drawn.Min(), drawn.Max()), y, acrossThePage);

        static Layer Whisker(Interval row) =>
            Layer.Line("95% interval", [row.Label, row.Label], [row.Lower, row.Upper]);
    }

    // Plotly ends an axis exactly where a line does, which would make the widest interval look cut off.
    private static Axis Padded(Axis axis, double least, double most)
    {
        var range = axis.Logarithmic
            ? (least / LogarithmicPadding, most * LogarithmicPadding)
            : (least - LinearPadding, most + LinearPadding);
        return axis with { Range = range };
    }

    private sealed record Interval(string Label, double Value, double Lower, double Upper);

    private sealed record Benchmark(string Name, double Value);
}

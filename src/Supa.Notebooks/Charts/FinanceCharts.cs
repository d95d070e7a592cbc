using Plotly.NET;
using Supa.Finance;

namespace Supa.Notebooks;

/// <summary>Charts of exact distributions and portfolios.</summary>
public static class FinanceCharts
{
    private const int Bins = 80;
    private const double Tail = 1e-4;

    /// <summary>The probability of each value, or of bands of values where there are many. The far tails are not drawn.</summary>
    public static GenericChart Chart(this DiscreteDistribution distribution, string? title = null)
    {
        var (least, most) = (distribution.Quantile(Tail), distribution.Quantile(1 - Tail));
        var shown = distribution.Outcomes.Where(outcome => outcome.Value >= least && outcome.Value <= most).ToArray();
        var label = "Exact probability";
        if (shown.Length > Bins)
        {
            // Bands that hold the same number of evenly spaced values leave no false spikes.
            var gap = shown.Zip(shown.Skip(1), (lower, upper) => upper.Value - lower.Value).Min();
            var width = gap * Math.Ceiling((most - least) / Bins / gap);
            var start = least - (gap / 2);
            shown = [.. shown.GroupBy(outcome => Math.Floor((outcome.Value - start) / width)).Select(bin => (start + ((bin.Key + 0.5) * width), bin.Sum(outcome => outcome.Probability)))];
            label += $" of each band of {Tables.Formats.Apply(width, distribution.Format)}";
        }

        var trimmed = least > distribution.Outcomes[0].Value || most < distribution.Outcomes[^1].Value;
        return Charts.Of(
            title ?? distribution.Name,
            Axis.For(distribution.Name, distribution.Format),
            Axis.Percent("Probability"),
            Layer.Bars(trimmed ? $"{label}; tails under 0.01% are not drawn" : label, shown.Select(outcome => outcome.Value), shown.Select(outcome => outcome.Probability)));
    }

    /// <summary>Frontiers on the risk-return diagram, with the assets that the first is made from.</summary>
    public static GenericChart Chart(this EfficientFrontier frontier, params EfficientFrontier[] others) => Charts.Of(
        "The efficient frontier",
        Axis.Percent("Standard deviation of the yearly return"),
        Axis.Percent("Expected return, a year"),
        [
            .. others.Prepend(frontier).Select((line, i) =>
                Layer.Line(line.Name, line.Portfolios.Select(mix => mix.StandardDeviation), line.Portfolios.Select(mix => mix.ExpectedReturn)) with { Dashed = i > 0 }),
            .. frontier.Assets.Select(asset => Layer.Points(asset.Name, [asset.StandardDeviation], [asset.ExpectedReturn])),
        ]);
}

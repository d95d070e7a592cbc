using Plotly.NET;
using Supa.Finance;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>Charts of exact distributions and portfolios.</summary>
public static class FinanceCharts
{
    private const int Bins = 80;
    private const double Tail = 1e-4;

    /// <summary>
    /// The probability of each value, or of bands of values where there are over 80. Tails under 0.01% are not drawn.
    /// </summary>
    public static GenericChart Chart(this DiscreteDistribution distribution, string? title = null)
    {
        Guard.NotNull(distribution);
        var least = distribution.Quantile(Tail);
        var most = distribution.Quantile(1 - Tail);
        var shown = distribution.Outcomes.Where(outcome => outcome.Value >= least && outcome.Value <= most).ToArray();
        var tailNote = shown.Length < distribution.Outcomes.Count ? "; tails under 0.01% are not drawn" : "";

        var label = "Exact probability";
        if (shown.Length > Bins)
        {
            // Bands that hold the same number of evenly spaced values leave no false spikes.
            var gap = shown.Zip(shown.Skip(1), (lower, upper) => upper.Value - lower.Value).Min();
            var bands = new Bands(Start: least - (gap / 2), Width: gap * Math.Ceiling((most - least) / Bins / gap));
            var byBand = shown.GroupBy(outcome => bands.IndexOf(outcome.Value), outcome => outcome.Probability);
            shown = [.. byBand.Select(band => (bands.Centre(band.Key), band.Sum()))];
            label += $" of each band of {Formats.Apply(bands.Width, distribution.Format)}";
        }

        var values = shown.Select(outcome => outcome.Value);
        var bars = Layer.Bars(label + tailNote, values, shown.Select(outcome => outcome.Probability));
        var valueAxis = Axis.For(distribution.Name, distribution.Format);
        return Charts.Of(title ?? distribution.Name, valueAxis, Axis.Percent("Probability"), bars);
    }

    /// <summary>Frontiers on the risk-return diagram, with the assets that the first is made from.</summary>
    public static GenericChart Chart(this EfficientFrontier frontier, params EfficientFrontier[] others)
    {
        Guard.NotNull(frontier);
        var dashed = Frozen.List(others).Select(other => FrontierLine(other) with { Dashed = true });
        var assets = frontier.Assets.Select(asset =>
            Layer.Points(asset.Name, [asset.StandardDeviation], [asset.ExpectedReturn])
        );
        return Charts.Of(
            "The efficient frontier",
            Axis.Percent("Standard deviation of the yearly return"),
            Axis.Percent("Expected return, a year"),
            [FrontierLine(frontier), .. dashed, .. assets]
        );
    }

    private static Layer FrontierLine(EfficientFrontier frontier)
    {
        var risks = frontier.Portfolios.Select(mix => mix.StandardDeviation);
        var returns = frontier.Portfolios.Select(mix => mix.ExpectedReturn);
        return Layer.Line(frontier.Name, risks, returns);
    }
}

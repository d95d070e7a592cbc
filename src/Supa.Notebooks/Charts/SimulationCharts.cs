using Plotly.NET;
using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>Charts of simulated outcomes.</summary>
public static class SimulationCharts
{
    private const int CumulativeSteps = 500;

    private static readonly Axis ShareAxis = Axis.Percent("Share of paths");

    /// <summary>The median with its 50% and 80% bands.</summary>
    public static GenericChart FanChart(this Fan fan, string? title = null)
    {
        Guard.NotNull(fan);
        return Charts.Of(
            Theme.Marked(title ?? fan.Name, fan.Warnings),
            fan.Axis,
            AxisFor(fan),
            MedianAndBands(fan.Steps, fan.Quantiles)
        );
    }

    /// <summary>Several fans' medians, each with its 10th and 90th percentiles dashed.</summary>
    /// <exception cref="InputException">There are no fans.</exception>
    public static GenericChart PercentileChart(string title, params (string Name, Fan Fan)[] fans)
    {
        var all = Frozen.Named(fans);
        Theme.RequireAny(all.Count, title, "fan");
        var first = all[0].Value;
        var lines = all.SelectMany((one, colour) => Layer.InColour(colour, PercentileLines(one.Name, one.Value)));
        return Charts.Of(
            Theme.Marked(title, all.SelectMany(one => one.Value.Warnings)),
            first.Axis,
            AxisFor(first),
            lines
        );
    }

    /// <summary>Cumulative distribution functions, from the 0.2th to the 99.8th percentile.</summary>
    /// <exception cref="InputException">There are no distributions.</exception>
    public static GenericChart CumulativeChart(
        string title,
        params (string Name, Distribution Distribution)[] distributions
    )
    {
        var all = Frozen.Named(distributions);
        Theme.RequireAny(all.Count, title, "distribution");
        var levels = Enumerable.Range(1, CumulativeSteps - 1).Select(step => (double)step / CumulativeSteps).ToArray();
        var lines = all.Select(one => Layer.Line(one.Name, Quantiles(one.Value), levels));
        return Charts.Of(
            Marked(title, all.Select(one => one.Value)),
            AxisFor(all[0].Value),
            Axis.Percent("Chance of this much or less"),
            lines
        );

        IEnumerable<double> Quantiles(Distribution paths) => levels.Select(level => paths.Quantile(level).Value);
    }

    /// <summary>
    /// The share of paths in each band of values, with a dashed line at one value if it is given. The outer 0.1% on
    /// each side are not drawn.
    /// </summary>
    public static GenericChart Histogram(
        this Distribution distribution,
        string? title = null,
        (string Name, double Value)? marker = null
    )
    {
        var bins = new HistogramBins(Guard.NotNull(distribution));
        var shares = bins.Shares(distribution);
        var label = Invariant($"{distribution.Count:N0} paths; the outer 0.1% on each side are not drawn");
        List<Layer> layers = [Layer.Bars(label, bins.Centres, shares)];
        if (marker is var (name, value))
        {
            layers.Add(Layer.Line(name, [value, value], [0, shares.Max()]) with { Dashed = true });
        }

        return Charts.Of(Marked(title ?? distribution.Name, distribution), AxisFor(distribution), ShareAxis, layers);
    }

    /// <summary>Several histograms on the same bands, as lines. The outer 0.1% on each side are not drawn.</summary>
    /// <exception cref="InputException">There are no distributions.</exception>
    public static GenericChart Histograms(string title, params (string Name, Distribution Distribution)[] distributions)
    {
        var all = Frozen.Named(distributions);
        Theme.RequireAny(all.Count, title, "distribution");
        var bins = new HistogramBins([.. all.Select(one => one.Value)]);
        var lines = all.Select(one => Layer.Line(one.Name, bins.Centres, bins.Shares(one.Value)));
        return Charts.Of(Marked(title, all.Select(one => one.Value)), AxisFor(all[0].Value), ShareAxis, lines);
    }

    /// <summary>
    /// The 10th, 25th, 50th, 75th and 90th percentiles of a quantity, across the values of an assumption.
    /// </summary>
    /// <exception cref="InputException">There are no values.</exception>
    public static GenericChart RangeChart(
        string title,
        Axis x,
        IEnumerable<double> values,
        Func<double, Distribution> outcome
    )
    {
        Guard.NotNull(x);
        Guard.NotNull(outcome);
        var positions = Frozen.List(values);
        Theme.RequireAny(positions.Count, title, "value");
        var outcomes = SharedScenarios.During(() => Frozen.List(positions.Select(outcome), nameof(outcome)));
        return Charts.Of(Marked(title, outcomes), x, AxisFor(outcomes[0]), MedianAndBands(positions, Quantiles));

        IEnumerable<double> Quantiles(double probability) =>
            outcomes.Select(paths => paths.Quantile(probability).Value);
    }

    private static string Marked(string title, params IEnumerable<Distribution> drawn) =>
        Theme.Marked(title, drawn.SelectMany(paths => paths.Warnings));

    private static Axis AxisFor(Fan fan) => Axis.For(fan.Name, fan.Format);

    private static Axis AxisFor(Distribution distribution) => Axis.For(distribution.Name, distribution.Format);

    private static IEnumerable<Layer> MedianAndBands<T>(
        IReadOnlyList<T> positions,
        Func<double, IEnumerable<double>> quantiles
    )
    {
        var outer = Layer.Band("10th to 90th percentile", positions, quantiles(0.1), quantiles(0.9));
        var inner = Layer.Band("25th to 75th percentile", positions, quantiles(0.25), quantiles(0.75));
        var median = Layer.Line("Median", positions, quantiles(0.5));
        return Layer.InColour(Palette.Blue, outer with { Faint = true }, inner, median);
    }

    private static Layer[] PercentileLines(string name, Fan fan)
    {
        var median = Layer.Line($"{name}: median", fan.Steps, fan.Quantiles(0.5));
        var low = Layer.Line($"{name}: 10th and 90th", fan.Steps, fan.Quantiles(0.1));
        var high = Layer.Line(low.Name, fan.Steps, fan.Quantiles(0.9));
        return [median, low with { Dashed = true }, high with { Dashed = true }];
    }
}

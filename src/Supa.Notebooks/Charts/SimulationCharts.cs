using Plotly.NET;
using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>Charts of simulated outcomes.</summary>
public static class SimulationCharts
{
    private const int Bins = 60;

    /// <summary>The median with its 50% and 80% bands.</summary>
    public static GenericChart FanChart(this Fan fan, string? title = null) => Charts.Of(
        title ?? fan.Name,
        fan.Axis,
        Axis.For(fan.Name, fan.Format),
        Layer.Band("10th to 90th percentile", fan.Steps, fan.Quantiles(0.1), fan.Quantiles(0.9)) with { Colour = 0, Faint = true },
        Layer.Band("25th to 75th percentile", fan.Steps, fan.Quantiles(0.25), fan.Quantiles(0.75)) with { Colour = 0 },
        Layer.Line("Median", fan.Steps, fan.Quantiles(0.5)) with { Colour = 0 });

    /// <summary>Several fans' medians, each with its 10th and 90th percentiles dashed.</summary>
    public static GenericChart PercentileChart(string title, params (string Name, Fan Fan)[] fans) => Charts.Of(
        title,
        fans[0].Fan.Axis,
        Axis.For(fans[0].Fan.Name, fans[0].Fan.Format),
        fans.SelectMany((pair, i) => new[]
        {
            Layer.Line($"{pair.Name}: median", pair.Fan.Steps, pair.Fan.Quantiles(0.5)) with { Colour = i },
            Layer.Line($"{pair.Name}: 10th and 90th", pair.Fan.Steps, pair.Fan.Quantiles(0.1)) with { Colour = i, Dashed = true },
            Layer.Line($"{pair.Name}: 10th and 90th", pair.Fan.Steps, pair.Fan.Quantiles(0.9)) with { Colour = i, Dashed = true },
        }));

    /// <summary>Cumulative distribution functions, from the 0.2th to the 99.8th percentile.</summary>
    public static GenericChart CumulativeChart(string title, params (string Name, Distribution Distribution)[] distributions)
    {
        var levels = Enumerable.Range(1, 499).Select(i => i / 500.0).ToArray();
        var first = distributions[0].Distribution;
        return Charts.Of(
            title,
            Axis.For(first.Name, first.Format),
            Axis.Percent("Chance of this much or less"),
            distributions.Select(pair => Layer.Line(pair.Name, levels.Select(level => pair.Distribution.Quantile(level).Value), levels)));
    }

    /// <summary>The share of paths in each band of values, from the 0.1th to the 99.9th percentile.</summary>
    public static GenericChart Histogram(this Distribution distribution, string? title = null)
    {
        var (least, most) = (distribution.Quantile(0.001).Value, distribution.Quantile(0.999).Value);
        var whole = distribution.Values.All(double.IsInteger);
        var width = whole ? Math.Max(1, Math.Round((most - least) / Bins)) : most > least ? (most - least) / Bins : 1;
        var start = whole ? Math.Floor(least) - 0.5 : least;
        var counts = distribution.Values.Where(value => value >= least && value <= most).CountBy(value => (int)((value - start) / width)).OrderBy(bin => bin.Key).ToArray();
        return Charts.Of(
            title ?? distribution.Name,
            Axis.For(distribution.Name, distribution.Format),
            Axis.Percent("Share of paths"),
            Layer.Bars(Invariant($"{distribution.Count:N0} paths; the outer 0.1% on each side are not drawn"), counts.Select(bin => start + ((bin.Key + 0.5) * width)), counts.Select(bin => (double)bin.Value / distribution.Count)));
    }
}

using Plotly.NET;
using Supa.Simulation;

namespace Supa.Notebooks;

/// <summary>Charts of simulated outcomes.</summary>
public static class SimulationCharts
{
    private const int Bins = 60;

    /// <summary>The median with its 50% and 80% bands.</summary>
    public static GenericChart FanChart(this Fan fan, string? title = null) => Bands(title ?? fan.Name, fan.Axis, Axis.For(fan.Name, fan.Format), fan.Steps, fan.Quantiles);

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

    /// <summary>The share of paths in each band of values, with a dashed line at one value if it is given.</summary>
    public static GenericChart Histogram(this Distribution distribution, string? title = null, (string Name, double Value)? marker = null)
    {
        var (centres, shares) = Binned(distribution, [distribution]);
        Layer[] line = marker is var (name, value) ? [Layer.Line(name, [value, value], [0, shares.Max()]) with { Dashed = true }] : [];
        return Charts.Of(
            title ?? distribution.Name,
            Axis.For(distribution.Name, distribution.Format),
            Axis.Percent("Share of paths"),
            [Layer.Bars(Invariant($"{distribution.Count:N0} paths; the outer 0.1% on each side are not drawn"), centres, shares), .. line]);
    }

    /// <summary>Several histograms on the same bands, as lines. The outer 0.1% on each side are not drawn.</summary>
    public static GenericChart Histograms(string title, params (string Name, Distribution Distribution)[] distributions)
    {
        var all = Array.ConvertAll(distributions, pair => pair.Distribution);
        return Charts.Of(
            title,
            Axis.For(all[0].Name, all[0].Format),
            Axis.Percent("Share of paths"),
            distributions.Select(pair => Binned(pair.Distribution, all) is var (centres, shares) ? Layer.Line(pair.Name, centres, shares) : null!));
    }

    /// <summary>The 10th, 25th, 50th, 75th and 90th percentiles of a quantity, across the values of an assumption.</summary>
    public static GenericChart RangeChart(string title, Axis x, IEnumerable<double> values, Func<double, Distribution> outcome)
    {
        var (positions, outcomes) = (values.ToArray(), values.Select(outcome).ToArray());
        IEnumerable<double> At(double probability) => outcomes.Select(paths => paths.Quantile(probability).Value);
        return Bands(title, x, Axis.For(outcomes[0].Name, outcomes[0].Format), positions, At);
    }

    private static GenericChart Bands<T>(string title, Axis x, Axis y, IEnumerable<T> positions, Func<double, IEnumerable<double>> quantiles) => Charts.Of(
        title,
        x,
        y,
        Layer.Band("10th to 90th percentile", positions, quantiles(0.1), quantiles(0.9)) with { Colour = 0, Faint = true },
        Layer.Band("25th to 75th percentile", positions, quantiles(0.25), quantiles(0.75)) with { Colour = 0 },
        Layer.Line("Median", positions, quantiles(0.5)) with { Colour = 0 });

    private static (double[] Centres, double[] Shares) Binned(Distribution distribution, Distribution[] all)
    {
        var (least, most) = (all.Min(paths => paths.Quantile(0.001).Value), all.Max(paths => paths.Quantile(0.999).Value));
        var whole = all.All(paths => paths.Values.All(double.IsInteger));
        var width = whole ? Math.Max(1, Math.Round((most - least) / Bins)) : most > least ? (most - least) / Bins : 1;
        var start = whole ? Math.Floor(least) - 0.5 : least;
        var shares = new double[(int)((most - start) / width) + 1];
        foreach (var value in distribution.Values.Where(value => value >= least && value <= most))
        {
            shares[(int)((value - start) / width)] += 1.0 / distribution.Count;
        }

        return ([.. shares.Select((_, bin) => start + ((bin + 0.5) * width))], shares);
    }
}

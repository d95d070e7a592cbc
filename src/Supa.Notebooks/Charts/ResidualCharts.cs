using Plotly.NET;
using Supa.Statistics;

namespace Supa.Notebooks;

/// <summary>Charts that check any model's residuals.</summary>
public static class ResidualCharts
{
    /// <summary>A normal QQ plot of one series.</summary>
    public static GenericChart QuantileChart(this ResidualSeries series, string? title = null) => QuantileChart(title ?? $"{series.Name}: normal QQ plot", series);

    /// <summary>Normal QQ plots. Each series is standardised, so all share one reference line.</summary>
    public static GenericChart QuantileChart(string title, params IEnumerable<ResidualSeries> series)
    {
        var all = series.Select(one => (Series: one, Points: one.QuantilePoints())).ToArray();
        var reach = all.Select(one => one.Points[^1].Normal).DefaultIfEmpty().Max();
        return Charts.Of(
            title,
            "Normal quantile",
            "Standardised value",
            all.Select(one => Layer.Points(one.Series.Name, one.Points.Select(point => point.Normal), one.Points.Select(point => (point.Observed - one.Series.Mean) / one.Series.StandardDeviation)))
                .Append(Layer.Line("A normal distribution", [-reach, reach], x => x) with { Colour = 6, Dashed = true }));
    }

    /// <summary>The first autocorrelations, with the band that holds 95% of them if the values are independent.</summary>
    public static GenericChart AutocorrelationChart(this ResidualSeries series, int lags = 10, string? title = null)
    {
        var steps = Enumerable.Range(1, Guard.InRange(lags, 1, series.Count - 1, "The number of lags")).ToArray();
        var correlations = Array.ConvertAll(steps, series.Autocorrelation);
        return Charts.Of(
            title ?? $"{series.Name}: autocorrelation",
            "Lag",
            "Autocorrelation",
            Layer.Bars(series.Name, steps, correlations.Select(correlation => correlation.Value)),
            Layer.Band("95% band if independent", steps, correlations.Select(correlation => -1.96 * correlation.StandardError), correlations.Select(correlation => 1.96 * correlation.StandardError)));
    }
}

using Plotly.NET;
using Supa.Economy;
using Supa.Review;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>Charts of back-tests and sensitivities.</summary>
public static class ReviewCharts
{
    /// <summary>A sweep as a line, or a grid as one line for each value of its second assumption.</summary>
    public static GenericChart Chart(this Sweep sweep, string? title = null)
    {
        Guard.NotNull(sweep);
        var assumption = Axis.For(sweep.First.Name, sweep.First.Format);
        var result = Axis.For(sweep.Result.Name, sweep.Result.Format);
        return Charts.Of(title ?? sweep.ToTable().Title, assumption, result, sweep.SecondValues.Select(LineAt));

        Layer LineAt(double second) =>
            Layer.Line(sweep.Label(second), sweep.FirstValues, first => sweep.At(first, second).Value);
    }

    /// <summary>Each assumption's effect on the baseline, widest at the top.</summary>
    public static GenericChart Chart(this Tornado tornado, string? title = null)
    {
        var baseline = Guard.NotNull(tornado).Baseline.Value;
        var bottomUp = tornado.Bars.Reverse().ToArray();
        var low = Array.ConvertAll(bottomUp, bar => bar.Low.Value - baseline);
        var high = Array.ConvertAll(bottomUp, bar => bar.High.Value - baseline);

        // Two bars can share a row only where neither would hide the other.
        var areOpposed = low.Zip(high).All(changes => changes.First * changes.Second <= 0);

        var format = tornado.Result.Format;
        var change = Axis.For($"Change from {Formats.Apply(baseline, format)}", format);
        Layer[] sides = [Side("Low value", low), Side("High value", high)];
        return Charts.Of(title ?? tornado.ToTable().Title, change, "Assumption", sides);

        Layer Side(string name, double[] changes)
        {
            var bars = Layer.Bars(name, bottomUp.Select(bar => bar.Name), changes);
            return bars with { Horizontal = true, Overlaid = areOpposed };
        }
    }

    /// <summary>One series' forecast interval, with what happened.</summary>
    /// <exception cref="InputException">The back-test does not have the series.</exception>
    public static GenericChart Chart(this EconomyBacktest backtest, Series series)
    {
        var forecasts = Guard.NotNull(backtest).Forecasts.Where(forecast => forecast.Series == series).ToArray();
        Guard.Require(
            forecasts.Length > 0,
            $"The back-test has no {series.Key()}. Chart one of the series in its table."
        );

        var years = forecasts.Select(forecast => forecast.Year);
        var lower = forecasts.Select(forecast => forecast.Lower);
        var upper = forecasts.Select(forecast => forecast.Upper);
        var interval = Layer.Band(Invariant($"{backtest.Level:0.#%} interval"), years, lower, upper);
        var median = Layer.Line("Median", years, forecasts.Select(forecast => forecast.Median));
        var outcome = Layer.Points("Outcome", years, forecasts.Select(forecast => forecast.Observed));
        Layer[] layers =
        [
            .. Layer.InColour(Palette.Blue, interval with { Faint = true }, median),
            .. Layer.InColour(Palette.Vermilion, outcome),
        ];

        var subject = $"{series.Label()}: forecast and outcome";
        var title = Theme.Marked(
            Theme.MarkedProxies(subject, ProxyReturns.AreIn(backtest.Record.Sources)),
            backtest.IsSynthetic
        );
        return Charts.Of(title, "Year", Axis.Percent("Rate, a year"), layers);
    }
}

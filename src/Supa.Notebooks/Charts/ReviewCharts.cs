using Plotly.NET;
using Supa.Economy;
using Supa.Review;

namespace Supa.Notebooks;

/// <summary>Charts of back-tests and sensitivities.</summary>
public static class ReviewCharts
{
    /// <summary>A sweep as a line, or a grid as one line for each value of its second assumption.</summary>
    public static GenericChart Chart(this Sweep sweep, string? title = null) => Charts.Of(
        title ?? sweep.ToTable().Title,
        Axis.For(sweep.First.Name, sweep.First.Format),
        Axis.For(sweep.Result.Name, sweep.Result.Format),
        sweep.SecondValues.Select(second => Layer.Line(sweep.Label(second), sweep.FirstValues, first => sweep.At(first, second).Value)));

    /// <summary>Each assumption's effect, widest at the top.</summary>
    public static GenericChart Chart(this Tornado tornado, string? title = null)
    {
        var bars = tornado.Bars.Reverse().ToArray();

        // Two bars can share a row only where neither would hide the other.
        var opposed = bars.All(bar => (bar.Low.Value - tornado.Baseline.Value) * (bar.High.Value - tornado.Baseline.Value) <= 0);
        Layer Side(string name, Func<(string Name, Estimate Low, Estimate High), Estimate> end) =>
            Layer.Bars(name, bars.Select(bar => bar.Name), bars.Select(bar => end(bar).Value - tornado.Baseline.Value)) with { Horizontal = true, Overlaid = opposed };
        var from = Tables.Formats.Apply(tornado.Baseline.Value, tornado.Result.Format);
        return Charts.Of(title ?? tornado.ToTable().Title, Axis.For($"Change from {from}", tornado.Result.Format), "Assumption", Side("Low value", bar => bar.Low), Side("High value", bar => bar.High));
    }

    /// <summary>One series' forecast interval, with what happened.</summary>
    public static GenericChart Chart(this EconomyBacktest backtest, Series series)
    {
        var forecasts = backtest.Forecasts.Where(forecast => forecast.Series == series).ToArray();
        Guard.Require(forecasts.Length > 0, $"The back-test has no {series.Key()}. Chart one of the series in its table.");
        var years = forecasts.Select(forecast => forecast.Year).ToArray();
        return Charts.Of(
            $"{series.Label()}: forecast and outcome{(backtest.IsSynthetic ? DataSource.SyntheticMark : "")}",
            "Year",
            Axis.Percent("Rate, a year"),
            Layer.Band(Invariant($"{backtest.Level:0.#%} interval"), years, forecasts.Select(forecast => forecast.Lower), forecasts.Select(forecast => forecast.Upper)) with { Colour = 0, Faint = true },
            Layer.Line("Median", years, forecasts.Select(forecast => forecast.Median)) with { Colour = 0 },
            Layer.Points("Outcome", years, forecasts.Select(forecast => forecast.Observed)) with { Colour = 1 });
    }
}

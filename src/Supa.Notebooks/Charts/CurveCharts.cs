using Plotly.NET;
using Supa.Curves;
using Supa.Data;

namespace Supa.Notebooks;

/// <summary>Charts of yield curves, their fits and the inflation linked to them.</summary>
public static class CurveCharts
{
    private const string TermAxis = "Term (years)";
    private const int PointsPerYear = 12;
    private const int Grey = 7;

    private static Axis ForwardAxis => Axis.Percent("Forward rate (continuous)");

    /// <summary>A curve's forward and zero rates.</summary>
    public static GenericChart Chart(this YieldCurve curve, double horizon = YieldCurve.UsualHorizon) => Charts.Of(
        Marked(curve.Name, curve), TermAxis, Axis.Percent("Rate (continuous)"), Layer.Line("Forward", Terms(0, horizon), curve.Forward), Layer.Line("Zero", Terms(0, horizon), curve.Zero));

    /// <summary>The quoted yields, the fitted ones, and any bonds that were left out.</summary>
    public static GenericChart Chart(this CurveFit fit)
    {
        var terms = fit.Market.Quotes.Select(quote => quote.Term).ToArray();
        var leftOut = fit.Market.LeftOut.Where(left => double.IsFinite(left.Yield)).ToArray();
        Layer[] layers =
        [
            Layer.Points("Quoted", terms, fit.Market.Quotes.Select(quote => quote.Yield)),
            Layer.Line("Fitted", terms, fit.Residuals.Select(residual => residual.FittedYield)),
            Layer.Points("Left out", leftOut.Select(left => left.Bond.Term(fit.Market.Date)), leftOut.Select(left => left.Yield)),
        ];
        return Charts.Of(Marked($"Yields by bond: {fit.Curve.Name}", fit.Curve), TermAxis, Axis.Percent("Yield to maturity"), layers.Where(layer => layer.X.Length > 0));
    }

    /// <summary>Each bond's quoted yield less its fitted one, for one fit or several.</summary>
    public static GenericChart Errors(string title, params IEnumerable<CurveFit> fits) => Charts.Of(
        Marked(title, fits.Select(fit => fit.Curve)),
        TermAxis,
        "Quoted less fitted yield (bp)",
        fits.Select(fit => Layer.Points(fit.Model.Name, fit.Residuals.Select(residual => residual.Quote.Term), fit.Residuals.Select(residual => residual.YieldError / YieldCurve.BasisPoint))));

    /// <summary>Several fits' forward rates. They are dashed beyond the longest bond, and the axis leaves out any that run wild there.</summary>
    public static GenericChart Forwards(string title, IEnumerable<CurveFit> fits, double horizon = YieldCurve.UsualHorizon)
    {
        const double margin = 0.02;
        var all = fits.ToArray();
        var layers = all.SelectMany(fit => new[]
        {
            Layer.Line(fit.Model.Name, Terms(0, Math.Min(horizon, fit.Market.LongestTerm)), fit.Curve.Forward),
            Layer.Line(fit.Model.Name, Terms(Math.Min(horizon, fit.Market.LongestTerm), horizon), fit.Curve.Forward) with { Dashed = true },
        }).ToArray();
        var rates = layers.SelectMany(layer => layer.Y).Where(double.IsFinite).DefaultIfEmpty().ToArray();
        var anchors = all.SelectMany(fit => fit.Market.Quotes.Select(quote => quote.Yield).Append(fit.Curve.LongTermRate ?? fit.Market.Quotes[^1].Yield)).DefaultIfEmpty().ToArray();
        var range = (Math.Max(rates.Min(), anchors.Min() - margin) - 0.002, Math.Min(rates.Max(), anchors.Max() + (2 * margin)) + 0.002);
        return Charts.Of(Marked(title, all.Select(fit => fit.Curve)), TermAxis, ForwardAxis with { Range = range }, layers);
    }

    /// <summary>A Miller-Yip curve's three parts, and its knots.</summary>
    public static GenericChart SplineParts(string title, FittedCurve curve)
    {
        double Value(string name) => curve.Calibration.Parameter(name).Value;
        double[] knots = [Value("t1"), Value("t2"), Value("t3"), Value("reversion_term")];
        return Charts.Of(
            Marked(title, curve),
            TermAxis,
            ForwardAxis,
            Layer.Line("Cubic spline", Terms(0, knots[2]), curve.Forward),
            Layer.Line("Straight reversion", Terms(knots[2], knots[3]), curve.Forward),
            Layer.Line("Long-term rate", Terms(knots[3], knots[3] + 10), curve.Forward),
            Layer.Points("Knots t1 to t4", knots, knots.Select(curve.Forward)) with { Colour = Grey });
    }

    /// <summary>A curve over the terms that it was fitted to, with that day's observations if there are any.</summary>
    public static GenericChart Yields(string title, FittedCurve curve, YieldKind kind, YieldHistory? observed = null)
    {
        var terms = Terms(1, curve.Calibration.LongestTerm);
        var fitted = Layer.Line($"Fitted: {curve.Name}", terms, term => kind == YieldKind.Par ? curve.Par(term) : curve.Zero(term));
        return Charts.Of(
            Marked(title, curve),
            TermAxis,
            Axis.Percent(kind == YieldKind.Par ? "Par yield (half-yearly)" : "Zero rate (continuous)"),
            observed?.On(curve.Date) is { } yields ? [fitted, Layer.Points("Published", yields.Select(at => at.Term), yields.Select(at => at.Yield))] : [fitted]);
    }

    /// <summary>Inflation year by year, for several indexes or states.</summary>
    public static GenericChart Inflation(string title, params IEnumerable<InflationCurve> curves) => Charts.Of(
        Marked(title, curves.Select(inflation => inflation.Curve)),
        "Year",
        Axis.Percent("Inflation (annual effective)"),
        curves.Select(inflation => Layer.Line(inflation.Name, Enumerable.Range(1, YieldCurve.UsualHorizon), inflation.Rate)));

    private static double[] Terms(double from, double to)
    {
        var steps = Math.Max(1, (int)Math.Ceiling(PointsPerYear * (Guard.InRange(to, from, YieldCurve.LongestHorizon, "The horizon in years") - from)));
        return [.. Enumerable.Range(0, steps + 1).Select(step => double.Lerp(from, to, (double)step / steps))];
    }

    private static string Marked(string title, params IEnumerable<YieldCurve> curves) =>
        curves.Any(curve => curve is FittedCurve fitted && fitted.Calibration.Sources.Any(source => source.IsSynthetic)) ? $"{title} (synthetic quotes)" : title;
}

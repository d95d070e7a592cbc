using Supa.Tables;

namespace Supa.Curves;

/// <summary>A model fitted to one day's quotes: the curve, its parameters, and how it prices each bond.</summary>
public sealed class CurveFit : ITabular
{
    private const double LargeYieldError = 0.0025;

    // Forwards this far outside the range of the quoted yields and the long-term rate come from the formula, not the market.
    private const double WildMargin = 0.05;

    internal CurveFit(CurveModel model, BondMarket market, CurveSolution solution)
    {
        (Model, Market, Iterations) = (model, market, solution.Iterations);
        var shape = model.Curve(solution.Parameters);
        Residuals = [.. market.Quotes.Select(quote => Residual(quote, shape.Price(quote.Bond, market.Date)))];
        Curve = new(new(
            model.Key,
            market.Date,
            solution.Parameters,
            solution.Estimator,
            market.Quotes.Count,
            market.LongestTerm,
            Residuals.Sum(residual => residual.WeightedError * residual.WeightedError),
            Math.Sqrt(Residuals.Average(residual => residual.YieldError * residual.YieldError)),
            solution.Converged,
            solution.BindingLimits,
            market.Sources,
            [.. market.Warnings, .. Diagnose(shape, solution.Converged)]));
    }

    /// <summary>The model and its assumptions.</summary>
    public CurveModel Model { get; }

    /// <summary>The quotes.</summary>
    public BondMarket Market { get; }

    /// <summary>The curve.</summary>
    public FittedCurve Curve { get; }

    /// <summary>How the curve prices each bond, shortest first.</summary>
    public IReadOnlyList<BondResidual> Residuals { get; }

    /// <summary>The iterations from the start that gave the best fit.</summary>
    public int Iterations { get; }

    /// <summary>The parameters, their standard errors, the estimator and the sources.</summary>
    public CurveCalibration Calibration => Curve.Calibration;

    /// <summary>Σ((dirty price − fitted price) / modified duration)², for prices per 100.</summary>
    public double Objective => Calibration.Objective;

    /// <summary>The root mean square error of the yields, as a decimal.</summary>
    public double YieldRmse => Calibration.YieldRmse;

    /// <summary>Whether the search met its test.</summary>
    public bool Converged => Calibration.Converged;

    /// <summary>Some fits side by side: how well each prices the bonds, and where its forwards go after them.</summary>
    public static Table Compare(params IEnumerable<CurveFit> fits)
    {
        var all = fits.ToArray();
        return Table.Of("Fit and extrapolation", all)
            .Column("Model", fit => fit.Model.Name)
            .Column("Objective", fit => fit.Objective, "0.00000")
            .Column("Yield error (bp, r.m.s.)", fit => fit.YieldRmse / YieldCurve.BasisPoint, "0.00")
            .ColumnForEach([5, 10, 20, 30, 50, 60], term => Invariant($"Forward at {term}"), (fit, term) => fit.Curve.Forward(term), Formats.Percent2)
            .WithNotes("Forwards are instantaneous and continuously compounded, at terms in years.")
            .WithWarnings(all.SelectMany(fit => fit.Curve.Warnings));
    }

    /// <summary>The quoted and fitted yield and price of each bond.</summary>
    public Table ErrorsByBond() => Table.Of($"Fit errors by bond: {Curve.Name}", Residuals)
        .Column("Bond", residual => residual.Quote.Bond.ToString())
        .Column("Term (years)", residual => residual.Quote.Term, "0.00")
        .Column("Yield", residual => residual.Quote.Yield, "0.000%")
        .Column("Fitted yield", residual => residual.FittedYield, "0.000%")
        .Column("Yield error (bp)", residual => residual.YieldError / YieldCurve.BasisPoint, "0.0")
        .Column("Dirty price", residual => residual.Quote.DirtyPrice, "0.000")
        .Column("Price error", residual => residual.PriceError, "0.000")
        .WithNotes("Errors are the quote less the fit. Prices are for 100 of face value.")
        .WithWarnings(Curve.Warnings);

    /// <summary>The parameters with their standard errors.</summary>
    public Table ToTable() => Calibration.ToTable();

    private BondResidual Residual(BondQuote quote, double price) => quote.Bond.YieldAt(quote.Date, price, quote.Yield) is var yield && !double.IsNaN(yield)
        ? new(quote, price, yield)
        : throw Guard.Error($"{Model.Name} cannot price the {quote.Bond} at any sensible yield, so the quotes on {quote.Date:O} do not lie near one curve. Check them.");

    private IEnumerable<string> Diagnose(YieldCurve shape, bool converged)
    {
        if (!converged)
        {
            yield return Invariant($"{Model.Name} did not converge in {Iterations} iterations on {Market.Date:O}. The curve is the last one tried.");
        }

        if (Residuals.MaxBy(residual => Math.Abs(residual.YieldError)) is { } worst && Math.Abs(worst.YieldError) > LargeYieldError)
        {
            yield return Invariant($"{Model.Name} misses the yield of the {worst.Quote.Bond} by {Math.Abs(worst.YieldError) / YieldCurve.BasisPoint:0} bp. Check that quote and its neighbours.");
        }

        var anchors = Market.Quotes.Select(quote => quote.Yield).Append(shape.LongTermRate ?? Market.Quotes[0].Yield).ToArray();
        var (least, most) = (anchors.Min() - WildMargin, anchors.Max() + WildMargin);
        var forwards = Enumerable.Range(0, YieldCurve.UsualHorizon + 1).Select(term => (Term: term, Rate: shape.Forward(term))).ToList();
        if (forwards.Find(at => double.IsNaN(at.Rate)) is { Term: > 0 } undefined)
        {
            yield return Invariant($"{Model.Name} has no positive discount factor at {undefined.Term} years, so its rates there are blank. Do not extrapolate with it.");
        }
        else if (forwards.MaxBy(at => Math.Max(least - at.Rate, at.Rate - most)) is var (term, rate) && (rate < least || rate > most))
        {
            yield return Invariant($"{Model.Name} gives a forward rate of {rate:0.0%} at {term} years, far from any quoted yield. Do not rely on it there.");
        }
    }
}

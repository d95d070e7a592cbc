using Supa.Tables;

namespace Supa.Curves;

/// <summary>A model fitted to one day's quotes: the curve, its parameters, and how it prices each bond.</summary>
public sealed class CurveFit : ITabular
{
    internal CurveFit(CurveModel model, BondMarket market, CurveSolution solution)
    {
        Model = model;
        Market = market;
        Iterations = solution.Iterations;

        var shape = model.Curve(solution.Parameters);
        Residuals = Frozen.List(market.Quotes.Select(quote => Residual(quote, shape)));

        var objective = Residuals.Sum(residual => residual.WeightedError * residual.WeightedError);
        var yieldRmse = Math.Sqrt(Residuals.Average(residual => residual.YieldError * residual.YieldError));
        var diagnosis = FitDiagnosis.Warnings(model.Name, market, solution, shape, Residuals);
        var calibration = new CurveCalibration(
            model.Key,
            market.Date,
            solution.Parameters,
            solution.Estimator,
            Bonds: market.Quotes.Count,
            market.LongestTerm,
            objective,
            yieldRmse,
            solution.Converged,
            solution.BindingLimits,
            market.Sources,
            Warnings: [.. market.Warnings, .. diagnosis]
        );
        Curve = new(calibration);
    }

    /// <summary>The model and its assumptions.</summary>
    public CurveModel Model { get; }

    /// <summary>The quotes.</summary>
    public BondMarket Market { get; }

    /// <summary>The curve.</summary>
    public FittedCurve Curve { get; }

    /// <summary>How the curve prices each bond, shortest first.</summary>
    public IReadOnlyList<BondResidual> Residuals { get; }

    /// <summary>
    /// The iterations from the start that gave the best fit. For Smith-Wilson, the values of α tried.
    /// </summary>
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
    public static Table Compare(params IEnumerable<CurveFit> fits) => CurveTables.Compare(Frozen.List(fits));

    /// <summary>The quoted and fitted yield and price of each bond.</summary>
    public Table ErrorsByBond() => BondTables.Errors(this);

    /// <summary>The parameters with their standard errors.</summary>
    public Table ToTable() => Calibration.ToTable();

    private BondResidual Residual(BondQuote quote, YieldCurve shape)
    {
        var price = shape.Price(quote.Bond, quote.Date);
        var yield = quote.Bond.YieldAt(quote.Date, price, guess: quote.Yield);
        Guard.Require(
            !double.IsNaN(yield),
            $"{Model.Name} cannot price the {quote.Bond} at any sensible yield, "
                + $"so the quotes on {quote.Date:O} do not lie near one curve. Check them."
        );
        return new(quote, price, yield);
    }
}

using Supa.Curves;

namespace Supa.Cli;

/// <summary>What <c>fit curve</c> prints as JSON. The keys are released.</summary>
internal static class CurveJson
{
    public static object Of(CurveFit fit, InflationCurve inflation, int[] terms) =>
        new
        {
            Model = fit.Model.Key,
            fit.Market.Date,
            fit.Objective,
            YieldRmseBp = fit.YieldRmse / YieldCurve.BasisPoint,
            fit.Converged,
            fit.Iterations,
            fit.Calibration.Estimator,
            Parameters = fit.Calibration.MainParameters.ToDictionary(parameter => parameter.Name, Of),
            fit.Calibration.BindingLimits,
            Compounding = new
            {
                Forward = "continuous, instantaneous",
                Zero = "continuous",
                AnnualForward = "annual effective, for the year to the term",
                AnnualSpot = "annual effective",
                Inflation = "annual effective, for the year to the term",
            },
            Inflation = new
            {
                inflation.Index,
                inflation.State,
                inflation.Linkage.Theta,
            },
            Curve = terms.Select(term => Point(term, fit.Curve, inflation)),
            Bonds = fit.Residuals.Select(Of),
            LeftOut = fit.Market.LeftOut.Select(Of),
            fit.Market.Sources,
            inflation.Warnings,
        };

    private static object Point(int term, YieldCurve curve, InflationCurve inflation) =>
        new
        {
            Term = term,
            Forward = curve.Forward(term),
            Zero = curve.Zero(term),
            Discount = curve.Discount(term),
            AnnualForward = curve.AnnualForward(term),
            AnnualSpot = curve.AnnualSpot(term),
            Inflation = inflation.Rate(term),
        };

    private static object Of(CurveParameter parameter) =>
        new
        {
            parameter.Value,
            parameter.StandardError,
            parameter.IsAssumed,
        };

    private static object Of(BondResidual residual) =>
        new
        {
            residual.Quote.Bond.Coupon,
            residual.Quote.Bond.Maturity,
            residual.Quote.Yield,
            residual.Quote.DirtyPrice,
            residual.Quote.ModifiedDuration,
            residual.FittedYield,
            residual.FittedPrice,
            YieldErrorBp = residual.YieldError / YieldCurve.BasisPoint,
        };

    private static object Of(LeftOutBond left) =>
        new
        {
            left.Bond.Coupon,
            left.Bond.Maturity,
            left.Yield,
            left.Reason,
        };
}

using Supa.Curves;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Review;

/// <summary>
/// Builds the calibration report of a curve fit. One day's prices have no history, so it has no stationarity or
/// moments.
/// </summary>
internal sealed class CurveReport(CurveFit fit)
{
    private const int ChartedYears = 60;
    private const int FewestBondsToTest = 5;
    private const double NegligibleBasisPoints = 0.001;

    private static readonly int[] Terms = [1, 2, 5, 10, 20, 30, 50];

    public CalibrationReport Build() =>
        new(fit.Curve.Name, fit.Market.Sources, Sources(), Estimates(), Residuals(), Stability());

    private static FigureLine Line(string name, Func<double, double> rate)
    {
        double[] terms = [.. Enumerable.Range(1, 4 * ChartedYears).Select(quarter => quarter / 4.0)];
        return new(name, terms, Array.ConvertAll(terms, term => 100 * rate(term)));
    }

    private ReportSection Sources() =>
        ReportParts.Sources(
            fit.Market.Sources,
            fit.Curve.Warnings,
            ("Date", fit.Market.Date),
            ("Bonds", fit.Residuals.Count),
            ("Estimator", fit.Calibration.Estimator),
            ("Converged", fit.Converged)
        );

    private ReportSection Estimates()
    {
        var text = Invariant(
            $"The longest bond has {fit.Market.LongestTerm:0.0} years to run. "
                + $"Beyond that, the curve is the model's assumption."
        );
        FigureLine[] lines = [Line("Zero", fit.Curve.Zero), Line("Forward", fit.Curve.Forward)];
        var chart = new LineFigure("The fitted curve", "Term (years)", "Rate (% a year, continuous)", lines);
        return new("Estimates", text, fit.ToTable()) { Figures = [chart] };
    }

    private ReportSection Residuals()
    {
        double[] errors = [.. fit.Residuals.Select(residual => residual.YieldError / YieldCurve.BasisPoint)];
        if (errors.Length < FewestBondsToTest || errors.All(error => Math.Abs(error) < NegligibleBasisPoints))
        {
            return new(
                "Residuals",
                "The curve passes through every bond, or there are too few to test.",
                fit.ErrorsByBond()
            );
        }

        var series = ResidualSeries.Of("Yield errors, in order of maturity", errors);
        var bonds = new FigureLine("Bonds", [.. fit.Residuals.Select(residual => residual.Quote.Term)], errors);
        var byTerm = new LineFigure(
            "Yield errors",
            "Term (years)",
            "Market less fitted (basis points)",
            [bonds],
            Points: true
        );
        const string text = "A run of errors with one sign is a stretch where the curve has the wrong shape.";
        return new("Residuals", text, ReportParts.ResidualTests([series], lags: 2), fit.ErrorsByBond())
        {
            Figures = [byTerm, new QuantileFigure("Yield errors against the normal", [series])],
        };
    }

    private ReportSection Stability()
    {
        var warnings = new List<string>();
        var refits = WithoutEachBond(warnings);
        var unconverged = refits.Count(refit => !refit.Converged);
        if (unconverged > 0)
        {
            warnings.Add(Invariant($"{unconverged} of the refits did not converge."));
        }

        IEnumerable<double> Moves(int term) =>
            refits.Select(refit => (refit.Curve.Zero(term) - fit.Curve.Zero(term)) / YieldCurve.BasisPoint);

        var table = Table
            .Of("Zero rates with each bond left out in turn", refits.Count > 0 ? Terms : [])
            .Column("Term (years)", term => term)
            .Column("Zero rate", term => fit.Curve.Zero(term), "0.000%")
            .Column("Greatest fall (bp)", term => Math.Max(0, -Moves(term).Min()), "0.0")
            .Column("Greatest rise (bp)", term => Math.Max(0, Moves(term).Max()), "0.0")
            .WithWarnings(warnings);
        return new("Stability", "A rate that moves far when one bond is dropped rests on that bond.", table);
    }

    private List<CurveFit> WithoutEachBond(List<string> refusals)
    {
        var refits = new List<CurveFit>();
        foreach (var quote in fit.Market.Quotes)
        {
            try
            {
                refits.Add(fit.Model.Fit(fit.Market.Without(other => other == quote)));
            }
            catch (InputException error)
            {
                refusals.Add(error.Message);
            }
        }

        return refits;
    }
}

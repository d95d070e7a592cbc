using Supa.Curves;
using Supa.Statistics;
using Supa.Tables;

namespace Supa.Review;

/// <summary>Builds the calibration report of a curve fit. One day's prices have no history, so it has no stationarity or moments.</summary>
internal sealed class CurveReport(CurveFit fit)
{
    private static readonly int[] Terms = [1, 2, 5, 10, 20, 30, 50];

    public CalibrationReport Build() => new(
        $"Calibration report: {fit.Curve.Name}",
        [
            ReportSection.Sources(fit.Market.Sources, fit.Curve.Warnings, ("Date", fit.Market.Date, ""), ("Bonds", fit.Residuals.Count, ""), ("Estimator", fit.Calibration.Estimator, ""), ("Converged", fit.Converged, "")),
            new("Estimates", Invariant($"The longest bond has {fit.Market.LongestTerm:0.0} years to run. Beyond that, the curve is the model's assumption."), fit.ToTable())
            {
                Figures = [new LineFigure("The fitted curve", "Term (years)", "Rate (% a year, continuous)", [Line("Zero", fit.Curve.Zero), Line("Forward", fit.Curve.Forward)])],
            },
            Residuals(),
            Stability(),
        ]);

    private static (string, double[], double[]) Line(string name, Func<double, double> rate)
    {
        var terms = Enumerable.Range(1, 240).Select(quarter => quarter / 4.0).ToArray();
        return (name, terms, [.. terms.Select(term => 100 * rate(term))]);
    }

    private ReportSection Residuals()
    {
        var errors = fit.Residuals.Select(residual => residual.YieldError / YieldCurve.BasisPoint).ToArray();
        if (errors.Length < 5 || errors.All(error => Math.Abs(error) < 0.001))
        {
            return new("Residuals", "The curve passes through every bond, or there are too few to test.", fit.ErrorsByBond());
        }

        var series = ResidualSeries.Of("Yield errors, in order of maturity", errors);
        return new("Residuals", "A run of errors with one sign is a stretch where the curve has the wrong shape.", ReportSection.ResidualTests([series], lags: 2), fit.ErrorsByBond())
        {
            Figures =
            [
                new LineFigure("Yield errors", "Term (years)", "Market less fitted (basis points)", [("Bonds", [.. fit.Residuals.Select(residual => residual.Quote.Term)], errors)], Points: true),
                new QuantileFigure("Yield errors against the normal", [series]),
            ],
        };
    }

    private ReportSection Stability()
    {
        var (fits, refused) = (new List<CurveFit>(), new List<string>());
        foreach (var quote in fit.Market.Quotes)
        {
            try
            {
                fits.Add(fit.Model.Fit(fit.Market.Without(other => other == quote)));
            }
            catch (InputException error)
            {
                refused.Add(error.Message);
            }
        }

        double Move(CurveFit other, int term) => (other.Curve.Zero(term) - fit.Curve.Zero(term)) / YieldCurve.BasisPoint;
        var table = Table.Of("Zero rates with each bond left out in turn", fits.Count > 0 ? Terms : [])
            .Column("Term (years)", term => term)
            .Column("Zero rate", term => fit.Curve.Zero(term), "0.000%")
            .Column("Greatest fall (bp)", term => Math.Max(0, -fits.Min(other => Move(other, term))), "0.0")
            .Column("Greatest rise (bp)", term => Math.Max(0, fits.Max(other => Move(other, term))), "0.0")
            .WithWarnings(refused)
            .WithWarnings(fits.Count(other => !other.Converged) is > 0 and var count ? [Invariant($"{count} of the refits did not converge.")] : []);
        return new("Stability", "A rate that moves far when one bond is dropped rests on that bond.", table);
    }
}

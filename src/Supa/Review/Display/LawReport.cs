using Supa.Mortality;

namespace Supa.Review;

/// <summary>Builds the calibration report of a law of mortality.</summary>
internal static class LawReport
{
    public static CalibrationReport Of(LawFit fit) =>
        new(fit.Name, fit.Surface.Sources, Sources(fit), Estimates(fit), Residuals(fit));

    private static ReportSection Sources(LawFit fit) =>
        ReportParts.Sources(
            fit.Surface.Sources,
            fit.Warnings,
            ("Population", fit.Surface.Name),
            ("Ages", fit.Surface.Bands ?? (object)fit.Surface.Ages),
            ("Window", fit.Surface.Years),
            ("Estimator", $"{fit.Model.Equation}; Poisson likelihood")
        );

    private static ReportSection Estimates(LawFit fit) =>
        new("Estimates", "Standard errors come from the observed information.", fit.ToTable(), LawFit.Compare(fit));

    private static ReportSection Residuals(LawFit fit)
    {
        var cells = fit.DevianceResiduals().Cells.ToArray();
        var points = new FigureLine(
            fit.Model.Name,
            Array.ConvertAll(cells, cell => (double)cell.Age),
            Array.ConvertAll(cells, cell => cell.Value)
        );
        const string text =
            "Deviance residuals should be patternless, and mostly within 2 of zero. "
            + "A bend means that the law has the wrong shape over these ages.";
        return new("Residuals", text)
        {
            Figures = [new LineFigure("Deviance residuals by age", "Age", "Deviance residual", [points], Points: true)],
        };
    }
}

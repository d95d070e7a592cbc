using System.Net;
using Plotly.NET;
using Supa.Review;

namespace Supa.Notebooks;

/// <summary>Shows a calibration report as HTML.</summary>
internal static class ReportHtml
{
    public static string Write(CalibrationReport report) =>
        $"<section class=\"supa-report\"><h3>{WebUtility.HtmlEncode(report.Title)}</h3>{string.Concat(report.Sections.Select(Section))}</section>";

    private static string Section(ReportSection section) => $"<h4>{WebUtility.HtmlEncode(section.Heading)}</h4><p>{WebUtility.HtmlEncode(section.Text)}</p>"
        + string.Concat(section.Figures.Select(Draw).Select(ChartHtml.Write).Concat(section.Tables.Select(TableHtml.Write)));

    private static GenericChart Draw(ReportFigure figure) => figure switch
    {
        LineFigure lines => Charts.Of(lines.Title, lines.X, lines.Y, lines.Series.Select(one => lines.Points ? Layer.Points(one.Name, one.X, one.Y) : Layer.Line(one.Name, one.X, one.Y))),
        QuantileFigure quantiles => ResidualCharts.QuantileChart(quantiles.Title, quantiles.Series),
        _ => ((SurfaceFigure)figure).Values.HeatMap(figure.Title),
    };
}

using Plotly.NET;
using Supa.Review;
using static Supa.Notebooks.TableHtml;

namespace Supa.Notebooks;

/// <summary>Shows a calibration report as HTML.</summary>
internal static class ReportHtml
{
    public static string Write(CalibrationReport report)
    {
        var sections = string.Concat(report.Sections.Select(Section));
        return $"<section class=\"supa-report\">{Element("h3", report.Title)}{sections}</section>";
    }

    private static string Section(ReportSection section)
    {
        var figures = string.Concat(section.Figures.Select(Draw).Select(ChartHtml.Write));
        var tables = string.Concat(section.Tables.Select(TableHtml.Write));
        return Element("h4", section.Heading) + Element("p", section.Text) + figures + tables;
    }

    public static GenericChart Draw(ReportFigure figure) =>
        figure switch
        {
            LineFigure lines => Charts.Of(lines.Title, lines.X, lines.Y, Layers(lines)),
            QuantileFigure quantiles => ResidualCharts.QuantileChart(quantiles.Title, quantiles.Series),
            _ => ((SurfaceFigure)figure).Values.HeatMap(figure.Title),
        };

    private static IEnumerable<Layer> Layers(LineFigure figure) =>
        figure.Series.Select(one =>
            figure.Points ? Layer.Points(one.Name, one.X, one.Y) : Layer.Line(one.Name, one.X, one.Y)
        );
}

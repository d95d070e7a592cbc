using System.Text.Json.Nodes;
using Plotly.NET;
using Supa.Data;
using Supa.Review;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>Offers what a notebook shows to <c>replicate --exhibits</c>.</summary>
internal static class OfferedExhibits
{
    public static void Offer(object shown) => ShownExhibits.Offer(new[] { shown }.SelectMany(In));

    private static IEnumerable<ShownExhibit> In(object shown) =>
        shown switch
        {
            CalibrationReport report => report.Sections.SelectMany(In),
            ReportSection section =>
            [
                .. section.Figures.Select(ReportHtml.Draw).Select(Of),
                .. section.Tables.Select(Of),
            ],
            ITabular result => [Of(result)],
            GenericChart chart => [Of(chart)],
            _ => [],
        };

    // A table with no columns stands in for an exhibit whose data are missing.
    private static ShownExhibit Of(ITabular result)
    {
        var table = result.ToTable();
        return new(table.Title, table.Columns.Count > 0 ? [".tex", ".md", ".docx", ".xlsx", ".csv"] : [], Save);

        IReadOnlyList<string> Save(string path)
        {
            (result is IReadsBack ? result : table).SaveAs(path);
            return [];
        }
    }

    // A later cell may restyle the chart, so it is described now.
    private static ShownExhibit Of(GenericChart chart)
    {
        var json = GenericChart.toFigureJson(chart);
        var title = Markup.Plain($"{JsonNode.Parse(json)!["layout"]?["title"]?["text"]}");
        return new(title, [".pdf", ".svg", ".png"], path => Export.SaveFigure(json, path, new()));
    }
}

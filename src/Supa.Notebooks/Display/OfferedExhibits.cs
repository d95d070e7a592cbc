using System.Net;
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

    public static IEnumerable<ShownExhibit> In(object shown) =>
        shown switch
        {
            CalibrationReport report => report.Sections.SelectMany(In),
            ReportSection section =>
            [
                .. section.Figures.Select(ReportHtml.Draw).SelectMany(In),
                .. section.Tables.Select(Of),
            ],
            Sliders sliders => AtStart(sliders),
            ITabular result => [Of(result)],
            GenericChart chart => [Of(chart, afterTitle: "")],
            _ => [],
        };

    // A saved file has no slider, so its title gives the position.
    private static IEnumerable<ShownExhibit> AtStart(Sliders sliders)
    {
        var view = sliders.Views[sliders.Start];
        var position = string.Join(", ", sliders.Scales.Select(scale => $"{scale.Name}: {scale.Labels[scale.Start]}"));
        var tables = view.Tables.Select(table => Of(table.WithTitle($"{table.Title} ({position})")));
        return view.Chart is { } chart ? tables.Prepend(Of(chart, $" ({position})")) : tables;
    }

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
    private static ShownExhibit Of(GenericChart chart, string afterTitle)
    {
        var figure = JsonNode.Parse(FigureJson.Of(chart))!;
        var heading = figure["layout"]?["title"] as JsonObject;
        heading?["text"] = $"{heading["text"]}{WebUtility.HtmlEncode(afterTitle)}";
        var title = Markup.Plain($"{heading?["text"]}");
        return new(title, [".pdf", ".svg", ".png"], path => Export.SaveFigure(figure.ToJsonString(), path, new()));
    }
}

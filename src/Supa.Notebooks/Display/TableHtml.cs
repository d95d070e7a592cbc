using System.Net;
using System.Text;
using Supa.Papers;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>Shows a table as HTML. Every piece of text is escaped.</summary>
internal static class TableHtml
{
    public const int RowLimit = 400;

    private const int ShortText = 24;
    private const int LongText = 48;

    private static readonly HashSet<string> Verdicts = [.. Enum.GetValues<Verdict>().Select(verdict => verdict.Word())];

    public static string Write(Table table)
    {
        var html = new StringBuilder("<figure class=\"supa-table\">").Append(Element("figcaption", table.Title));
        html.AppendJoin("", table.Warnings.Select(warning => Element("p", warning, "supa-warning")));
        var styles = table.Columns.Select(column => column.Cells.Max(cell => (int?)cell.Text.Length) switch
        {
            > LongText => "long",
            _ when column.IsNumeric => "number",
            > ShortText => "wordy",
            _ => "short",
        }).ToArray();
        html.Append("<div class=\"supa-scroll\"><table><thead><tr>").AppendJoin("", table.Columns.Select((column, i) => Element("th", column.Name, styles[i]))).Append("</tr></thead><tbody>");
        for (var row = 0; row < Math.Min(table.RowCount, RowLimit); row++)
        {
            html.Append("<tr>").AppendJoin("", table.Columns.Select((column, i) => Cell(column.Name, column.Cells[row], styles[i]))).Append("</tr>");
        }

        IEnumerable<string> notes = table.RowCount > RowLimit ? [Invariant($"The first {RowLimit} of {table.RowCount:N0} rows. SaveCsv writes them all."), .. table.Notes] : table.Notes;
        return html.Append("</tbody></table></div>").AppendJoin("", notes.Select(note => Element("p", note, "supa-note"))).Append("</figure>").ToString();
    }

    private static string Cell(string column, TableCell cell, string? style) =>
        column == "Verdict" && Verdicts.Contains(cell.Text) ? $"<td>{Element("span", cell.Text, $"supa-verdict {cell.Text}")}</td>"
        : cell.StandardError is not null && cell.Text.Split(" ± ") is [var value, var error] ? $"<td class=\"number\">{WebUtility.HtmlEncode(value)} {Element("small", $"± {error}")}</td>"
        : Element("td", cell.Text, style);

    private static string Element(string tag, string text, string? style = null) => $"<{tag}{(style is null ? "" : $" class=\"{style}\"")}>{WebUtility.HtmlEncode(text)}</{tag}>";
}

using System.Text.RegularExpressions;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>A table in the Markdown that GitHub, Jupyter and Pandoc read.</summary>
internal static partial class MarkdownTable
{
    private const int ShortestRule = 3;

    public static string Write(Table table)
    {
        var title = Escape(table.Title.Trim());
        string[] blocks =
        [
            title.Length > 0 ? $"**{title}**" : "",
            .. PlainText.Warnings(table).Select(warning => $"> {Escape(warning)}"),
            table.Columns.Count > 0 ? Grid(table) : "",
            .. table.Notes.Select(Paragraph),
        ];
        return string.Join("\n\n", blocks.Where(block => block.Length > 0)) + "\n";
    }

    private static string Grid(Table table)
    {
        const int headingLines = 2;
        var columns = table.Columns.Select(Align).ToArray();
        return string.Join('\n', Enumerable.Range(0, headingLines + table.RowCount).Select(Line));

        string Line(int line) => $"| {string.Join(" | ", columns.Select(column => column[line]))} |";
    }

    // The heading, a rule and the cells, all of one width, so that the source reads as a table too.
    private static string[] Align(TableColumn column)
    {
        var heading = Escape(column.Name);
        var cells = column.Cells.Select(cell => Escape(cell.Text)).ToArray();
        var width = Math.Max(ShortestRule, cells.Append(heading).Max(text => text.Length));
        var isNumeric = column.IsNumeric;
        var dashes = new string('-', width - 1);
        string[] lines = [heading, isNumeric ? $"{dashes}:" : $":{dashes}", .. cells];
        return Array.ConvertAll(lines, text => isNumeric ? text.PadLeft(width) : text.PadRight(width));
    }

    private static string Paragraph(string note) => BlockMarker().Replace(Escape(note.Trim()), @"\$0");

    private static string Escape(string text) =>
        string.Join("<br>", PlainText.Lines(text).Select(line => Markup().Replace(line, @"\$0")));

    [GeneratedRegex(@"[\\`*_\[\]<>|&$~^{}]")]
    private static partial Regex Markup();

    // What would open a heading or a list.
    [GeneratedRegex(@"^[#+=:-]|(?<=^[0-9]+)[.)]")]
    private static partial Regex BlockMarker();
}

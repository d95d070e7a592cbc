using System.Text;

namespace Supa.Tables;

/// <summary>Lays a table out for a terminal.</summary>
internal static class TableText
{
    /// <summary>The table with its footnotes, and with its warnings unless the caller shows those elsewhere.</summary>
    public static string Write(Table table, bool withWarnings)
    {
        var text = new StringBuilder(table.Title).Append("\n\n");

        const int headingLines = 2;
        var columns = table.Columns.Select(Align).ToArray();
        for (var line = 0; line < headingLines + table.RowCount; line++)
        {
            var cells = columns.Select(column => column[line]);
            text.Append(string.Join("  ", cells).TrimEnd()).Append('\n');
        }

        var warnings = withWarnings ? table.Warnings.Select(warning => $"Warning: {warning}") : [];
        string[] footer = [.. table.Notes, .. warnings];
        if (footer.Length > 0)
        {
            text.Append('\n').AppendJoin('\n', footer).Append('\n');
        }

        return text.ToString();
    }

    // The heading, a rule and the cells, all of one width.
    private static string[] Align(TableColumn column)
    {
        var cells = column.Cells.Select(cell => cell.Text).ToArray();
        var width = cells.Append(column.Name).Max(text => text.Length);
        string[] lines = [column.Name, new('-', width), .. cells];
        var isNumeric = column.IsNumeric;
        return Array.ConvertAll(lines, text => isNumeric ? text.PadLeft(width) : text.PadRight(width));
    }
}

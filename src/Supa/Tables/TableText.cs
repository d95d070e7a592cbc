using System.Text;

namespace Supa.Tables;

/// <summary>Lays a table out for a terminal.</summary>
internal static class TableText
{
    public static string Write(Table table)
    {
        var widths = table.Columns.Select(column => column.Cells.Select(cell => cell.Text.Length).Append(column.Name.Length).Max()).ToArray();
        var numeric = table.Columns.Select(column => column.IsNumeric).ToArray();
        var text = new StringBuilder(table.Title).Append("\n\n");

        void Line(Func<int, string> cell) => text
            .Append(string.Join("  ", widths.Select((width, i) => numeric[i] ? cell(i).PadLeft(width) : cell(i).PadRight(width))).TrimEnd())
            .Append('\n');

        Line(i => table.Columns[i].Name);
        Line(i => new string('-', widths[i]));
        for (var row = 0; row < table.RowCount; row++)
        {
            Line(i => table.Columns[i].Cells[row].Text);
        }

        if (table.Notes.Count > 0)
        {
            text.Append('\n').AppendJoin('\n', table.Notes).Append('\n');
        }

        return text.ToString();
    }
}

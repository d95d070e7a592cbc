using System.Text;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>What every format does with a table's text.</summary>
internal static class PlainText
{
    /// <summary>
    /// The text with one kind of line ending, spaces for tabs, and the replacement character for any that no document
    /// can hold.
    /// </summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (var rune in text.ReplaceLineEndings("\n").Replace('\t', ' ').EnumerateRunes())
        {
            var isForbidden = (Rune.IsControl(rune) && rune.Value != '\n') || rune.Value is 0xFFFE or 0xFFFF;
            printable.Append(isForbidden ? Rune.ReplacementChar : rune);
        }

        return printable.ToString();
    }

    public static string[] Lines(string text) => Printable(text).Split('\n');

    /// <summary>The text's lines, broken between words so that each fits, as far as its words allow.</summary>
    public static List<string> Wrap(string text, Func<string, bool> fits)
    {
        List<string> lines = [];
        foreach (var words in Lines(text).Select(line => line.Split(' ')))
        {
            lines.Add(words[0]);
            foreach (var word in words.Skip(1))
            {
                var longer = $"{lines[^1]} {word}";
                if (fits(longer))
                {
                    lines[^1] = longer;
                }
                else
                {
                    lines.Add(word);
                }
            }
        }

        return lines;
    }

    public static IEnumerable<string> Warnings(Table table) => table.Warnings.Select(warning => $"Warning: {warning}");

    /// <summary>The characters in a column's longest cell.</summary>
    public static int Longest(TableColumn column) =>
        column.Cells.Select(cell => cell.Text.Length).DefaultIfEmpty().Max();

    /// <summary>The characters in the longest word of a column's heading.</summary>
    public static int LongestInHeading(TableColumn column) => column.Name.Split(' ').Max(word => word.Length);
}

using System.Text;
using System.Text.RegularExpressions;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>
/// A table as a LaTeX float for a paper to input. One too wide for its column shrinks to fit, and one too long for a
/// page continues in further floats, since longtable can do neither that nor two-column pages.
/// </summary>
internal static partial class LatexTable
{
    private const int LinesToAPage = 34;
    private const int LongestLine = 48;
    private const int ShortestHeadingLine = 12;
    private const int NoteLine = 90;

    // LaTeX stops if too many floats wait for a page.
    private const int MostWaitingFloats = 10;

    private const string Preface = """
        % Needs \usepackage{booktabs}, and \usepackage{graphicx} to shrink a table that is too wide.
        \providecommand{\resizebox}[3]{#3}

        """;

    public static string Write(Table table, string name)
    {
        var pages = Pages([.. Rows(table), .. table.Notes.Select(Note)]);
        var tex = new StringBuilder(Preface.ReplaceLineEndings("\n"));
        foreach (var (index, page) in pages.Index())
        {
            string[] lines =
            [
                @"\begin{table}[htbp]",
                @"\centering",
                index == 0 ? Caption(table, name) : @"\tablename~\thetable, continued\par\smallskip",
                .. Grid(table, [.. page.Where(piece => !piece.IsNote)], isWanted: index == 0),
                .. Footer(table, page.Where(piece => piece.IsNote)),
                @"\end{table}",
            ];
            tex.AppendJoin('\n', lines).Append('\n');
            if ((index + 1) % MostWaitingFloats == 0)
            {
                tex.Append("\\clearpage\n");
            }
        }

        return tex.ToString();
    }

    private static string Caption(Table table, string name)
    {
        var caption = LatexText.Escape(ExhibitTitle.WithoutNumber(table.Title));
        return $@"\caption{{{caption}}}\label{{tab:{NotForLabels().Replace(name, "-")}}}\smallskip";
    }

    private static string[] Grid(Table table, Piece[] rows, bool isWanted)
    {
        if (table.Columns.Count == 0 || (rows.Length == 0 && !isWanted))
        {
            return [];
        }

        return
        [
            @"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
            $@"\begin{{tabular}}{{{string.Concat(table.Columns.Select(Alignment))}}}",
            @"\toprule",
            Row(table.Columns.Select(Heading)),
            @"\midrule",
            .. rows.Select(row => row.Tex),
            @"\bottomrule",
            @"\end{tabular}}",
        ];
    }

    // Warnings stand under every part, so that none can be lifted without them.
    private static string[] Footer(Table table, IEnumerable<Piece> notes)
    {
        var warnings = PlainText.Warnings(table).Select(warning => $@"\textbf{{{LatexText.Escape(warning)}}}\par");
        string[] paragraphs = [.. warnings, .. notes.Select(note => note.Tex)];
        return paragraphs.Length == 0 ? [] : [@"\par\smallskip\footnotesize\raggedright", .. paragraphs];
    }

    private static IEnumerable<Piece> Rows(Table table)
    {
        var alignments = table.Columns.Select(Alignment).ToArray();
        for (var row = 0; row < table.RowCount; row++)
        {
            var cells = table.Columns.Select(column => Wrap(column.Cells[row].Text, LongestLine)).ToArray();
            var stacks = cells.Select((lines, column) => Stack(lines, 't', alignments[column]));
            yield return new(Row(stacks), cells.Max(lines => lines.Count));
        }
    }

    private static Piece Note(string note) =>
        new($@"{LatexText.Escape(note)}\par", Lines: 1 + (note.Length / NoteLine), IsNote: true);

    private static List<List<Piece>> Pages(Piece[] pieces)
    {
        List<List<Piece>> pages =
        [
            [],
        ];
        foreach (var piece in pieces)
        {
            var used = pages[^1].Sum(earlier => earlier.Lines);
            if (used > 0 && used + piece.Lines > LinesToAPage)
            {
                pages.Add([]);
            }

            pages[^1].Add(piece);
        }

        return pages;
    }

    private static string Heading(TableColumn column)
    {
        var width = Math.Clamp(PlainText.Longest(column), ShortestHeadingLine, LongestLine);
        return Stack(Wrap(column.Name, width), 'b', Alignment(column));
    }

    private static char Alignment(TableColumn column) => column.IsNumeric ? 'r' : 'l';

    private static List<string> Wrap(string text, int width) => PlainText.Wrap(text, line => line.Length <= width);

    private static string Stack(List<string> lines, char anchor, char alignment)
    {
        var text = string.Join(@"\\", lines.Select(LatexText.Escape));
        return lines.Count == 1 ? text : $@"\begin{{tabular}}[{anchor}]{{@{{}}{alignment}@{{}}}}{text}\end{{tabular}}";
    }

    private static string Row(IEnumerable<string> cells) => $@"{string.Join(" & ", cells)} \\";

    [GeneratedRegex("[^A-Za-z0-9-]+")]
    private static partial Regex NotForLabels();

    /// <summary>A row or a note, and the lines that it takes on the page.</summary>
    private sealed record Piece(string Tex, int Lines, bool IsNote = false);
}

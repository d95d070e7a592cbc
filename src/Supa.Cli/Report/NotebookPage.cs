using System.Text;
using System.Text.RegularExpressions;
using ColorCode;

namespace Supa.Cli;

/// <summary>An executed notebook as a page with contents and folded code.</summary>
internal static partial class NotebookPage
{
    private const string ChangedNotice = """
        <p class="notice">This run has changed assumptions. Its tables and charts follow them;
        its prose and labels were written for the usual ones.</p>
        """;

    public static string Write(Notebook notebook, Prose prose, bool hasIndex)
    {
        var article = new StringBuilder(notebook.Cells.Any(cell => cell.HoldsOverrides) ? ChangedNotice : "");
        article.Append(FailureNotice(notebook));
        var contents = new StringBuilder();
        foreach (var cell in notebook.Cells)
        {
            if (cell.IsCode)
            {
                var shown = cell.Outputs.Where(output => !KitAssets.AreIn(output));
                article.Append(Code(cell)).AppendJoin('\n', shown.Select(output => Output(output, prose, notebook)));
                article.Append(cell.Failure is { } failure ? Error(failure) : "");
            }
            else
            {
                var html = prose.ToHtml(cell.Source, notebook.Location);
                article.Append(html);
                contents.AppendJoin("", Heading().Matches(html).Select(ContentsEntry));
            }
        }

        var body = $"""
            <header class="bar">
            {(hasIndex ? Html.LinkedBrand + Html.ManualLinks : Html.Brand)}
            <button id="toggle-code" type="button">Show all code</button>
            <a href="{Uri.EscapeDataString(notebook.Name)}.ipynb" download>Download notebook</a>
            </header>
            <div class="layout">
            <nav aria-label="Contents"><h2>Contents</h2><ol>{contents}</ol></nav>
            <main>
            {article}
            </main>
            </div>
            """;
        var usesKit = notebook.Cells.SelectMany(cell => cell.Outputs).Any(KitAssets.AreIn);
        return Html.Page(notebook.Title, body, usesKit);
    }

    // Assumptions stay open, as do failed cells and those tagged "show-code", such as a lesson's.
    private static string Code(Cell cell)
    {
        var label =
            cell.HoldsAssumptions ? "Assumptions"
            : cell.HoldsOverrides ? "Changed assumptions"
            : "Code";
        var isOpen = label != "Code" || cell.Tags.Contains("show-code") || cell.Failure is not null;
        var coloured = new HtmlClassFormatter().GetHtmlString(cell.Source, Languages.CSharp);
        return $"<details class=\"code\"{(isOpen ? " open" : "")}><summary>{label}</summary>{coloured}</details>\n";
    }

    private static string Output(CellOutput output, Prose prose, Notebook notebook) =>
        output.MimeType switch
        {
            CellOutput.Html => output.Text,
            CellOutput.Markdown or "text/latex" => prose.ToHtml(output.Text, notebook.Location),
            _ => $"""<pre class="output">{Html.Escape(output.Text)}</pre>""",
        };

    private static string Error(CellFailure failure) =>
        $"""<pre class="output error">{Html.Escape(string.Join('\n', failure.Lines))}</pre>""";

    private static string FailureNotice(Notebook notebook)
    {
        var failed = notebook.Cells.Count(cell => cell.Failure is not null);
        var count = Invariant($"{failed} of this notebook's cells failed");
        return failed == 0 ? "" : $"""<p class="notice">{count}, so what follows them may be missing or wrong.</p>""";
    }

    private static string ContentsEntry(Match heading)
    {
        var parts = heading.Groups;
        var text = LinkTag().Replace(parts["text"].Value, "");
        return $"""<li class="level{parts["level"]}"><a href="#{parts["id"]}">{text}</a></li>""";
    }

    [GeneratedRegex("<h(?<level>[23]) id=\"(?<id>[^\"]*)\">(?<text>.*?)</h[23]>")]
    private static partial Regex Heading();

    [GeneratedRegex(@"</?a\b[^>]*>")]
    private static partial Regex LinkTag();
}

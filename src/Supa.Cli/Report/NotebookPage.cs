using System.Text;
using System.Text.RegularExpressions;
using ColorCode;
using Markdig;

namespace Supa.Cli;

/// <summary>An executed notebook as a page with contents and folded code.</summary>
internal static partial class NotebookPage
{
    /// <summary>Whether an output is the set-up cell's styles and plotly.js, which pages link to instead.</summary>
    public static bool IsAssets(CellOutput output) => output.Text.StartsWith("<style data-supa-assets>", StringComparison.Ordinal);

    public static string Write(Notebook notebook, IReadOnlyCollection<string> pages, bool hasIndex)
    {
        var changed = notebook.Cells.Any(cell => cell.HoldsOverrides);
        var article = new StringBuilder(changed ? "<p class=\"notice\">This run has changed assumptions. Its tables and charts follow them; its prose and labels were written for the usual ones.</p>" : "");
        var contents = new StringBuilder();
        foreach (var cell in notebook.Cells)
        {
            if (cell.IsCode)
            {
                article.Append(Code(cell)).AppendJoin('\n', cell.Outputs.Where(output => !IsAssets(output)).Select(Output));
                continue;
            }

            var prose = Relink(Markdown.ToHtml(cell.Source, Html.Markdown), pages);
            article.Append(prose);
            contents.AppendJoin("", Heading().Matches(prose).Select(heading => $"<li class=\"level{heading.Groups[1]}\"><a href=\"#{heading.Groups[2]}\">{heading.Groups[3]}</a></li>"));
        }

        var body = $"""
            <header class="bar">
            {(hasIndex ? "<a class=\"brand\" href=\"index.html\">supa-research</a>" : "<span class=\"brand\">supa-research</span>")}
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
        return Html.Page(notebook.Title, body, notebook.Cells.SelectMany(cell => cell.Outputs).Any(IsAssets));
    }

    /// <summary>Points links to other notebooks at their pages, and leaves as plain text those whose target is not in the report.</summary>
    public static string Relink(string html, IReadOnlyCollection<string> pages) => LocalLink().Replace(html, link =>
        link.Groups["file"].Value is var file && file.EndsWith(".ipynb", StringComparison.Ordinal) && pages.Contains(Path.GetFileNameWithoutExtension(file))
            ? $"<a href=\"{Path.GetFileNameWithoutExtension(file)}.html{link.Groups["anchor"]}\">{link.Groups["text"]}</a>"
            : link.Groups["text"].Value);

    // Assumptions stay open, as do cells tagged "show-code", such as a lesson's.
    private static string Code(Cell cell)
    {
        var label = cell.HoldsAssumptions ? "Assumptions" : cell.HoldsOverrides ? "Changed assumptions" : "Code";
        var open = label != "Code" || cell.Tags.Contains("show-code") ? " open" : "";
        return $"<details class=\"code\"{open}><summary>{label}</summary>{new HtmlClassFormatter().GetHtmlString(cell.Source, Languages.CSharp)}</details>\n";
    }

    private static string Output(CellOutput output) => output.MimeType == CellOutput.Html ? output.Text : $"<pre class=\"output\">{Html.Escape(output.Text)}</pre>";

    [GeneratedRegex("<h([23]) id=\"([^\"]*)\">(.*?)</h[23]>")]
    private static partial Regex Heading();

    [GeneratedRegex("<a href=\"(?<file>[^\":#]+)(?<anchor>#[^\"]*)?\">(?<text>.*?)</a>", RegexOptions.Singleline)]
    private static partial Regex LocalLink();
}

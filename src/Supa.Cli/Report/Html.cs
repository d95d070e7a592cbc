using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;

namespace Supa.Cli;

/// <summary>What every page shares.</summary>
internal static partial class Html
{
    public const string Brand = """<span class="brand">supa-research</span>""";

    private const string KitLinks =
        """<link rel="stylesheet" href="assets/outputs.css"><script src="assets/plotly.js"></script>""";

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    /// <summary>
    /// Links to other notebooks point at their pages, and those whose target is not in the report become plain text.
    /// </summary>
    public static string FromMarkdown(string markdown, IReadOnlyCollection<string> pages) =>
        LocalLink().Replace(Markdown.ToHtml(markdown, Pipeline), link => Relink(link, pages));

    public static string Page(string title, string body, bool usesKit) =>
        $"""
            <!DOCTYPE html>
            <html lang="en-AU">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escape(title)}</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="assets/report.css">
            {(usesKit ? KitLinks : "")}
            <script defer src="assets/report.js"></script>
            </head>
            <body>
            {body}
            <footer>Made by supa-research {KitVersion.Number}, from the files whose hashes are in
            <a href="provenance.csv">provenance.csv</a>. This is research, not financial advice.</footer>
            </body>
            </html>

            """;

    private static string Relink(Match link, IReadOnlyCollection<string> pages)
    {
        var file = link.Groups["file"].Value;
        var text = link.Groups["text"].Value;
        var page = Path.GetFileNameWithoutExtension(file);
        var isInReport = Path.GetExtension(file) == ".ipynb" && pages.Contains(page);
        return isInReport ? $"""<a href="{page}.html{link.Groups["anchor"]}">{text}</a>""" : text;
    }

    [GeneratedRegex("<a href=\"(?<file>[^\":#]+)(?<anchor>#[^\"]*)?\">(?<text>.*?)</a>", RegexOptions.Singleline)]
    private static partial Regex LocalLink();
}

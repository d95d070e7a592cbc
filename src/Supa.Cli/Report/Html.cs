using System.Net;

namespace Supa.Cli;

/// <summary>What every page shares.</summary>
internal static class Html
{
    public const string Brand = """<span class="brand">supa-research</span>""";

    public const string LinkedBrand = """<a class="brand" href="index.html">supa-research</a>""";

    public const string ManualLinks =
        """<a href="manual-glossary.html">Glossary</a><a href="manual-references.html">References</a>""";

    private const string KitLinks = $"""
        <link rel="stylesheet" href="assets/outputs.css">
        <script src="{KitAssets.LibraryFile}"></script><script src="assets/charts.js"></script>
        """;

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public static string Address(string page) => $"{Uri.EscapeDataString(page)}.html";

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
}

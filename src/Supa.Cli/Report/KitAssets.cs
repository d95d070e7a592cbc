using System.IO.Compression;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Supa.Cli;

/// <summary>
/// The styles and scripts that a notebook's set-up cell shows, with plotly.js packed among them. The report's pages and
/// notebooks link to one copy instead.
/// </summary>
internal sealed partial record KitAssets(string Styles, string Script, string PackedLibrary)
{
    public const string LibraryFile = "assets/plotly.js";

    public string Library
    {
        get
        {
            using var packed = new MemoryStream(Convert.FromBase64String(PackedLibrary));
            using var reader = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
            return reader.ReadToEnd();
        }
    }

    public static bool AreIn(CellOutput output) =>
        output.Text.StartsWith("<style data-supa-assets>", StringComparison.Ordinal);

    public static KitAssets? Of(Notebook notebook) =>
        notebook.Cells.SelectMany(cell => cell.Outputs).FirstOrDefault(AreIn) is { } output ? Parse(output.Text) : null;

    /// <summary>
    /// Loads the notebook library by name, as a kernel would, so that a result shows just as it does in a notebook.
    /// </summary>
    public static KitAssets StartKit()
    {
        var library = Assembly.LoadFrom(Path.Combine(SetupScript.KitFolder, "Supa.Notebooks.dll"));
        var start = library.GetType("Supa.Notebooks.Kit", throwOnError: true)!.GetMethod("Start")!;
        return Parse((string)start.Invoke(null, null)!);
    }

    /// <summary>The notebook with a link to the report's plotly.js in place of its own copy.</summary>
    public static Notebook WithLinkedLibrary(Notebook notebook)
    {
        static CellOutput Linked(CellOutput output) => AreIn(output) ? Parse(output.Text).Linked() : output;

        var cells = notebook.Cells.Select(cell => cell with { Outputs = [.. cell.Outputs.Select(Linked)] });
        return notebook with { Cells = [.. cells] };
    }

    private static KitAssets Parse(string html)
    {
        var parts = Parts().Match(html).Groups;
        return new(parts["styles"].Value, parts["script"].Value, parts["library"].Value);
    }

    [GeneratedRegex(
        "^<style data-supa-assets>(?<styles>.*?)</style><script>(?<script>.*?)</script>"
            + """<script>supaCharts.unpack\("(?<library>[^"]*)"\)""",
        RegexOptions.Singleline
    )]
    private static partial Regex Parts();

    // Editors point a link, but not a script, at the file beside the notebook.
    private CellOutput Linked()
    {
        var id = $"library-{Guid.NewGuid():N}";
        var html = $"""
            <style data-supa-assets>{Styles}</style><script>{Script}</script>
            <p>The charts need <a id="{id}" href="{LibraryFile}">{LibraryFile}</a> beside this notebook.
            Anywhere else, run this cell to draw them.</p>
            <script>supaCharts.follow("{id}");</script>
            """;
        return new(CellOutput.Html, html);
    }
}

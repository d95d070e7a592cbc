using System.Reflection;
using System.Text.RegularExpressions;

namespace Supa.Cli;

/// <summary>
/// The styles and plotly.js that a notebook's set-up cell shows. Pages link to one copy of them instead.
/// </summary>
internal sealed partial record KitAssets(string Styles, string Script)
{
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

    private static KitAssets Parse(string html)
    {
        var parts = Parts().Match(html).Groups;
        return new(parts["styles"].Value, parts["script"].Value);
    }

    [GeneratedRegex(
        "^<style data-supa-assets>(?<styles>.*?)</style><script data-supa-assets>(?<script>.*)</script>",
        RegexOptions.Singleline
    )]
    private static partial Regex Parts();
}

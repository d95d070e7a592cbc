using System.Text.RegularExpressions;
using Supa.Data;

namespace Supa.Cli;

/// <summary>Writes the report's files. Its pages share one copy of the styles and of plotly.js, and use no network.</summary>
internal sealed partial class ReportFolder(string location, bool hasIndex)
{
    private readonly string folder = location.Length > 0 ? Path.GetFullPath(location) : throw Guard.Error($"--out is empty. Name a folder.");
    private bool wroteKitAssets;

    public void RefuseToOverwrite(Notebook notebook)
    {
        Guard.Require(!File.Exists(folder), $"{folder} is a file. Give --out a folder.");
        Guard.Require(PathOf($"{notebook.Name}.ipynb") != notebook.Location, $"The executed copy would replace {notebook.Location}. Give --out another folder.");
    }

    /// <summary>Writes a notebook's page and executed copy, and returns the page's path.</summary>
    public string Write(Notebook notebook, IReadOnlyCollection<string> pages)
    {
        foreach (var assets in notebook.Cells.SelectMany(cell => cell.Outputs).Where(NotebookPage.IsAssets).Take(wroteKitAssets ? 0 : 1))
        {
            var parts = KitAssets().Match(assets.Text).Groups;
            AtomicFile.Write(PathOf("assets/outputs.css"), parts["styles"].Value);
            AtomicFile.Write(PathOf("assets/plotly.js"), parts["script"].Value);
            wroteKitAssets = true;
        }

        AtomicFile.Write(PathOf($"{notebook.Name}.ipynb"), notebook.ToJson());
        return WritePage(notebook.Name, NotebookPage.Write(notebook, pages, hasIndex));
    }

    public string WriteIndex(IReadOnlyList<IndexEntry> papers, IReadOnlyList<Notebook> research)
    {
        AuditCommand.AllRows(papers.Select(paper => paper.Ledger)).SaveCsv(PathOf("ledger.csv"));
        return WritePage("index", IndexPage.Write(papers, research));
    }

    [GeneratedRegex("^<style data-supa-assets>(?<styles>.*?)</style><script data-supa-assets>(?<script>.*)</script>", RegexOptions.Singleline)]
    private static partial Regex KitAssets();

    private string WritePage(string name, string html)
    {
        AtomicFile.Write(PathOf("assets/report.css"), Resources.Text("report.css"));
        AtomicFile.Write(PathOf("assets/report.js"), Resources.Text("report.js"));
        AtomicFile.Write(PathOf($"{name}.html"), html);
        return PathOf($"{name}.html");
    }

    private string PathOf(string file) => Path.Combine(folder, file);
}

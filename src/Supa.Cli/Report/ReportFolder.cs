using System.Text.RegularExpressions;
using Supa.Data;
using Supa.Review;
using Supa.Tables;

namespace Supa.Cli;

/// <summary>Writes the report's files. Its pages share one copy of the styles and of plotly.js, and use no network.</summary>
internal sealed partial class ReportFolder(string location, bool hasIndex)
{
    private readonly string folder = location.Length > 0 ? Path.GetFullPath(location) : throw Guard.Error($"--out is empty. Name a folder.");
    private bool wroteKitAssets;
    private bool wroteSharedFiles;

    public void RefuseToOverwrite(Notebook notebook)
    {
        Guard.Require(!File.Exists(folder), $"{folder} is a file. Give --out a folder.");
        Guard.Require(PathOf($"{notebook.Name}.ipynb") != notebook.Location, $"The executed copy would replace {notebook.Location}. Give --out another folder.");
        Guard.Require(hasIndex || !File.Exists(PathOf("ledger.csv")), $"{folder} holds the replication report, whose index would no longer match its pages. Give --out another folder.");
    }

    /// <summary>Finds out before a long run, not after it, that its results could not be written. It leaves nothing behind.</summary>
    public void RefuseIfUnwritable()
    {
        var nearest = new DirectoryInfo(folder);
        while (!nearest.Exists && nearest.Parent is { } parent)
        {
            nearest = parent;
        }

        try
        {
            File.Create(Path.Combine(nearest.FullName, Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Guard.Error($"{folder} cannot be written. Give --out a place that you can write to.");
        }
    }

    /// <summary>Writes a notebook's page and executed copy, and returns the page's path.</summary>
    public string Write(Notebook notebook, IReadOnlyCollection<string> pages)
    {
        foreach (var assets in notebook.Cells.SelectMany(cell => cell.Outputs).Where(NotebookPage.IsAssets).Take(1))
        {
            WriteKitAssets(assets.Text);
        }

        AtomicFile.Write(PathOf($"{notebook.Name}.ipynb"), notebook.ToJson());
        return WritePage(notebook.Name, NotebookPage.Write(notebook, pages, hasIndex));
    }

    public string WriteIndex(IReadOnlyList<IndexEntry> papers, IReadOnlyList<Notebook> research)
    {
        AuditCommand.AllRows(papers.Select(paper => paper.Ledger)).SaveCsv(PathOf("ledger.csv"));
        return WritePage("index", IndexPage.Write(papers, research));
    }

    public string WriteCalibration(CalibrationReport report, string assets, string html)
    {
        WriteKitAssets(assets);
        foreach (var (index, table) in report.Tables.Index())
        {
            table.SaveCsv(PathOf(Invariant($"calibration-table-{index + 1}.csv")));
        }

        var body = $"<header class=\"bar\"><span class=\"brand\">supa-research</span></header><main class=\"index\">{html}</main>";
        return WritePage("calibration", Html.Page(report.Title, body, usesKit: true));
    }

    /// <summary>Every bundled file, and every file of the catalogue that is in the data folder.</summary>
    private static Table<(string Kind, string File, string Sha256)> Provenance(DataFolder data) => Table
        .Of("Provenance", Bundled.Files.Select(file => (Kind: "bundled", File: file, Bundled.Open(file).Sha256))
            .Concat(CatalogueEntry.All.Where(entry => data.Has(entry.File) && new FileInfo(data.PathOf(entry.File)).Length > 0).Select(entry => (Kind: "data folder", entry.File, data.Open(entry.File).Sha256))))
        .Column("kit_version", _ => KitVersion.Number)
        .Column("kind", row => row.Kind)
        .Column("file", row => row.File)
        .Column("sha256", row => row.Sha256);

    [GeneratedRegex("^<style data-supa-assets>(?<styles>.*?)</style><script data-supa-assets>(?<script>.*)</script>", RegexOptions.Singleline)]
    private static partial Regex KitAssets();

    private void WriteKitAssets(string assets)
    {
        if (!wroteKitAssets)
        {
            var parts = KitAssets().Match(assets).Groups;
            AtomicFile.Write(PathOf("assets/outputs.css"), parts["styles"].Value);
            AtomicFile.Write(PathOf("assets/plotly.js"), parts["script"].Value);
            wroteKitAssets = true;
        }
    }

    private string WritePage(string name, string html)
    {
        if (!wroteSharedFiles)
        {
            AtomicFile.Write(PathOf("assets/report.css"), Resources.Text("report.css"));
            AtomicFile.Write(PathOf("assets/report.js"), Resources.Text("report.js"));
            Provenance(DataFolder.Default).SaveCsv(PathOf("provenance.csv"));
            wroteSharedFiles = true;
        }

        AtomicFile.Write(PathOf($"{name}.html"), html);
        return PathOf($"{name}.html");
    }

    private string PathOf(string file) => Path.Combine(folder, file);
}

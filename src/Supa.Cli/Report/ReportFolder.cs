using Microsoft.DotNet.Interactive.Formatting;
using Supa.Data;
using Supa.Review;

namespace Supa.Cli;

/// <summary>
/// Writes the report's files. Its pages share one copy of the styles and of plotly.js, and use no network.
/// </summary>
internal sealed class ReportFolder(string location, DataFolder data, bool hasIndex)
{
    private const string LedgerFile = "ledger.csv";

    private readonly string folder =
        location.Length > 0 ? Path.GetFullPath(location) : throw Guard.Error($"--out is empty. Name a folder.");
    private bool wroteKitAssets;
    private bool wroteSharedFiles;

    /// <summary>
    /// Finds out before a long run, not after it, that its results could not be written or would do harm.
    /// </summary>
    public void RequireRoomFor(params Notebook[] notebooks)
    {
        Guard.Require(!File.Exists(folder), $"{folder} is a file. Give --out a folder.");
        var written = notebooks.SelectMany(notebook => new[] { CopyOf(notebook), PageOf(notebook.Name) }).ToArray();
        foreach (var source in notebooks.Select(notebook => notebook.Location))
        {
            var isReplaced = written.Any(file => RealPath.AreSame(file, source));
            Guard.Require(!isReplaced, $"The executed copy would replace {source}. Give --out another folder.");
        }

        Guard.Require(
            hasIndex || !File.Exists(PathOf(LedgerFile)),
            $"{folder} holds the replication report, whose index would no longer match its pages. "
                + $"Give --out another folder."
        );
        RequireWritable();
    }

    /// <summary>
    /// Lays out a notebook that has not run, and keeps nothing. Done on another processor while it does run, that
    /// compiles the code for its page.
    /// </summary>
    public void Rehearse(Notebook notebook)
    {
        NotebookPage.Write(notebook, new Prose(new Dictionary<string, string>()), hasIndex);
        notebook.ToJson();
        Provenance.Of(data);
    }

    /// <summary>Writes a notebook's page and executed copy, and returns the page's path.</summary>
    public string Write(Notebook notebook, Prose prose)
    {
        if (!wroteKitAssets && KitAssets.Of(notebook) is { } assets)
        {
            Write(assets);
        }

        // A notebook that is run by itself keeps its own plotly.js, and so can be sent on without the folder.
        var copy = hasIndex ? KitAssets.WithLinkedLibrary(notebook) : notebook;
        AtomicFile.Write(CopyOf(notebook), copy.ToJson());
        return WritePage(notebook.Name, NotebookPage.Write(notebook, prose, hasIndex));
    }

    public string WriteIndex(IReadOnlyList<IndexEntry> papers, IReadOnlyList<Notebook> research, Prose prose)
    {
        LedgerExport.Table([.. papers.Select(paper => paper.Ledger)]).SaveCsv(PathOf(LedgerFile));
        return WritePage("index", IndexPage.Write(papers, research, prose));
    }

    /// <summary>Writes the manual's pages, so that the notebooks' links to them work offline.</summary>
    public void WriteManual(Prose prose)
    {
        foreach (var file in Manual.Files)
        {
            var markdown = File.ReadAllText(file);
            var body = $"""
                <header class="bar">{Html.LinkedBrand}{Html.ManualLinks}</header>
                <main class="index manual">{prose.ToHtml(markdown, file)}</main>
                """;
            WritePage(Manual.PageOf(file), Html.Page(Manual.TitleOf(markdown), body, usesKit: false));
        }
    }

    public string WriteCalibration(CalibrationReport report)
    {
        Write(KitAssets.StartKit());
        foreach (var (index, table) in report.Tables.Index())
        {
            table.SaveCsv(PathOf(Invariant($"calibration-table-{index + 1}.csv")));
        }

        var html = report.ToDisplayString(HtmlFormatter.MimeType);
        var body = $"""<header class="bar">{Html.Brand}</header><main class="index">{html}</main>""";
        return WritePage("calibration", Html.Page(report.Title, body, usesKit: true));
    }

    // The trial file goes in the nearest folder that exists, so that nothing is left behind.
    private void RequireWritable()
    {
        var nearest = new DirectoryInfo(folder);
        while (!nearest.Exists && nearest.Parent is { } parent)
        {
            nearest = parent;
        }

        try
        {
            var trial = Path.Combine(nearest.FullName, Path.GetRandomFileName());
            File.Create(trial, bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Guard.Error($"{folder} cannot be written. Give --out a place that you can write to.");
        }
    }

    private void Write(KitAssets assets)
    {
        AtomicFile.Write(PathOf("assets/outputs.css"), assets.Styles);
        AtomicFile.Write(PathOf("assets/charts.js"), assets.Script);
        AtomicFile.Write(PathOf(KitAssets.LibraryFile), assets.Library);
        wroteKitAssets = true;
    }

    private string WritePage(string name, string html)
    {
        if (!wroteSharedFiles)
        {
            AtomicFile.Write(PathOf("assets/report.css"), Resources.Text("report.css"));
            AtomicFile.Write(PathOf("assets/report.js"), Resources.Text("report.js"));
            Provenance.Of(data).SaveCsv(PathOf("provenance.csv"));
            wroteSharedFiles = true;
        }

        AtomicFile.Write(PageOf(name), html);
        return PageOf(name);
    }

    private string CopyOf(Notebook notebook) => PathOf($"{notebook.Name}.ipynb");

    private string PageOf(string name) => PathOf($"{name}.html");

    private string PathOf(string file) => Path.Combine(folder, file);
}

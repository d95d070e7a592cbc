using Supa.Cli;
using Supa.Papers;

namespace Supa.Tests;

[Trait("Speed", "Slow")]
public class OfflineReportTests
{
    [Fact]
    public async Task With_no_data_every_notebook_runs_and_the_papers_show_recorded_results()
    {
        using var scratch = new Scratch();
        string Page(string name) => File.ReadAllText(scratch.PathOf($"{name}.html"));

        var result = await CommandResult.OfProgram(null, "replicate", "--out", scratch.Folder);

        Assert.Contains("show what was recorded", result.Succeeded().Messages, StringComparison.Ordinal);
        Assert.InRange(
            new DirectoryInfo(scratch.Folder).GetFiles("*", SearchOption.AllDirectories).Sum(file => file.Length),
            1e6,
            25e6
        );
        Assert.Matches(@"\d+ needs-data", Page("index"));
        Assert.Contains("is a synthetic sample", Page("your-own-data"), StringComparison.Ordinal);
        Assert.All(Replications.All, paper =>
            Assert.Contains(Html.Escape(paper.Finding), Page("index"), StringComparison.Ordinal)
        );
        Assert.All(Replications.All.Cast<IReplication>().Where(paper => paper.IsPaper), paper =>
            AssertIsOfRealResults(paper.Name, Page(paper.Name))
        );
        Assert.All(Directory.GetFiles(Repository.PathOf("notebooks"), "*.ipynb", SearchOption.AllDirectories), source =>
        {
            var executed = Notebook.Read(scratch.PathOf(Path.GetFileName(source)));
            Assert.Contains($"href=\"{executed.Name}.html\"", Page("index"), StringComparison.Ordinal);
            Assert.Equal(Notebook.Read(source).Cells.Count, executed.Cells.Count);
        });
        await DrawnPages.CheckAsync(scratch.Folder, hasData: false);
    }

    private static void AssertIsOfRealResults(string paper, string page)
    {
        Assert.Contains("class=\"supa-verdict ", page, StringComparison.Ordinal);
        Assert.Contains($"manual-notes-{paper}.html", page, StringComparison.Ordinal);
        Assert.DoesNotContain("gives no verdicts", page, StringComparison.Ordinal);

        // The survey's responses were never published, so its page teaches the methods on a sample.
        var showsSample =
            page.Contains("is a synthetic sample", StringComparison.Ordinal)
            || page.Contains("(synthetic", StringComparison.Ordinal);
        Assert.False(showsSample && paper != "survey", $"The page of {paper} shows a synthetic figure.");
    }
}

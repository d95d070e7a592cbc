using Supa.Cli;
using Supa.Data;

namespace Supa.Tests;

public class ExhibitTests
{
    [Theory]
    [InlineData("Table 8. Outcomes under the two schedules", "table-8")]
    [InlineData("Table 8: published and computed", "table-8-published-and-computed")]
    [InlineData("Figure 14a. Models", "figure-14a")]
    [InlineData("Figures 7 and 8, left. Annuity values", "figures-7-and-8-left")]
    [InlineData("Chart H, first part. Ruin", "chart-h-first-part")]
    [InlineData("Paragraph 4.13. Return on equity", "paragraph-4-13")]
    [InlineData("Table of contents", "other/table-of-contents")]
    [InlineData("../The fund's <b>", "other/the-funds-b")]
    [InlineData("κ", "other/untitled")]
    public void An_exhibit_is_named_by_its_number(string title, string name) =>
        Assert.Equal(name, ExhibitFolder.NameOf(title));

    [Fact]
    public async Task One_that_is_refused_is_reported_and_the_rest_are_saved()
    {
        using var scratch = new Scratch();
        using var messages = new StringWriter();
        var folder = new ExhibitFolder(scratch.Folder);
        ShownExhibit[] shown =
        [
            new("Figure 1. Pie", [".pdf"], _ => throw Guard.Error($"No pies.")),
            new("Table 2. Left", [".md"], Save),
            new("Table 2. Right", [".md"], Save),
            new("Figure 3. Observations", [], Save),
        ];

        await folder.CollectAsync(new("paper.ipynb", [], null), () => Task.Run(Show));
        var isWhole = folder.Write(
            new(TextWriter.Null, messages, DataFolder.None),
            TestContext.Current.CancellationToken
        );

        Assert.False(isWhole);
        Assert.Equal(
            ["table-2.md", "table-2_2.md"],
            Directory.GetFiles(scratch.PathOf("paper")).Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
        Assert.All(
            ["paper/figure-1: Not saved. No pies.", "paper/figure-3: Not saved, because it needs data"],
            (string line) => Assert.Contains(line, messages.ToString(), StringComparison.Ordinal)
        );
        Assert.Contains("paper/table-2_2,Table 2. Right,.md,", File.ReadAllLines(scratch.PathOf("index.csv")));

        int Show()
        {
            ShownExhibits.Offer(shown);
            return 0;
        }

        static IReadOnlyList<string> Save(string path)
        {
            AtomicFile.Write(path, "Saved");
            return [];
        }
    }
}

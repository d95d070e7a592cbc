using System.Text.RegularExpressions;
using Supa.Cli;
using Supa.Papers;

namespace Supa.Tests;

public partial class DocsTests
{
    private static string[] Pages =>
        [
            Repository.PathOf("README.md"),
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Order(StringComparer.Ordinal),
        ];

    private static string[] Notebooks =>
        Directory.GetFiles(Repository.PathOf("notebooks"), "*.ipynb", SearchOption.AllDirectories);

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task Every_sample_runs_with_no_data()
    {
        // One kernel runs them all, each page's samples in order. A later page may declare a name again.
        using var scratch = new Scratch();
        var samples = Pages
            .SelectMany(page =>
                Sample()
                    .Matches(File.ReadAllText(page))
                    .Select(match => $"// {Path.GetFileName(page)}\n{match.Groups[1].Value}")
            )
            .ToArray();
        Assert.True(samples.Length > 10);
        var notebook = new Notebook(
            "",
            [.. samples.Prepend("#!import ../setup.csx").Select(code => new Supa.Cli.Cell(true, code, []))],
            null
        );
        (
            await CommandResult.OfProgram(
                null,
                "run",
                scratch.Write("samples.ipynb", notebook.ToJson()),
                "--out",
                scratch.PathOf("out")
            )
        ).Succeeded();
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void The_replication_page_is_current() =>
        Assert.Equal(
            ReplicationSummary.Write([.. Replications.All.Select(paper => Audits.Of(paper.Name, withData: true))]),
            File.ReadAllText(Repository.PathOf("docs/replication.md"))
        );

    [Fact]
    public void Every_relative_link_has_a_target() =>
        Assert.Empty(
            Pages
                .Select(page => (File: page, Text: File.ReadAllText(page)))
                .Concat(Notebooks.Select(notebook => (File: notebook, Text: Prose(notebook))))
                .SelectMany(source =>
                    Link()
                        .Matches(source.Text)
                        .Select(match => Path.Combine(Path.GetDirectoryName(source.File)!, match.Groups[1].Value))
                )
                .Where(target => !Path.Exists(target))
                .ToArray()
        );

    // Jupyter and VS Code typeset whatever lies between two bare dollar signs as mathematics.
    [Fact]
    public void Notebooks_are_committed_without_outputs_or_bare_dollar_signs() => Assert.All(Notebooks, notebook =>
        {
            Assert.DoesNotContain("\"output_type\"", File.ReadAllText(notebook), StringComparison.Ordinal);
            Assert.DoesNotMatch(@"(?<!\\)\$", Code().Replace(Prose(notebook), ""));
        });

    private static string Prose(string notebook) =>
        string.Join('\n', Notebook.Read(notebook).Cells.Where(cell => !cell.IsCode).Select(cell => cell.Source));

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Sample();

    [GeneratedRegex("```.*?```|`[^`]*`", RegexOptions.Singleline)]
    private static partial Regex Code();

    [GeneratedRegex(@"\]\(([^)#:\s]+)(#[^)]*)?\)")]
    private static partial Regex Link();
}

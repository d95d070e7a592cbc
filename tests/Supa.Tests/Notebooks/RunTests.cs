using Supa.Cli;

namespace Supa.Tests;

[Trait("Speed", "Slow")]
public sealed class RunTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Set_overrides_assumptions_and_labels_stay_text()
    {
        var notebook = Write(
            "var rate = 0.05; var years = 1; var label = \"\"; var window = Years.From(1997, 2013);",
            "Table.OfValues(label, (label, 100 * Math.Pow(1 + rate, years), \"0.00\"), "
                + "(\"Years\", window.Count, \"\"))",
            "Charts.Of(label, label, label, Layer.Bars(label, new[] { label }, new[] { 1.0 }))"
        );
        (
            await Run(
                notebook,
                "--set",
                "rate=0.1",
                "--set",
                "years=2",
                "--set",
                "label=</script><script>\"x\"",
                "--set",
                "window=2001-2042"
            )
        ).Succeeded();

        var page = File.ReadAllText(scratch.PathOf("out/mine.html"));
        Assert.All([">121.00<", ">42<", "This run has changed assumptions", "&lt;/script&gt;&lt;script&gt;"], phrase =>
            Assert.Contains(phrase, page, StringComparison.Ordinal)
        );
        Assert.DoesNotContain("</script><script>\"x", page, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_failing_cell_fails_the_command_and_is_named()
    {
        var result = await Run(Write("var share = 4.0;", "AssetMix.Growth(share)"));
        Assert.Equal(1, result.ExitCode);
        Assert.Contains(
            "mine.ipynb, cell 3 (AssetMix.Growth(share)) failed: The growth share is 4.",
            result.Messages,
            StringComparison.Ordinal
        );
        Assert.False(Directory.Exists(scratch.PathOf("out")));
    }

    [Fact]
    public async Task A_setting_that_a_model_refuses_is_bad_input_and_is_named() =>
        (await Run(Write("var share = 0.4;", "AssetMix.Growth(share)"), "--set", "share=40")).AssertRefused(
            "--set share=40",
            "The growth share is 40"
        );

    [Fact]
    public async Task A_run_cannot_replace_a_page_of_the_replication_report()
    {
        Directory.CreateDirectory(scratch.PathOf("out"));
        scratch.Write("out/ledger.csv", "paper");
        (await Run(Write("var share = 0.4;"))).AssertRefused("holds the replication report");
    }

    [Theory]
    [InlineData("link")]
    [InlineData("link/../lessons")]
    [InlineData("copies")]
    public async Task A_run_cannot_replace_its_source_through_a_link(string folder)
    {
        Directory.CreateDirectory(scratch.PathOf("lessons"));
        Directory.CreateDirectory(scratch.PathOf("copies"));
        var source = File.ReadAllText(Write("var share = 0.4;"));
        var notebook = scratch.Write("lessons/mine.ipynb", source);
        Directory.CreateSymbolicLink(scratch.PathOf("link"), scratch.PathOf("lessons"));
        File.CreateSymbolicLink(scratch.PathOf("copies/mine.ipynb"), notebook);

        var result = await CommandResult.Of("run", notebook, "--out", scratch.PathOf(folder));

        result.AssertRefused("would replace");
        Assert.Equal(source, File.ReadAllText(notebook));
    }

    [Fact]
    public async Task A_relative_data_folder_starts_from_the_callers_folder()
    {
        var notebook = Write("", "DataFolder.Default.Location");

        (await CommandResult.OfProgram("my data", "run", notebook, "--out", scratch.PathOf("out"))).Succeeded();

        Assert.Contains(
            Repository.PathOf("my data"),
            File.ReadAllText(scratch.PathOf("out/mine.html")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task An_unknown_assumption_is_refused_with_the_known_ones() =>
        (await Run(Write("var share = 0.4;"), "--set", "shaer=1")).AssertRefused("shaer", "one of: share");

    private Task<CommandResult> Run(string notebook, params string[] options) =>
        CommandResult.OfProgram(null, ["run", notebook, "--out", scratch.PathOf("out"), .. options]);

    private string Write(string assumptions, params string[] cells) =>
        scratch.Write(
            "mine.ipynb",
            new Notebook(
                "",
                [
                    new(true, "#!import ../setup.csx", []),
                    new(true, assumptions, ["parameters"]),
                    .. cells.Select(code => new Supa.Cli.Cell(true, code, [])),
                ],
                null
            ).ToJson()
        );
}

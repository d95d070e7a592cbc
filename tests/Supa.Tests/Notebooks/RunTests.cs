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
            "Table.OfValues(label, (label, 100 * Math.Pow(1 + rate, years), \"0.00\"), (\"Years\", window.Count, \"\"))",
            "Charts.Of(label, label, label, Layer.Bars(label, new[] { label }, new[] { 1.0 }))");
        (await Run(notebook, "--set", "rate=0.1", "--set", "years=2", "--set", "label=</script><script>\"x\"", "--set", "window=2001-2042")).Succeeded();

        var page = File.ReadAllText(scratch.PathOf("out/mine.html"));
        Assert.All([">121.00<", ">42<", "This run has changed assumptions", "&lt;/script&gt;&lt;script&gt;"], phrase => Assert.Contains(phrase, page, StringComparison.Ordinal));
        Assert.DoesNotContain("</script><script>\"x", page, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_failing_cell_fails_the_command_and_is_named()
    {
        var result = await Run(Write("var share = 4.0;", "AssetMix.Growth(share)"));
        Assert.Equal(1, result.ExitCode);
        Assert.Contains("mine.ipynb, cell 3 (AssetMix.Growth(share)) failed: The growth share is 4.", result.Messages, StringComparison.Ordinal);
        Assert.False(Directory.Exists(scratch.PathOf("out")));
    }

    [Fact]
    public async Task A_setting_that_a_model_refuses_is_bad_input_and_is_named() =>
        (await Run(Write("var share = 0.4;", "AssetMix.Growth(share)"), "--set", "share=40")).AssertRefused("--set share=40", "The growth share is 40");

    [Fact]
    public async Task A_run_cannot_replace_a_page_of_the_replication_report()
    {
        Directory.CreateDirectory(scratch.PathOf("out"));
        scratch.Write("out/ledger.csv", "paper");
        (await Run(Write("var share = 0.4;"))).AssertRefused("holds the replication report");
    }

    [Fact]
    public void A_path_starts_from_the_caller_s_folder() =>
        Assert.Equal((Path.GetFullPath("my.csv"), "my.csv"), (Setting.Parse("quotesFile=my.csv").Value, Setting.Parse("profile=my.csv").Value));

    [Fact]
    public async Task An_unknown_assumption_is_refused_with_the_known_ones() =>
        (await Run(Write("var share = 0.4;"), "--set", "shaer=1")).AssertRefused("shaer", "one of: share");

    [Theory]
    [InlineData("10_000", typeof(int), "x = 10000;")]
    [InlineData("0.5,1", typeof(double[]), "x = [0.5, 1];")]
    [InlineData("female", typeof(Mortality.Sex), "x = Sex.Female;")]
    [InlineData("2026-07-01", typeof(DateOnly), "x = new DateOnly(2026, 7, 1);")]
    public void A_value_is_read_as_the_type_of_its_variable(string value, Type type, string expected) => Assert.Equal(expected, new Setting("x", value).Assignment("x", type));

    [Fact]
    public void A_value_is_never_run_as_code() => Expect.Refusal(() => new Setting("x", "1 + 1").Assignment("x", typeof(int)), "whole number");

    private Task<CommandResult> Run(string notebook, params string[] options) => CommandResult.OfProgram(null, ["run", notebook, "--out", scratch.PathOf("out"), .. options]);

    private string Write(string assumptions, params string[] cells) => scratch.Write(
        "mine.ipynb",
        new Notebook("", [new(true, "#!import ../setup.csx", []), new(true, assumptions, ["parameters"]), .. cells.Select(code => new Supa.Cli.Cell(true, code, []))], null).ToJson());
}

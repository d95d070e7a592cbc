using System.Text.Json.Nodes;

namespace Supa.Tests;

[Trait("Speed", "Slow")]
public class JupyterTests
{
    // The clash between the kernel's FSharp.Core and Plotly.NET's shows only in that kernel.
    [Fact]
    public async Task A_new_working_copy_runs_in_Microsoft_s_kernel()
    {
        var nbconvert = Outside.Program("jupyter-nbconvert");
        using var scratch = new Scratch();
        (string, string) jupyter = ("JUPYTER_DATA_DIR", scratch.PathOf("jupyter"));
        (
            await CommandResult.OfProcess("dotnet", [CommandResult.Program, "new", scratch.PathOf("my copy")], jupyter)
        ).Succeeded();

        var notebook = scratch.PathOf("my copy/notebooks/papers/supa.ipynb");
        var source = JsonNode.Parse(
            File.ReadAllText(notebook).Replace("paths = 100_000", "paths = 2_000", StringComparison.Ordinal)
        )!;
        source["cells"]!
            .AsArray()
            .Add(
                JsonNode.Parse(
                    """{"cell_type":"code","id":"frame","metadata":{},"execution_count":null,"""
                        + """ "outputs":[],"source":"study.Table8().ToFrame()"}"""
                )
            );
        File.WriteAllText(notebook, source.ToJsonString());
        (
            await CommandResult.OfProcess(
                nbconvert,
                [
                    "--to",
                    "notebook",
                    "--execute",
                    "--inplace",
                    "--ExecutePreprocessor.kernel_name=.net-interactive",
                    "--ExecutePreprocessor.startup_timeout=300",
                    notebook,
                ],
                jupyter
            )
        ).Succeeded();

        var outputs = JsonNode.Parse(File.ReadAllText(notebook))!["cells"]!
            .AsArray()
            .SelectMany(cell => cell!["outputs"]?.AsArray() ?? [])
            .ToArray();
        var html = string.Concat(outputs.SelectMany(output => output!["data"]?["text/html"]?.AsArray() ?? []));
        Assert.DoesNotContain(outputs, output => (string?)output!["output_type"] == "error");
        Assert.All(
            ["Figure 2. Real balance", "Table 8: published and computed", "gives no verdicts", "Data frame"],
            phrase => Assert.Contains(phrase, html, StringComparison.Ordinal)
        );
    }
}

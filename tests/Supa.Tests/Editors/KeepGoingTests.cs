using System.Text.Json.Nodes;
using Supa.Cli;

namespace Supa.Tests;

[Trait("Speed", "Slow")]
public class KeepGoingTests
{
    [Fact]
    public async Task Each_error_shows_in_its_cells_place_and_the_rest_still_run()
    {
        using var scratch = new Scratch();
        string[] code =
        [
            "var kept = 41;",
            """Console.Write("before"); throw new FormatException("<b>");""",
            "nonsense",
            "kept + 1",
        ];
        var notebook = new Notebook("", [.. code.Select(source => new Cell(true, source, []))], null);
        var file = scratch.Write("mine.ipynb", notebook.ToJson());

        var result = await CommandResult.OfProgram(null, "run", file, "--keep-going", "--out", scratch.PathOf("out"));

        Assert.Equal(1, result.ExitCode);
        Assert.Matches("(?s)cell 2 .*failed: <b>.*cell 3 .*CS0103", result.Messages);
        Assert.Matches(
            "(?s)2 of this notebook's cells failed.*>before<.*FormatException: &lt;b&gt;.*CS0103.*>42<",
            File.ReadAllText(result.Output.Trim())
        );
        var cells = JsonNode.Parse(File.ReadAllText(scratch.PathOf("out/mine.ipynb")))!["cells"]!.AsArray();
        var lastOutputs = cells.Select(cell => (string?)cell!["outputs"]!.AsArray().LastOrDefault()?["output_type"]);
        Assert.Equal([null, "error", "error", "display_data"], lastOutputs);
    }
}

using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Supa.Tests;

/// <summary>
/// Microsoft's kernel, spoken to as VS Code's extension does: in lines of JSON on its standard streams.
/// </summary>
[Trait("Speed", "Slow")]
public class VsCodeKernelTests
{
    [Fact]
    public async Task The_kit_loads_with_no_warning_draws_sliders_and_explains_bad_input()
    {
        await CommandResult.OfProcess("dotnet", ["tool", "restore"]);
        var start = new ProcessStartInfo("dotnet", ["tool", "run", "dotnet-interactive", "--", "stdio"])
        {
            WorkingDirectory = Repository.PathOf("notebooks/papers"),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1" },
        };
        using var kernel = Process.Start(start)!;
        try
        {
            var setup = await SubmitAsync(kernel, "#!import ../setup.csx");
            var sliders = await SubmitAsync(
                kernel,
                """Sliders.Over(Slider.Of("n", [1, 2]), n => Charts.Of("Mine", "x", "y", Layer.Line("a", [0, 1], [0, n])))"""
            );
            var refused = await SubmitAsync(kernel, "AssetMix.Growth(4)");

            Assert.StartsWith(
                "<style data-supa-assets>",
                Shown(setup, "DisplayedValueProduced"),
                StringComparison.Ordinal
            );
            Assert.StartsWith(
                "<div class=\"supa-sliders\"",
                Shown(sliders, "ReturnValueProduced"),
                StringComparison.Ordinal
            );
            Assert.Empty(setup.Concat(sliders).SelectMany(sent => sent["event"]!["diagnostics"]?.AsArray() ?? []));
            Assert.StartsWith(
                "The growth share is 4.",
                (string?)refused[^1]["event"]!["message"],
                StringComparison.Ordinal
            );
        }
        finally
        {
            kernel.Kill(entireProcessTree: true);
        }
    }

    private static string? Shown(List<JsonNode> events, string type) =>
        (string?)events.Single(sent => (string?)sent["eventType"] == type)["event"]!["formattedValues"]![0]!["value"];

    /// <summary>The events that a cell gives rise to, ending with its success or failure.</summary>
    private static async Task<List<JsonNode>> SubmitAsync(Process kernel, string code)
    {
        var token = Guid.NewGuid().ToString("N");
        var command = new JsonObject
        {
            ["token"] = token,
            ["commandType"] = "SubmitCode",
            ["command"] = new JsonObject { ["code"] = code, ["targetKernelName"] = "csharp" },
        };
        await kernel.StandardInput.WriteLineAsync(command.ToJsonString());

        bool IsLast(JsonNode sent) =>
            (string?)sent["eventType"] is "CommandSucceeded" or "CommandFailed"
            && (string?)sent["command"]?["token"] == token;

        List<JsonNode> events = [];
        while (events.Count == 0 || !IsLast(events[^1]))
        {
            var line = await kernel.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(5));
            Assert.NotNull(line);
            events.AddRange(line.StartsWith('{') ? [JsonNode.Parse(line)!] : []);
        }

        return events;
    }
}

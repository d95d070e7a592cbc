using System.Diagnostics;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Supa.Cli;
using Supa.Data;

namespace Supa.Tests;

/// <summary>What a command printed, and its exit code.</summary>
internal sealed record CommandResult(int ExitCode, string Output, string Messages)
{
    public static string Program =>
        Path.Combine(
            AppContext.BaseDirectory.Replace("Supa.Tests", "Supa.Cli", StringComparison.Ordinal),
            "Supa.Cli.dll"
        );

    [JsonIgnore]
    public JsonNode Json => JsonNode.Parse(Succeeded().Output)!;

    /// <summary>Runs the command line in this process, with no data.</summary>
    public static async Task<CommandResult> Of(params string[] arguments)
    {
        using var output = new StringWriter();
        using var messages = new StringWriter();
        var exitCode = await CommandLine.RunAsync(arguments, new(output, messages, DataFolder.None));
        return new(exitCode, output.ToString(), messages.ToString());
    }

    /// <summary>Runs the built program, which notebooks need. With a null folder it finds no data.</summary>
    public static Task<CommandResult> OfProgram(string? dataFolder, params string[] arguments) =>
        WarmProgram.RunAsync(dataFolder ?? Repository.PathOf("artifacts/no-data"), arguments);

    public static ProcessStartInfo StartOf(
        string program,
        string[] arguments,
        params (string Name, string Value)[] variables
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Repository.Root,
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    public static async Task<CommandResult> OfProcess(
        string program,
        string[] arguments,
        params (string Name, string Value)[] variables
    )
    {
        using var process = Process.Start(StartOf(program, arguments, variables))!;
        var output = process.StandardOutput.ReadToEndAsync();
        var messages = process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        return new(process.ExitCode, await output, await messages);
    }

    public CommandResult Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Messages}{Output}");
        return this;
    }

    /// <summary>Exit code 2, no results, no stack trace, and a message with each of these phrases.</summary>
    public void AssertRefused(params string[] phrases)
    {
        Assert.Equal((2, ""), (ExitCode, Output));
        Assert.DoesNotContain("   at ", Messages, StringComparison.Ordinal);
        Assert.All(phrases, phrase => Assert.Contains(phrase, Messages, StringComparison.Ordinal));
    }
}

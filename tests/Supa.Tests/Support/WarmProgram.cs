using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;

namespace Supa.Tests;

/// <summary>
/// The built program, kept running between commands by <see cref="StartupHook"/>. A process spends some seconds
/// compiling its first kernel's own code, which is most of the cost of a short notebook.
/// </summary>
internal sealed class WarmProgram
{
    // A process keeps to one data folder, so that nothing read from one can reach a test of another.
    private static readonly ConcurrentDictionary<string, ConcurrentStack<WarmProgram>> Idle = [];

    private readonly Process process;
    private readonly Task<string> lastWords;

    private WarmProgram(string dataFolder)
    {
        var start = CommandResult.StartOf(
            "dotnet",
            [CommandResult.Program],
            ("DOTNET_STARTUP_HOOKS", typeof(StartupHook).Assembly.Location),
            ("SUPA_DATA", dataFolder),
            ("SUPA_NOTEBOOKS", Repository.PathOf("notebooks"))
        );

        // It ends when its input does, which is when the tests do.
        start.RedirectStandardInput = true;
        process = Process.Start(start)!;
        lastWords = process.StandardError.ReadToEndAsync();
    }

    public static async Task<CommandResult> RunAsync(string dataFolder, string[] arguments)
    {
        var idle = Idle.GetOrAdd(dataFolder, _ => []);
        var program = idle.TryPop(out var warm) ? warm : new(dataFolder);
        await program.process.StandardInput.WriteLineAsync(JsonSerializer.Serialize(arguments));
        while (await program.process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split(StartupHook.ReplyMark, 2) is [_, var reply])
            {
                idle.Push(program);
                return JsonSerializer.Deserialize<CommandResult>(reply)!;
            }
        }

        throw new InvalidOperationException($"The program crashed: {await program.lastWords}");
    }
}

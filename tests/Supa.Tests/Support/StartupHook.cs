using System.Reflection;
using System.Text.Json;

/// <summary>
/// Runs inside a <see cref="Supa.Tests.WarmProgram"/>, and calls its entry point once for each line of arguments. The
/// runtime looks for this name, in no namespace.
/// </summary>
internal static class StartupHook
{
    public const string ReplyMark = "supa-reply:";

    public static void Initialize()
    {
        // The programs that a command starts are ordinary ones.
        Environment.SetEnvironmentVariable("DOTNET_STARTUP_HOOKS", null);
        var main = Assembly.Load("Supa.Cli").EntryPoint!;
        using var requests = new StreamReader(Console.OpenStandardInput());
        using var replies = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
        using var output = new StringWriter();
        using var messages = new StringWriter();
        Console.SetOut(output);
        Console.SetError(messages);
        while (requests.ReadLine() is { } request)
        {
            var exitCode = (int)main.Invoke(null, [JsonSerializer.Deserialize<string[]>(request)])!;
            var result = new
            {
                ExitCode = exitCode,
                Output = Take(output),
                Messages = Take(messages),
            };
            replies.WriteLine(ReplyMark + JsonSerializer.Serialize(result));
        }

        Environment.Exit(0);
    }

    private static string Take(StringWriter writer)
    {
        var text = writer.ToString();
        writer.GetStringBuilder().Clear();
        return text;
    }
}

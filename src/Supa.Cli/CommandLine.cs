using System.CommandLine;
using System.CommandLine.Help;
using Supa.Data;

namespace Supa.Cli;

/// <summary>Gathers the commands, and turns every way of ending into an exit code.</summary>
internal static class CommandLine
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;

    private const string Description =
        "Australian retirement-income and actuarial models, and the papers that they replicate.";

    private static readonly Dictionary<string, string> Groups = new()
    {
        ["fit"] = "Calibrate a model to your own data.",
        ["data"] = "List and fetch the outside data.",
    };

    public static async Task<int> RunAsync(string[] args, Terminal terminal)
    {
        var root = Define(terminal);
        var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            terminal.Tell(UsageError(root, args, parsed));
            return BadInput;
        }

        var streams = new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Messages,
            EnableDefaultExceptionHandler = false,
        };
        try
        {
            return await parsed.InvokeAsync(streams);
        }
        catch (InputException error)
        {
            terminal.Tell($"error: {error.Message}");
            return BadInput;
        }
        catch (Exception error) when (OutOfMemory.IsBehind(error))
        {
            terminal.Tell($"error: {OutOfMemory.Message}");
            return Failed;
        }
        catch (OperationCanceledException)
        {
            terminal.Tell("Cancelled.");
            return Failed;
        }
    }

    public static Command Define(Terminal terminal)
    {
        var root = new Command("supa-research", Description) { new HelpOption(), new VersionOption() };
        var groups = Groups.ToDictionary(group => group.Key, group => new Command(group.Key, group.Value));
        foreach (var command in Implementations.Of<ICommand>())
        {
            var defined = command.Define(terminal);
            NumberOptions.Apply(defined);

            var parent = command.Group is null ? root : groups[command.Group];
            parent.Add(defined);
        }

        foreach (var group in groups.Values)
        {
            root.Add(group);
        }

        return root;
    }

    private static string UsageError(Command root, string[] args, ParseResult parsed)
    {
        var commands = root.Subcommands.SelectMany(command => command.Subcommands.Prepend(command));
        var names = commands.Select(command => command.Name).ToHashSet();
        string[] forHelp = [root.Name, .. args.TakeWhile(names.Contains), "--help"];
        var causes = parsed.Errors.Select(error => error.Message.ReplaceLineEndings(" "));
        return $"error: {string.Join(' ', causes)} See '{string.Join(' ', forHelp)}'.";
    }
}

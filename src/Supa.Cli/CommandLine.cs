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

    private static readonly Dictionary<string, string> Groups = new()
    {
        ["fit"] = "Calibrate a model to your own data.",
        ["data"] = "List and fetch the outside data.",
    };

    public static async Task<int> RunAsync(string[] args, Terminal terminal)
    {
        var root = new Command("supa-research", "Australian retirement-income and actuarial models, and the papers that they replicate.") { new HelpOption(), new VersionOption() };
        var groups = Groups.ToDictionary(group => group.Key, group => new Command(group.Key, group.Value));
        foreach (var command in Implementations.Of<ICommand>())
        {
            var defined = command.Define(terminal);
            NumberOptions.Apply(defined);
            (command.Group is null ? root : groups[command.Group]).Add(defined);
        }

        groups.Values.ToList().ForEach(root.Add);
        var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            var named = string.Concat(args.TakeWhile(word => root.Subcommands.Concat(groups.Values.SelectMany(group => group.Subcommands)).Any(command => command.Name == word)).Select(word => word + " "));
            terminal.Tell($"error: {string.Join(' ', parsed.Errors.Select(error => error.Message.ReplaceLineEndings(" ")))} See 'supa-research {named}--help'.");
            return BadInput;
        }

        try
        {
            return await parsed.InvokeAsync(new() { Output = terminal.Output, Error = terminal.Messages, EnableDefaultExceptionHandler = false });
        }
        catch (InputException error)
        {
            terminal.Tell($"error: {error.Message}");
            return BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Tell("Cancelled.");
            return Failed;
        }
    }
}

using System.CommandLine;

namespace Supa.Cli;

internal sealed class SetupCommand : ICommand
{
    public Command Define(Terminal terminal)
    {
        var folder = new Argument<string>("FOLDER") { Description = "The checkout, or a folder that 'new' made.", DefaultValueFactory = _ => "." };
        var command = new Command("setup", "Ready Jupyter and VS Code to run the notebooks.") { folder };
        command.SetAction((arguments, cancellation) =>
        {
            var path = Path.GetFullPath(arguments.GetRequiredValue(folder) is { Length: > 0 } given ? given : ".");
            Guard.Require(Directory.Exists(Path.Combine(path, "notebooks")), $"{path} has no notebooks folder. Run this in the checkout, or make a working copy with 'supa-research new FOLDER'.");
            return new Workspace(path, terminal).ReadyAsync(cancellation);
        });
        return command;
    }
}

using System.CommandLine;

namespace Supa.Cli;

internal sealed class SetupCommand : ICommand
{
    private readonly FolderArgument folder = new()
    {
        Description = "The checkout, or a folder that 'new' made.",
        DefaultValueFactory = _ => ".",
    };

    public Command Define(Terminal terminal)
    {
        var command = new Command("setup", "Ready Jupyter and VS Code to run the notebooks.") { folder };
        command.SetAction((arguments, cancellation) => RunAsync(folder.FullPath(arguments), terminal, cancellation));
        return command;
    }

    private static Task<int> RunAsync(string path, Terminal terminal, CancellationToken cancellation)
    {
        Guard.Require(
            Directory.Exists(Path.Combine(path, "notebooks")),
            $"{path} has no notebooks folder. "
                + $"Run this in the checkout, or make a working copy with 'supa-research new FOLDER'."
        );
        return new Workspace(path, terminal).ReadyAsync(cancellation);
    }
}

using System.CommandLine;

namespace Supa.Cli;

internal sealed class NewCommand : ICommand
{
    private const string Description =
        "Make a working copy of the notebooks, samples and rule files, ready for Jupyter and VS Code.";

    private readonly FolderArgument folder = new() { Description = "A new or empty folder." };

    public Command Define(Terminal terminal)
    {
        var command = new Command("new", Description) { folder };
        command.SetAction((arguments, cancellation) => RunAsync(folder.FullPath(arguments), terminal, cancellation));
        return command;
    }

    private static Task<int> RunAsync(string path, Terminal terminal, CancellationToken cancellation)
    {
        var isTaken = File.Exists(path) || (Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any());
        Guard.Require(!isTaken, $"{path} already holds something. Name a new or empty folder.");

        var workspace = new Workspace(path, terminal);
        workspace.CopyNotebooks();
        workspace.CopySamplesAndRules();
        return workspace.ReadyAsync(cancellation);
    }
}

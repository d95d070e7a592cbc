using System.CommandLine;

namespace Supa.Cli;

internal sealed class NewCommand : ICommand
{
    private const string Description =
        "Make a working copy of the notebooks, manual, samples and rule files, ready for Jupyter and VS Code.";

    private readonly FolderArgument folder = new() { Description = "A new or empty folder." };
    private readonly LessonsOption lessons = new("Only these are copied. By default, every notebook is.");
    private readonly Option<bool> students = new("--students")
    {
        Description = "Leave out the solutions: those that are folded, cells tagged \"solution\", and all outputs.",
    };

    public Command Define(Terminal terminal)
    {
        var command = new Command("new", Description) { folder, lessons, students };
        command.SetAction((arguments, cancellation) => RunAsync(arguments, terminal, cancellation));
        return command;
    }

    private Task<int> RunAsync(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var path = folder.FullPath(arguments);
        var isTaken = File.Exists(path) || (Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any());
        Guard.Require(!isTaken, $"{path} already holds something. Name a new or empty folder.");
        var handout = new Handout(path, arguments.GetValue(students));
        handout.Add(lessons.Chosen(arguments));

        var workspace = new Workspace(path, terminal);
        workspace.CopySamplesAndRules();
        handout.Write();
        terminal.Warn(handout.Warnings);
        return workspace.ReadyAsync(cancellation);
    }
}

using System.CommandLine;
using Supa.Data;

namespace Supa.Cli;

internal sealed class NewCommand : ICommand
{
    public Command Define(Terminal terminal)
    {
        var folder = new Argument<string>("FOLDER") { Description = "A new or empty folder." };
        var command = new Command("new", "Make a working copy of the notebooks, samples and rule files, ready for Jupyter and VS Code.") { folder };
        command.SetAction((arguments, cancellation) =>
        {
            var path = Path.GetFullPath(arguments.GetRequiredValue(folder) is { Length: > 0 } given ? given : ".");
            Guard.Require(!File.Exists(path) && !(Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any()), $"{path} already holds something. Name a new or empty folder.");
            foreach (var notebook in Directory.GetDirectories(NotebookLibrary.Root).SelectMany(part => Directory.GetFiles(part, "*.ipynb")))
            {
                AtomicFile.Write(Path.Combine(path, "notebooks", Path.GetRelativePath(NotebookLibrary.Root, notebook)), File.ReadAllBytes(notebook));
            }

            foreach (var file in Bundled.Files.Where(file => file.Split('/')[0] is "samples" or "rules"))
            {
                AtomicFile.Write(Path.Combine(path, "data", file), Bundled.Open(file).Bytes);
            }

            return new Workspace(path, terminal).ReadyAsync(cancellation);
        });
        return command;
    }
}

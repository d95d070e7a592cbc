using System.CommandLine;

namespace Supa.Cli;

internal sealed class RunCommand : ICommand
{
    public static Option<string> OutOption(string usual) => new("--out") { Description = "The folder to write the pages and executed notebooks to.", DefaultValueFactory = _ => usual };

    public Command Define(Terminal terminal)
    {
        var file = new Argument<string>("NOTEBOOK") { Description = "An .ipynb file." };
        var settings = new Option<string[]>("--set") { Description = "Override a variable of the assumptions cell, as name=value. Repeat it for more." };
        var folder = OutOption("runs");
        var command = new Command("run", "Run a notebook, and write it as a page and as an executed notebook.") { file, settings, folder };
        command.SetAction(async (arguments, cancellation) =>
        {
            var notebook = Notebook.Read(arguments.GetRequiredValue(file));
            var report = new ReportFolder(arguments.GetRequiredValue(folder), hasIndex: false);
            report.RefuseToOverwrite(notebook);
            report.RefuseIfUnwritable();
            var run = await NotebookRunner.RunAsync(notebook, [.. (arguments.GetValue(settings) ?? []).Select(Setting.Parse)], terminal, cancellation);
            if (run.Failure is not null)
            {
                terminal.Tell($"error: {run.Failure}");
                return CommandLine.Failed;
            }

            terminal.Output.WriteLine(report.Write(run.Notebook, [notebook.Name]));
            return CommandLine.Done;
        });
        return command;
    }
}

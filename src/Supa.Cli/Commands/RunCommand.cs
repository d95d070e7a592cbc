using System.CommandLine;

namespace Supa.Cli;

internal sealed class RunCommand : ICommand
{
    private const string Description = "Run a notebook, and write it as a page and as an executed notebook.";

    private readonly Argument<string> file = new("NOTEBOOK") { Description = "An .ipynb file." };
    private readonly Option<string[]> set = new("--set")
    {
        Description = "Override a variable of the assumptions cell, as name=value. Repeat it for more.",
    };
    private readonly Option<bool> keepGoing = new("--keep-going")
    {
        Description = "Carry on past a failed cell, show its error in its place, and exit with 1.",
    };
    private readonly OutOption folder = new("runs");

    public Command Define(Terminal terminal)
    {
        var command = new Command("run", Description) { file, set, keepGoing, folder };
        command.SetAction((arguments, cancellation) => RunAsync(arguments, terminal, cancellation));
        return command;
    }

    private async Task<int> RunAsync(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var notebook = Notebook.Read(arguments.GetRequiredValue(file));
        var report = new ReportFolder(arguments.GetRequiredValue(folder), terminal.Data, hasIndex: false);
        report.RequireRoomFor(notebook);

        var overrides = Array.ConvertAll(arguments.GetValue(set) ?? [], Override.Parse);
        var keepsGoing = arguments.GetValue(keepGoing);
        _ = Task.Run(() => report.Rehearse(notebook), cancellation);
        if (await NotebookRunner.RunAsync(notebook, overrides, keepsGoing, terminal, cancellation) is not { } executed)
        {
            return CommandLine.Failed;
        }

        var prose = new Prose(new Dictionary<string, string> { [notebook.Location] = notebook.Name });
        var page = report.Write(executed, prose);
        terminal.Warn(prose.Warnings);
        terminal.Output.WriteLine(page);
        return executed.HasFailures ? CommandLine.Failed : CommandLine.Done;
    }
}

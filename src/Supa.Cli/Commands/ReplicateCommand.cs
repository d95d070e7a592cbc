using System.CommandLine;
using Supa.Papers;

namespace Supa.Cli;

internal sealed class ReplicateCommand : ICommand
{
    public Command Define(Terminal terminal)
    {
        var names = AuditCommand.PapersArgument();
        var folder = RunCommand.OutOption("report");
        var command = new Command("replicate", "Run the notebooks and write the report. With no paper named, the research notebooks run too.") { names, folder };
        command.SetAction(async (arguments, cancellation) =>
        {
            var papers = AuditCommand.Chosen(arguments.GetValue(names));
            var ofPapers = papers.ToDictionary(paper => paper, NotebookLibrary.Of);
            var research = arguments.GetValue(names) is null or [] ? NotebookLibrary.Folder("research") : [];
            Notebook[] notebooks = [.. ofPapers.Values.SelectMany(own => own), .. research];
            var report = new ReportFolder(arguments.GetRequiredValue(folder), hasIndex: true);
            Array.ForEach(notebooks, report.RefuseToOverwrite);
            report.RefuseIfUnwritable();

            // The ledgers are worked out beside the notebooks, whose cells mostly keep one processor busy.
            var audits = Task.Run(() => papers.Select(paper => new IndexEntry(paper, paper.Audit(terminal.Data), ofPapers[paper])).ToArray(), cancellation);
            var finished = new List<Notebook>();
            foreach (var notebook in notebooks)
            {
                var run = await NotebookRunner.RunAsync(notebook, [], terminal, cancellation);
                if (run.Failure is not null)
                {
                    terminal.Tell($"error: {run.Failure}");
                    return CommandLine.Failed;
                }

                finished.Add(run.Notebook);
            }

            var entries = await audits;
            finished.ForEach(notebook => report.Write(notebook, [.. notebooks.Select(page => page.Name)]));
            if (entries.Sum(entry => entry.Ledger.Rows.Count(row => row.Verdict == Verdict.NeedsData)) is > 0 and var count)
            {
                terminal.Tell($"{count} ledger rows need data that are not on this machine. Their notes say where to get them; see also 'supa-research data list'.");
            }

            terminal.Output.WriteLine(report.WriteIndex(entries, research));
            return CommandLine.Done;
        });
        return command;
    }
}

using System.CommandLine;

namespace Supa.Cli;

internal sealed class SummaryCommand : ICommand
{
    public Command Define(Terminal terminal)
    {
        var papers = AuditCommand.PapersArgument();
        var command = new Command("summary", "Print each paper's verdict counts, and every figure that differs with its cause, as Markdown.") { papers };
        command.SetAction(arguments => terminal.Output.Write(ReplicationSummary.Write([.. AuditCommand.Chosen(arguments.GetValue(papers)).Select(paper => paper.Audit(terminal.Data))])));
        return command;
    }
}

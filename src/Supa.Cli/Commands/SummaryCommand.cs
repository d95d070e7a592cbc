using System.CommandLine;
using Supa.Papers;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class SummaryCommand : ICommand
{
    public Command Define(Terminal terminal)
    {
        var papers = AuditCommand.PapersArgument();
        var command = new Command("summary", "Print each paper's verdict counts, and every figure that differs with its cause, as Markdown. CSV and JSON give the counts.") { papers, terminal.FormatOption };
        command.SetAction(arguments =>
        {
            Ledger[] ledgers = [.. AuditCommand.Chosen(arguments.GetValue(papers)).Select(paper => paper.Audit(terminal.Data))];
            if (arguments.GetValue(terminal.FormatOption) == "table")
            {
                terminal.Output.Write(ReplicationSummary.Write(ledgers));
                return;
            }

            var counts = ledgers.SelectMany(ledger => ledger.Rows.CountBy(row => (row.Verdict, row.Basis)).OrderBy(count => count.Key)
                .Select(count => new { ledger.Paper, Verdict = count.Key.Verdict?.Word(), Basis = count.Key.Basis.Word(), Rows = count.Value })).ToArray();
            terminal.Print(arguments, new { counts }, Table.Of("Verdicts", counts)
                .Column("paper", count => count.Paper).Column("verdict", count => count.Verdict).Column("basis", count => count.Basis).Column("rows", count => count.Rows));
        });
        return command;
    }
}

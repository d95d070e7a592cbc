using System.CommandLine;
using Supa.Papers;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class AuditCommand : ICommand
{
    private const string Description =
        "Recompute the papers' printed figures and judge each one, with no notebook kernel.";

    private readonly PapersArgument papers = new();

    public Command Define(Terminal terminal)
    {
        var command = new Command("audit", Description) { papers, terminal.FormatOption };
        command.SetAction(arguments => Run(arguments, terminal));
        return command;
    }

    private static Table[] ForReading(Ledger ledger) =>
        [ledger.ToTable(), ledger.Summary().WithTitle($"Verdicts ({ledger.Paper})")];

    private void Run(ParseResult arguments, Terminal terminal)
    {
        Ledger[] ledgers = [.. papers.Chosen(arguments).Select(paper => paper.Audit(terminal.Data))];
        ITabular[] tables = terminal.PrintsText(arguments)
            ? [.. ledgers.SelectMany(ForReading)]
            : [LedgerExport.Table(ledgers)];
        terminal.Print(arguments, LedgerExport.Json(ledgers), tables);
    }
}

using System.CommandLine;
using Supa.Papers;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class AuditCommand : ICommand
{
    private const string Description =
        "Recompute the papers' printed figures and judge each one, with no notebook kernel.";

    private readonly PapersArgument papers = new();

    private readonly Option<string> row = new("--row")
    {
        Description = "Give one row of one paper in full, with the files behind it.",
        HelpName = "KEY",
    };

    public Command Define(Terminal terminal)
    {
        var command = new Command("audit", Description) { papers, row, terminal.FormatOption };
        command.SetAction(arguments => Run(arguments, terminal));
        return command;
    }

    private static Table[] ForReading(Ledger ledger) =>
        [LedgerTables.Rows(ledger, withKeys: true), ledger.Summary().WithTitle($"Verdicts ({ledger.Paper})")];

    private static void Print(ParseResult arguments, Terminal terminal, Ledger[] ledgers, Func<Ledger, Table[]> asText)
    {
        ITabular[] tables = terminal.PrintsText(arguments)
            ? [.. ledgers.SelectMany(asText)]
            : [LedgerExport.Table(ledgers)];
        terminal.Print(arguments, LedgerExport.Json(ledgers), tables);
    }

    private void Run(ParseResult arguments, Terminal terminal)
    {
        var chosen = papers.Chosen(arguments);
        if (arguments.GetValue(row) is not { } key)
        {
            Print(arguments, terminal, [.. chosen.Select(paper => paper.Audit(terminal.Data))], ForReading);
            return;
        }

        Guard.Require(chosen.Count == 1, $"--row needs one paper, as in 'audit supa --row t8.ruin.new'.");
        Guard.Require(
            PublishedFigures.Read(chosen[0].Name).ContainsKey(key),
            $"The {chosen[0].Name} ledger has no row '{key}'. 'audit {chosen[0].Name}' lists the keys."
        );

        var alone = chosen[0].Audit(terminal.Data).Where(one => one.Key == key);
        Print(arguments, terminal, [alone], ledger => [ledger.Trace(key, terminal.Data)]);
    }
}

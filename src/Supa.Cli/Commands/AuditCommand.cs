using System.CommandLine;
using Supa.Papers;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class AuditCommand : ICommand
{
    public static Argument<string[]> PapersArgument() =>
        new("PAPER") { Description = "Any of supa, longevity, discount-rates, negative-yields, treasury, alm, survey and course. By default, all.", Arity = ArgumentArity.ZeroOrMore };

    public static IReadOnlyList<IPaper> Chosen(string[]? names) => names is null or [] ? Replications.All : [.. names.Distinct().Select(name =>
        name.StartsWith('-') ? throw Guard.Error($"There is no option {name}. Add --help to see those that there are.") : Replications.Named(name))];

    /// <summary>Every row of some ledgers, with its note in full.</summary>
    public static Table AllRows(IEnumerable<Ledger> ledgers) => Table.Of("Ledger", ledgers.SelectMany(ledger => ledger.Rows.Select(row => (ledger.Paper, Row: row))))
        .Column("paper", entry => entry.Paper)
        .Column("key", entry => entry.Row.Key)
        .Column("exhibit", entry => entry.Row.Exhibit)
        .Column("quantity", entry => entry.Row.Quantity)
        .Column("published", entry => entry.Row.Published)
        .Column("computed", entry => entry.Row.Computed?.Value)
        .Column("standard_error", entry => entry.Row.Computed?.StandardError)
        .Column("verdict", entry => entry.Row.Verdict?.Word())
        .Column("basis", entry => entry.Row.Basis.Word())
        .Column("note", entry => entry.Row.Note)
        .WithWarnings(ledgers.SelectMany(ledger => ledger.Warnings));

    public Command Define(Terminal terminal)
    {
        var papers = PapersArgument();
        var command = new Command("audit", "Recompute the papers' printed figures and judge each one, with no notebook kernel.") { papers, terminal.FormatOption };
        command.SetAction(arguments =>
        {
            var ledgers = Chosen(arguments.GetValue(papers)).Select(paper => paper.Audit(terminal.Data)).ToArray();
            var json = new { rows = ledgers.SelectMany(ledger => ledger.Rows.Select(row => Json(ledger.Paper, row))) };
            terminal.Print(
                arguments,
                json,
                arguments.GetValue(terminal.FormatOption) == "table" ? [.. ledgers.SelectMany(ledger => new[] { ledger.ToTable(), ledger.Summary().WithTitle($"Verdicts ({ledger.Paper})") })] : [AllRows(ledgers)]);
        });
        return command;
    }

    private static object Json(string paper, LedgerRow row) => new
    {
        paper,
        row.Key,
        row.Exhibit,
        row.Quantity,
        Printed = row.Printed.Text,
        Published = row.IsFinding ? true : (object)row.Published,
        Computed = row.Computed is not { } computed ? null : row.IsFinding ? computed.Value == 1 : (object)computed.Value,
        row.Computed?.StandardError,
        Verdict = row.Verdict?.Word(),
        Basis = row.Basis.Word(),
        row.Note,
    };
}

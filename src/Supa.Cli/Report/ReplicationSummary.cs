using Supa.Papers;

namespace Supa.Cli;

/// <summary>The ledgers in brief, as Markdown: docs/replication.md.</summary>
internal static class ReplicationSummary
{
    private const string Introduction =
        "# Replication results\n\n"
        + "`./supa-research summary > docs/replication.md` writes this page from the real data, "
        + "and a test checks that it is current.\n"
        + "[The ledger](ledger.md) explains the verdicts. Each count is of rows on the paper's stated inputs "
        + "+ rows on inferred ones, which are weaker evidence.\n"
        + "Misprints were found in text copies of the papers, not in the typeset originals.\n\n";

    public static string Write(IReadOnlyList<Ledger> ledgers) =>
        Introduction + Counts(ledgers) + string.Concat(ledgers.Select(Section));

    private static string Counts(IReadOnlyList<Ledger> ledgers)
    {
        var given = ledgers.SelectMany(ledger => ledger.Rows).Select(row => row.Verdict).ToHashSet();
        var verdicts = Enum.GetValues<Verdict>().Where(verdict => given.Contains(verdict)).ToArray();
        string[] Row(Ledger ledger) => [$"`{ledger.Paper}`", .. verdicts.Select(verdict => Count(ledger, verdict))];

        return Table(["Paper", .. verdicts.Select(verdict => verdict.Word())], ledgers.Select(Row));
    }

    private static string Count(Ledger ledger, Verdict verdict)
    {
        var rows = ledger.Rows.Where(row => row.Verdict == verdict).ToArray();
        var byBasis = Enum.GetValues<Basis>().Select(basis => rows.Count(row => row.Basis == basis));
        return rows.Length > 0 ? string.Join(" + ", byBasis) : "";
    }

    private static string Section(Ledger ledger)
    {
        var paper = Replications.Named(ledger.Paper);
        var opening = $"\n## {paper.Title}\n\n{Escape(paper.Citation)}.\n\n{Escape(paper.Finding)}\n";
        var byCause = ledger.Rows.Where(row => row.Verdict == Verdict.Differs).GroupBy(row => row.Note);
        return opening + string.Concat(byCause.Select(Gaps));
    }

    private static string Gaps(IGrouping<string, LedgerRow> cause)
    {
        static string[] Row(LedgerRow row) =>
            [row.Exhibit, row.Quantity, row.Printed.Text, row.Printed.Show(row.Computed!.Value)];

        return $"\n{Escape(cause.Key)}\n\n" + Table(["Exhibit", "Differs", "Published", "Computed"], cause.Select(Row));
    }

    private static string Table(string[] headings, IEnumerable<string[]> rows)
    {
        string[][] lines = [headings, [.. headings.Select(_ => "---")], .. rows];
        return string.Concat(lines.Select(cells => $"| {string.Join(" | ", cells.Select(Escape))} |\n"));
    }

    // Text between two dollar signs would be typeset as mathematics.
    private static string Escape(string text) =>
        text.Replace("|", "\\|", StringComparison.Ordinal).Replace("$", "\\$", StringComparison.Ordinal);
}

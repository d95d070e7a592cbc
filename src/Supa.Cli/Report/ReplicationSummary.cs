using System.Text;
using Supa.Papers;

namespace Supa.Cli;

/// <summary>The ledgers in brief, as Markdown: docs/replication.md.</summary>
internal static class ReplicationSummary
{
    public static string Write(IReadOnlyList<Ledger> ledgers)
    {
        var verdicts = Enum.GetValues<Verdict>().Where(verdict => ledgers.Any(ledger => ledger.Rows.Any(row => row.Verdict == verdict))).ToArray();
        var text = new StringBuilder("""
            # Replication results

            `./supa-research summary > docs/replication.md` writes this page from the real data, and a test checks that it is current.
            [The ledger](ledger.md) explains the verdicts. Each count is of rows on the paper's stated inputs + rows on inferred ones, which are weaker evidence.
            Misprints were found in text copies of the papers, not in the typeset originals.


            """.ReplaceLineEndings("\n"));
        Rows(text, ["Paper", .. verdicts.Select(verdict => verdict.Word())], ledgers.Select(ledger => verdicts.Select(verdict => Count(ledger, verdict)).Prepend($"`{ledger.Paper}`")));
        foreach (var ledger in ledgers)
        {
            var paper = Replications.Named(ledger.Paper);
            text.Append(CultureInfo.InvariantCulture, $"\n## {paper.Title}\n\n{Escape(paper.Citation)}.\n\n{Escape(paper.Finding)}\n");
            foreach (var cause in ledger.Rows.Where(row => row.Verdict == Verdict.Differs).GroupBy(row => row.Note))
            {
                text.Append(CultureInfo.InvariantCulture, $"\n{Escape(cause.Key)}\n\n");
                Rows(text, ["Exhibit", "Differs", "Published", "Computed"], cause.Select(row => new[] { row.Exhibit, row.Quantity, row.Printed.Text, row.Printed.Show(row.Computed!.Value) }));
            }
        }

        return text.ToString();
    }

    private static string Count(Ledger ledger, Verdict verdict) => ledger.Rows.Any(row => row.Verdict == verdict)
        ? string.Join(" + ", Enum.GetValues<Basis>().Select(basis => ledger.Rows.Count(row => row.Verdict == verdict && row.Basis == basis)))
        : "";

    private static void Rows(StringBuilder text, string[] headings, IEnumerable<IEnumerable<string>> rows)
    {
        foreach (var cells in rows.Prepend(headings.Select(_ => "---")).Prepend(headings))
        {
            text.Append("| ").AppendJoin(" | ", cells.Select(Escape)).Append(" |\n");
        }
    }

    // Text between two dollar signs would be typeset as mathematics.
    private static string Escape(string text) => text.Replace("|", "\\|", StringComparison.Ordinal).Replace("$", "\\$", StringComparison.Ordinal);
}

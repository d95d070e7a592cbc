using Markdig;
using Supa.Papers;

namespace Supa.Cli;

internal sealed record IndexEntry(IPaper Paper, Ledger Ledger, IReadOnlyList<Notebook> Notebooks);

/// <summary>The report's front page: each paper's finding and verdict counts.</summary>
internal static class IndexPage
{
    private static readonly (Verdict Verdict, string Meaning)[] Key =
    [
        (Verdict.Reproduced, "Within half of the last printed digit, plus four Monte Carlo standard errors of the gap."),
        (Verdict.Close, "Not reproduced, but within 5% of the printed value."),
        (Verdict.Differs, "Neither. A note gives the cause, and says whether it was shown or is a conjecture."),
        (Verdict.Input, "An assumption was solved for to give this value, so agreement is no evidence."),
        (Verdict.NeedsData, "It needs a data set that was not on this machine."),
        (Verdict.Unpublished, "The paper's inputs were never published, and nothing can stand in for them."),
    ];

    public static string Write(IReadOnlyList<IndexEntry> papers, IReadOnlyList<Notebook> research)
    {
        var body = Invariant($"""
            <header class="bar"><span class="brand">supa-research</span><a href="ledger.csv" download>Download the ledger</a></header>
            <main class="index">
            <h1>Australian retirement-income and actuarial research, recomputed</h1>
            <p class="lead">Each paper is rebuilt from its equations and data. All {papers.Sum(entry => entry.Ledger.Rows.Count):N0} printed figures and findings stand beside the recomputed ones, and one rule judges them.</p>
            <h2>The papers</h2>
            {string.Concat(papers.Select(Card))}
            {(research.Count > 0 ? "<h2>Research notebooks</h2>" : "")}
            {string.Concat(research.Select(notebook => $"<article class=\"card\"><h3>{Link(notebook, notebook.Title)}</h3>{NotebookPage.Relink(Markdown.ToHtml(notebook.Lead, Html.Markdown), [])}</article>"))}
            <h2>How to read a verdict</h2>
            <dl class="key">{string.Concat(Key.Select(entry => $"<dt>{Badge(entry.Verdict, "")}</dt><dd>{Html.Escape(entry.Meaning)}</dd>"))}</dl>
            <p>A row's inputs are <em>stated</em> where they are the paper's own, and <em>inferred</em> where a stand-in or a choice of ours was needed. Inferred rows are weaker evidence, so they are counted apart.</p>
            </main>
            """);
        return Html.Page("supa-research: replications", body, usesKit: false);
    }

    private static string Card(IndexEntry entry)
    {
        var rows = entry.Ledger.Rows;
        var bar = string.Concat(Counts(rows).Select(count => Invariant($"<span class=\"{count.Verdict.Word()}\" style=\"flex:{count.Rows}\"></span>")));
        var tallies = rows.GroupBy(row => row.Basis).OrderBy(group => group.Key).Select(group =>
            $"<p class=\"tally\"><span class=\"basis\">On {group.Key.Word()} inputs</span>{string.Concat(Counts(group).Select(count => Badge(count.Verdict, Invariant($"{count.Rows} "))))}</p>");
        var lessons = entry.Notebooks.Count > 1 ? $"<ul class=\"lessons\">{string.Concat(entry.Notebooks.Select(notebook => $"<li>{Link(notebook, notebook.Title)}</li>"))}</ul>" : "";
        return $"""
            <article class="card">
            <h3>{Link(entry.Notebooks[0], entry.Paper.Title)}</h3>
            <p class="citation">{Html.Escape(entry.Paper.Citation)}</p>
            <p>{Html.Escape(entry.Paper.Finding)}</p>{lessons}
            <div class="meter" aria-hidden="true">{bar}</div>{string.Concat(tallies)}
            </article>
            """;
    }

    private static IEnumerable<(Verdict Verdict, int Rows)> Counts(IEnumerable<LedgerRow> rows) =>
        Key.Select(entry => (entry.Verdict, Rows: rows.Count(row => row.Verdict == entry.Verdict))).Where(count => count.Rows > 0);

    private static string Badge(Verdict verdict, string count) => $"<span class=\"badge {verdict.Word()}\">{count}{verdict.Word()}</span>";

    private static string Link(Notebook notebook, string text) => $"<a href=\"{Uri.EscapeDataString(notebook.Name)}.html\">{Html.Escape(text)}</a>";
}

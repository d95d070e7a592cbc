using Supa.Papers;

namespace Supa.Cli;

internal sealed record IndexEntry(IPaper Paper, Ledger Ledger, IReadOnlyList<Notebook> Notebooks);

/// <summary>The report's front page: each paper's finding and verdict counts.</summary>
internal static class IndexPage
{
    private static readonly (Verdict Verdict, string Meaning)[] Key =
    [
        (
            Verdict.Reproduced,
            "Within half of the last printed digit, plus four Monte Carlo standard errors of the gap."
        ),
        (Verdict.Close, "Not reproduced, but within 5% of the printed value."),
        (Verdict.Differs, "Neither. A note gives the cause, and says whether it was shown or is a conjecture."),
        (Verdict.Input, "An assumption was solved for to give this value, so agreement is no evidence."),
        (Verdict.NeedsData, "It needs a data set that was not on this machine."),
        (Verdict.Unpublished, "The paper's inputs were never published, and nothing can stand in for them."),
    ];

    public static string Write(IReadOnlyList<IndexEntry> papers, IReadOnlyList<Notebook> research)
    {
        var rows = papers.Sum(entry => entry.Ledger.Rows.Count);
        var key = Key.Select(entry => $"<dt>{Badge(entry.Verdict, "")}</dt><dd>{Html.Escape(entry.Meaning)}</dd>");
        var body = Invariant(
            $"""
            <header class="bar">{Html.Brand}<a href="ledger.csv" download>Download the ledger</a></header>
            <main class="index">
            <h1>Australian retirement-income and actuarial research, recomputed</h1>
            <p class="lead">Each paper is rebuilt from its equations and data. All {rows:N0} printed figures and
            findings stand beside the recomputed ones, and one rule judges them.</p>
            <h2>The papers</h2>
            {string.Concat(papers.Select(PaperCard))}
            {(research.Count > 0 ? "<h2>Research notebooks</h2>" : "")}
            {string.Concat(research.Select(ResearchCard))}
            <h2>How to read a verdict</h2>
            <dl class="key">{string.Concat(key)}</dl>
            <p>A row's inputs are <em>stated</em> where they are the paper's own, and <em>inferred</em> where a
            stand-in or a choice of ours was needed. Inferred rows are weaker evidence, so they are counted apart.</p>
            </main>
            """
        );
        return Html.Page("supa-research: replications", body, usesKit: false);
    }

    private static string PaperCard(IndexEntry entry)
    {
        var rows = entry.Ledger.Rows;
        var meter = Counts(rows).Select(MeterPart);
        var tallies = rows.GroupBy(row => row.Basis).OrderBy(group => group.Key).Select(Tally);
        return $"""
            <article class="card">
            <h3>{Link(entry.Notebooks[0], entry.Paper.Title)}</h3>
            <p class="citation">{Html.Escape(entry.Paper.Citation)}</p>
            <p>{Html.Escape(entry.Paper.Finding)}</p>{Lessons(entry.Notebooks)}
            <div class="meter" aria-hidden="true">{string.Concat(meter)}</div>{string.Concat(tallies)}
            </article>
            """;
    }

    private static string ResearchCard(Notebook notebook)
    {
        var lead = Html.FromMarkdown(notebook.Lead, pages: []);
        return $"""<article class="card"><h3>{Link(notebook, notebook.Title)}</h3>{lead}</article>""";
    }

    private static string Lessons(IReadOnlyList<Notebook> notebooks)
    {
        var items = notebooks.Select(notebook => $"<li>{Link(notebook, notebook.Title)}</li>");
        return notebooks.Count > 1 ? $"""<ul class="lessons">{string.Concat(items)}</ul>""" : "";
    }

    private static string MeterPart(Count count) =>
        Invariant($"""<span class="{count.Verdict.Word()}" style="flex:{count.Rows}"></span>""");

    private static string Tally(IGrouping<Basis, LedgerRow> rows)
    {
        var badges = Counts(rows).Select(count => Badge(count.Verdict, Invariant($"{count.Rows} ")));
        var basis = $"""<span class="basis">On {rows.Key.Word()} inputs</span>""";
        return $"""<p class="tally">{basis}{string.Concat(badges)}</p>""";
    }

    private static IEnumerable<Count> Counts(IEnumerable<LedgerRow> rows) =>
        Key.Select(entry => new Count(entry.Verdict, rows.Count(row => row.Verdict == entry.Verdict)))
            .Where(count => count.Rows > 0);

    private static string Badge(Verdict verdict, string count) =>
        $"<span class=\"badge {verdict.Word()}\">{count}{verdict.Word()}</span>";

    private static string Link(Notebook notebook, string text) =>
        $"<a href=\"{Uri.EscapeDataString(notebook.Name)}.html\">{Html.Escape(text)}</a>";

    private sealed record Count(Verdict Verdict, int Rows);
}

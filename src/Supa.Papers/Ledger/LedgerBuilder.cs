using Supa.Data;

namespace Supa.Papers;

/// <summary>
/// Pairs the figures in data/published/PAPER.csv with computed ones. Every figure must be answered exactly once.
/// A <c>note</c> always shows. A <c>cause</c> shows only where the figure is not reproduced, and begins "Shown:" or "Conjecture:".
/// </summary>
internal sealed class LedgerBuilder
{
    private readonly string paper;
    private readonly OrderedDictionary<string, LedgerRow> rows = [];

    public LedgerBuilder(string paper)
    {
        this.paper = paper;
        foreach (var row in TabularFile.ReadTable(Bundled.Open($"published/{paper}.csv"), "key", "exhibit", "quantity", "published").Rows)
        {
            var printed = PrintedValue.Parse(row.Text("published")) ?? throw row.Error($"'{row.Text("published")}' is not a figure. Write it as printed, such as 26.92% or $1,200, or write true.");
            rows.Add(row.Text("key"), new(row.Text("key"), row.Text("exhibit"), row.Text("quantity"), printed));
        }
    }

    public IEnumerable<string> Keys => rows.Keys;

    /// <summary>A printed value, with rates as decimals.</summary>
    public double Published(string key) => rows[key].Published;

    /// <summary>Judges a figure. Standard errors are Monte Carlo errors only: pass a fitted parameter as its bare value.</summary>
    public void Compare(string key, Estimate computed, Basis basis, string note = "", string cause = "", double paperError = 0) =>
        Set(key, computed, VerdictRule.Judge(rows[key].Printed, computed, paperError), basis, note, cause);

    /// <summary>Judges a simulated figure, allowing the paper the error that ours would have at the paper's path count.</summary>
    public void Simulated(string key, Estimate computed, int paths, int paperPaths, Basis basis, string note = "", string cause = "") =>
        Compare(key, computed, basis, note, cause, computed.StandardError * Math.Sqrt((double)paths / paperPaths));

    public void Finding(string key, bool holds, Basis basis, string note = "", string cause = "") =>
        Set(key, holds ? 1 : 0, holds ? Verdict.Reproduced : Verdict.Differs, basis, note, cause);

    /// <summary>A stressed level takes the verdict of its change from the base, since 5% of the level would pass anything.</summary>
    public void FollowChange(string key, Estimate computed, string changeKey) =>
        Set(key, computed, rows[changeKey].Verdict!.Value, rows[changeKey].Basis, $"Takes the verdict of its change from the base. {rows[changeKey].Note}".Trim(), "");

    public void Input(string key, Estimate computed, string note) => Set(key, computed, Verdict.Input, Basis.Inferred, note, "");

    public void Unpublished(string key, string note) => Set(key, null, Verdict.Unpublished, Basis.Stated, note, "");

    /// <summary>A figure that cannot be computed without one of the catalogue's data sets.</summary>
    public void NeedsData(string key, Basis basis, params string[] sets) =>
        Set(key, null, Verdict.NeedsData, basis, string.Join(' ', sets.Select(set => $"Needs the '{set}' data. {CatalogueEntry.InSet(set)[0].Remedy}")), "");

    /// <summary>A figure whose data are published, but are in none of the catalogue's sets. The note says where.</summary>
    public void NeedsUncataloguedData(string key, Basis basis, string note) => Set(key, null, Verdict.NeedsData, basis, note, "");

    public Ledger Build(bool assumptionsChanged)
    {
        if (rows.Values.FirstOrDefault(row => row.Verdict is null) is { } unanswered)
        {
            throw new InvalidOperationException($"The {paper} ledger gives no answer for {unanswered.Key}.");
        }

        return assumptionsChanged
            ? new(paper, [.. rows.Values.Select(row => row with { Verdict = null, Note = "" })], ["The assumptions are no longer the paper's, so the comparison gives no verdicts."])
            : new(paper, [.. rows.Values], []);
    }

    private void Set(string key, Estimate? computed, Verdict verdict, Basis basis, string note, string cause) => rows[key] = rows[key].Verdict is null
        ? rows[key] with { Computed = computed, Verdict = verdict, Basis = basis, Note = (verdict == Verdict.Reproduced ? note : $"{cause} {note}").Trim() }
        : throw new InvalidOperationException($"The {paper} ledger answers {key} twice.");
}

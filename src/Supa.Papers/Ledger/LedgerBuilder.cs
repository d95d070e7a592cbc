using Supa.Data;

namespace Supa.Papers;

/// <summary>
/// Pairs a paper's printed figures with computed ones. Every figure must be answered exactly once.
/// A <c>note</c> always shows. A <c>cause</c> shows only where the figure is not reproduced.
/// </summary>
internal sealed class LedgerBuilder(string paper)
{
    private const string NoVerdicts = "The assumptions are no longer the paper's, so the comparison gives no verdicts.";

    private readonly OrderedDictionary<string, LedgerRow> rows = PublishedFigures.Read(paper);

    /// <summary>Our paths over the paper's. A paper that gives no path count is allowed no Monte Carlo error.</summary>
    public double PathRatio { get; init; }

    /// <summary>A printed value, with rates as decimals.</summary>
    public double Published(string key) => rows[key].Published;

    /// <summary>
    /// The keys of some groups. A key's group is the part before its first dot, as "t3" is of "t3.m1.mean".
    /// </summary>
    public string[] KeysIn(params string[] groups) => [.. rows.Keys.Where(key => groups.Contains(Group(key)))];

    public string[] KeysOutside(params string[] groups) => [.. rows.Keys.Except(KeysIn(groups))];

    /// <summary>The error that our run would have at the paper's path count.</summary>
    public double PaperError(double ourError) => ourError * Math.Sqrt(PathRatio);

    /// <summary>A cause counts as shown only where removing it closes more than half of the gap.</summary>
    public bool HalvesGap(string key, double computed, double withoutCause) =>
        Math.Abs(withoutCause - Published(key)) < Math.Abs(computed - Published(key)) / 2;

    /// <summary>
    /// Judges a figure. Standard errors are Monte Carlo errors only: pass a fitted parameter as its bare value.
    /// </summary>
    public void Compare(
        string key,
        Estimate computed,
        Basis basis,
        string note = "",
        Cause? cause = null,
        double paperError = 0
    )
    {
        var verdict = VerdictRule.Judge(rows[key].Printed, computed, paperError);
        Answer(key, computed, verdict, basis, note, cause);
    }

    /// <summary>
    /// Judges a figure that the paper simulated too, and so allows the paper its own Monte Carlo error.
    /// </summary>
    public void Simulated(string key, Estimate computed, Basis basis, string note = "", Cause? cause = null) =>
        Compare(key, computed, basis, note, cause, PaperError(computed.StandardError));

    public void Finding(string key, bool holds, Basis basis, string note = "", Cause? cause = null) =>
        Answer(key, holds ? 1 : 0, holds ? Verdict.Reproduced : Verdict.Differs, basis, note, cause);

    /// <summary>
    /// A stressed level takes the verdict of its change from the base, since 5% of the level would pass anything.
    /// </summary>
    public void FollowChange(string key, Estimate computed, string changeKey)
    {
        var change = rows[changeKey];
        var note = $"Takes the verdict of its change from the base. {change.Note}";
        Answer(key, computed, change.Verdict!.Value, change.Basis, note);
    }

    public void Input(string key, Estimate computed, string note) =>
        Answer(key, computed, Verdict.Input, Basis.Inferred, note);

    public void Unpublished(IEnumerable<string> keys, string note) =>
        LeaveUncomputed(keys, Verdict.Unpublished, Basis.Stated, note);

    /// <summary>Figures that cannot be computed without some of the catalogue's data sets.</summary>
    public void NeedsData(IEnumerable<string> keys, Basis basis, params string[] sets)
    {
        var remedies = sets.Select(set => $"Needs the '{set}' data. {CatalogueEntry.InSet(set)[0].Remedy}");
        LeaveUncomputed(keys, Verdict.NeedsData, basis, string.Join(' ', remedies));
    }

    /// <summary>
    /// A figure whose data are published, but are in none of the catalogue's sets. The note says where.
    /// </summary>
    public void NeedsUncataloguedData(string key, Basis basis, string note) =>
        LeaveUncomputed([key], Verdict.NeedsData, basis, note);

    public Ledger Build(bool assumptionsChanged, params IEnumerable<string> warnings)
    {
        if (rows.Values.FirstOrDefault(row => row.Verdict is null) is { } unanswered)
        {
            throw new InvalidOperationException($"The {paper} ledger gives no answer for {unanswered.Key}.");
        }

        if (!assumptionsChanged)
        {
            return new(paper, rows.Values, warnings);
        }

        var unjudged = rows.Values.Select(row => row with { Verdict = null, Note = "" });
        return new(paper, unjudged, warnings.Prepend(NoVerdicts));
    }

    private static string Group(string key) => key.Split('.')[0];

    private void LeaveUncomputed(IEnumerable<string> keys, Verdict verdict, Basis basis, string note)
    {
        foreach (var key in keys)
        {
            Answer(key, computed: null, verdict, basis, note);
        }
    }

    private void Answer(string key, Estimate? computed, Verdict verdict, Basis basis, string note, Cause? cause = null)
    {
        if (rows[key].Verdict is not null)
        {
            throw new InvalidOperationException($"The {paper} ledger answers {key} twice.");
        }

        var fullNote = verdict == Verdict.Reproduced ? note : $"{cause} {note}";
        rows[key] = rows[key] with { Computed = computed, Verdict = verdict, Basis = basis, Note = fullNote.Trim() };
    }
}

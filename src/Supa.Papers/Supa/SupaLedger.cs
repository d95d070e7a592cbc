namespace Supa.Papers;

/// <summary>
/// Every number rests on a window that was chosen to match the paper, and on the paper's reading so does much else.
/// </summary>
internal sealed class SupaLedger(SupaStudy study)
{
    private const string StrayBound = "t8.shared";

    // The growth share of the paper's reading was solved for from these.
    private static readonly string[] Solved =
    [
        "t8.65_real.old",
        "t8.65_real.new",
        "t8.65_real_low.old",
        "t8.65_real_low.new",
        "t8.65_real_high.old",
        "t8.65_real_high.new",
    ];

    private readonly bool haveVerdicts = study.Assumptions.HaveVerdicts;

    private readonly LedgerBuilder ledger = new("supa")
    {
        PathRatio = (double)study.Assumptions.Paths / SupaFigures.PaperPaths,
        ShowsRecorded = study.Assumptions.Reading == SupaReading.Paper,
    };

    private bool IsPaperReading => study.Assumptions.Reading == SupaReading.Paper;

    private string Search => IsPaperReading ? SupaSearch.OfReading : SupaSearch.OfPlainFit;

    private Dictionary<string, Estimate> OnPlainFit => field ??= FiguresOf(study.With(new()));

    private SupaCauses Causes => field ??= new(study, ledger);

    public Ledger Build()
    {
        study.FindBalances();
        new SupaHistoryRows(study, ledger).Answer();
        foreach (var figure in SupaFigures.All)
        {
            Answer(figure);
        }

        ledger.Unpublished(
            ["s42.isa_nominal", "s42.isa_real", "s42.labor"],
            "A third party's figure that the paper quotes. Its assumptions were not given."
        );
        ledger.Identity(
            "f3.dominates",
            SupaFigures.LosesOnEveryPath(study),
            Basis.Stated,
            "Smaller contributions on the same scenarios must give less on every path."
        );
        return ledger.Build(assumptionsChanged: !haveVerdicts, study.New.Warnings.Union(study.Old.Warnings));
    }

    // Read all at once, so that the study's paths need not be kept.
    private static Dictionary<string, Estimate> FiguresOf(SupaStudy other)
    {
        other.FindBalances();
        return SupaFigures.All.ToDictionary(figure => figure.Key, figure => figure.Of(other));
    }

    private void Answer(SupaFigure figure)
    {
        var key = figure.Key;
        var computed = figure.Of(study);

        // No choice of ours could make this one hold.
        var basis = key == StrayBound ? Basis.Stated : Basis.Selected;
        var differs = haveVerdicts && figure.DiffersIn(study);
        var cause = differs ? Causes.Of(figure) : null;
        var note = differs ? figure.Note : $"{figure.Note} {Search}";

        if (IsPaperReading && Solved.Contains(key))
        {
            ledger.Input(key, computed, $"The asset mix was solved for from this mean and its range. {Search}");
        }
        else if (figure.Printed.IsFinding)
        {
            ledger.Finding(key, computed.Value == 1, basis, note, cause);
        }
        else
        {
            ledger.Simulated(key, computed, basis, note, cause);
        }

        if (haveVerdicts && IsPaperReading && basis == Basis.Selected)
        {
            ledger.Plain(key, OnPlainFit[key]);
        }
    }
}

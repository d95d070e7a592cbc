namespace Supa.Papers;

/// <summary>
/// Market figures are judged on the observations and never on a fitted curve. The note's reasoning is judged on the
/// fitted euro curve.
/// </summary>
internal static class NegativeYieldsLedger
{
    private const string FixedDates =
        "Your date moves the euro-area and Japanese curves only. "
        + "The rows on Australia, and on Japan's announcement, keep the note's own dates in 2016.";

    public static Ledger Build(NegativeYieldsStudy study)
    {
        var ledger = new LedgerBuilder("negative-yields");
        new NegativeYieldsMarketRows(study, ledger).Answer();
        new NegativeYieldsReasoningRows(study, ledger).Answer();

        var paper = new NegativeYieldsAssumptions();
        string[] warnings = study.Assumptions.Date == paper.Date ? [] : [FixedDates];
        return ledger.Build(study.Assumptions != paper, warnings);
    }
}

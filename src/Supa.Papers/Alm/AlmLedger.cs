using Supa.Insurance;
using Supa.Simulation;

namespace Supa.Papers;

/// <summary>
/// The paper gives no path count, so it is allowed no Monte Carlo error. Its findings use words of degree, which are
/// read one way throughout.
/// </summary>
internal static class AlmLedger
{
    /// <summary>"Little" is under a quarter of whatever it is compared with.</summary>
    public const double Little = 0.25;

    /// <summary>"Much" or "major" is over half.</summary>
    public const double Much = 0.5;

    public static readonly Cause OtherCompany = Cause.Conjecture(
        "the paper's company, whose figures it does not give, was unlike ours."
    );

    public static Ledger Build(AlmStudy study)
    {
        var ledger = new LedgerBuilder("alm");
        new AlmAssetModelRows(study, ledger).Answer();
        new AlmGeneralInsurerRows(study, ledger).Answer();
        new AlmLifeCompanyRows(study, ledger).Answer();
        return ledger.Build(study.Assumptions != new AlmAssumptions(), AlmOverrides.In(study.Assumptions));
    }

    /// <summary>How much further the 80% range reaches above the median than below, as a share of its width.</summary>
    public static double Lean(Distribution values)
    {
        var ends = values.Quantile(0.9).Value + values.Quantile(0.1).Value;
        return (ends - (2 * values.Median.Value)) / values.Width();
    }

    /// <summary>The paper's lines of business earn about the same, and ours were sized to match.</summary>
    public static void EqualProfits(LedgerBuilder ledger, string key, InsurerOutcome outcome, ProfitSource[] lines)
    {
        var means = Array.ConvertAll(lines, line => outcome.ProfitOf(line).Mean.Value);
        var areAlike = means.Spread() < Little * means.Max();
        ledger.Input(
            key,
            areAlike ? 1 : 0,
            $"We sized them to do so. Mean profits in $m: {NoteText.List(means, "0.0")}."
        );
    }
}

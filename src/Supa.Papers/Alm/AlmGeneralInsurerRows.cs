using Supa.Economy;
using Supa.Insurance;
using Supa.Tables;
using static Supa.Papers.AlmLedger;
using static Supa.Papers.NoteText;

namespace Supa.Papers;

/// <summary>Paragraph 2.13 and section 4: the general insurer.</summary>
internal sealed class AlmGeneralInsurerRows(AlmStudy study, LedgerBuilder ledger)
{
    private readonly InsurerOutcome[] byShares = [.. study.MoreShares.Cases.Select(one => one.Outcome)];
    private readonly InsurerOutcome[] byCash = [.. study.MoreCash.Cases.Select(one => one.Outcome)];

    /// <summary>No shares, and bonds that match the long-tail claims.</summary>
    private InsurerOutcome Matched => byShares[0];

    public void Answer()
    {
        BondsAgainstCash();
        Put();
        EqualProfits(ledger, "lines_equal", Matched, [ProfitSource.ShortTail, ProfitSource.LongTail]);
        NoShares();
        MoreShares();
        LikenessToShares();
        MoreCash();
    }

    private static double[] Medians(InsurerOutcome[] outcomes) =>
        Array.ConvertAll(outcomes, outcome => outcome.ReturnOnEquity.Median.Value);

    private static double[] Widths(InsurerOutcome[] outcomes) =>
        Array.ConvertAll(outcomes, outcome => outcome.ReturnOnEquity.Width());

    private static double CorrelationWithShares(InsurerOutcome outcome) =>
        outcome.Beta.Value
        * outcome.ShareReturn.StandardDeviation.Value
        / outcome.ReturnOnEquity.StandardDeviation.Value;

    private static RandomWalkModel Uncorrelated(RandomWalkModel walk)
    {
        double[] IdentityRow(Series row) => [.. walk.Supplies.Select(column => row == column ? 1.0 : 0)];
        return walk with { Correlation = [.. walk.Supplies.Select(IdentityRow)] };
    }

    private void BondsAgainstCash()
    {
        var inCash = study.Run(study.Assumptions.GeneralInsurer with { SharesHeld = 0, BondsMovedToCash = 1 });
        static string Deviations(string of, Estimate bonds, Estimate cash) =>
            $"The return on {of} has a standard deviation of {Percent(bonds.Value)} with bonds "
            + $"and {Percent(cash.Value)} with cash.";

        var earnsMore = Matched.Profit.Mean.Value > inCash.Profit.Mean.Value;
        var variesLess = Matched.Profit.StandardDeviation.Value < inCash.Profit.StandardDeviation.Value;
        var note = Deviations(
            "equity",
            Matched.ReturnOnEquity.StandardDeviation,
            inCash.ReturnOnEquity.StandardDeviation
        );
        Finding("matched_is_safer", earnsMore && variesLess, note);

        var bonds = Matched.AssetReturn.StandardDeviation;
        var cash = inCash.AssetReturn.StandardDeviation;
        Finding("assets_alone_mislead", bonds.Value > cash.Value, Deviations("assets", bonds, cash));
    }

    private void Put()
    {
        var withPut = study.Assumptions.GeneralInsurer with
        {
            SharesHeld = 1,
            Put = new() { Strike = 1 },
        };
        var hedged = study.Run(withPut).ReturnOnEquity;
        var bare = byCash[0].ReturnOnEquity;
        var gain = hedged.Quantile(0.1).Value - bare.Quantile(0.1).Value;
        var cost = bare.Quantile(0.9).Value - hedged.Quantile(0.9).Value;
        var note =
            $"A put at today's price lifts the 10th percentile by {Percent(gain)} "
            + $"and lowers the 90th by {Percent(cost)}.";
        Finding("put_is_asymmetric", Lean(hedged) > Lean(bare) && gain > cost, note);
    }

    private void NoShares()
    {
        var width = Matched.ReturnOnEquity.Width();
        var widthOfShares = study.RandomWalkReturns.Shares.Width();
        var note =
            $"The range is {Percent(width)} wide, which is {Percent(width / widthOfShares)} of that for shares. "
            + "We read 'little' as under a quarter.";
        var cause = Cause.Shown(
            "the printed balance sheet holds cash of 3.4 times shareholders' funds against liabilities that do not "
                + "move with it, which multiplies the printed cash volatility of 1.8% by as much."
        );
        ledger.Finding("no_shares_is_quiet", width < Little * widthOfShares, Basis.Inferred, note, cause);
    }

    private void MoreShares()
    {
        var medians = Medians(byShares);
        var widths = Widths(byShares);
        var bothRise = medians.AlwaysRises() && widths.AlwaysRises();
        Finding("shares_widen", bothRise, $"The median goes {FromTo(medians)}, and the width {FromTo(widths)}.");

        var reward = medians[^1] - medians[0];
        var risk = widths[^1] - widths[0];
        var note = $"The median gains {Percent(reward)} and the width {Percent(risk)}.";
        Finding("risk_outruns_return", reward < Little * risk, note);
    }

    private void LikenessToShares()
    {
        var betas = Array.ConvertAll(byShares, outcome => outcome.Beta.Value);
        Finding("beta_rises", betas.AlwaysRises(), $"Beta goes {FromTo(betas, "0.00")}.");

        var correlations = Array.ConvertAll(byShares, CorrelationWithShares);
        var note = $"The correlation with shares goes {FromTo(correlations, "0.00")}.";
        Finding("like_the_market", correlations.AlwaysRises(), note);
    }

    private void MoreCash()
    {
        var medians = Medians(byCash);
        Finding("cash_lowers_median", medians.AlwaysFalls(), $"The median goes {FromTo(medians)}.");

        var widths = Widths(byCash);
        var note = $"Widths at each quarter of the move: {List(widths, Formats.Percent1)}.";
        ledger.Finding("cash_widens", widths.AlwaysRises(), Basis.Inferred, note, WhyCashDoesNotWiden());
    }

    // Bonds and shares rise together in the random walk, so owing bonds hedges holding shares.
    private Cause WhyCashDoesNotWiden()
    {
        var economy = Uncorrelated(study.RandomWalk);
        var widths = Widths([study.Run(byCash[0].Insurer, economy), study.Run(byCash[^1].Insurer, economy)]);
        var hedge = Cause.Shown(
            $"the random walk's bonds and shares have a correlation of 0.42, so an unmatched liability at first "
                + $"hedges the shares. With no correlations the width goes {FromTo(widths)}."
        );
        return widths.AlwaysRises() ? hedge : OtherCompany;
    }

    private void Finding(string key, bool holds, string note) =>
        ledger.Finding(key, holds, Basis.Inferred, note, OtherCompany);
}

using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Supa.Economy;
using Supa.Insurance;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>
/// The paper gives no path count, so it is allowed no Monte Carlo error. Its findings use words of degree, which are read one way throughout:
/// "little" is under a quarter of whatever it is compared with, and "much" or "major" is over half.
/// </summary>
internal sealed class AlmLedger(AlmStudy study)
{
    private const double Little = 0.25;
    private const double Much = 0.5;
    private const string OurCompany = "Conjecture: the paper's company, whose figures it does not give, was unlike ours.";
    private const string OtherRsvar = "Conjecture: the paper's RSVAR years were not built from four quarters of the printed model, as its percentiles also suggest.";

    private readonly LedgerBuilder ledger = new("alm");

    private AssetModelReturns Walk => study.Models[0];

    private AssetModelReturns Iaa92 => study.Models[1];

    private AssetModelReturns Rsvar => study.Models[2];

    public Ledger Build()
    {
        Uses();
        Percentiles();
        Parameters();
        Shapes();
        GeneralInsurer();
        LifeCompany();
        return ledger.Build(study.Assumptions != new AlmAssumptions());
    }

    private static string Percent(double value) => Formats.Apply(value, Formats.Percent1);

    private static string List(IEnumerable<double> values, string format) => string.Join(", ", values.Select(value => Formats.Apply(value, format)));

    private static bool Rises(IEnumerable<double> values) => values.Zip(values.Skip(1)).All(pair => pair.Second > pair.First);

    /// <summary>How much further the range reaches above the median than below, as a share of its width.</summary>
    private static double Lean(Distribution values) => (values.Quantile(0.9).Value + values.Quantile(0.1).Value - (2 * values.Median.Value)) / values.Width();

    private void Company(string key, bool holds, string note) => ledger.Finding(key, holds, Basis.Inferred, note, OurCompany);

    private void Uses()
    {
        var insurer = study.Assumptions.GeneralInsurer;
        InsurerOutcome matched = study.MoreShares.Cases[0].Outcome, inCash = study.Run(insurer with { SharesHeld = 0, BondsMovedToCash = 1 });
        Company(
            "matched_is_safer",
            matched.Profit.Mean.Value > inCash.Profit.Mean.Value && matched.Profit.StandardDeviation.Value < inCash.Profit.StandardDeviation.Value,
            $"The return on equity has a standard deviation of {Percent(matched.ReturnOnEquity.StandardDeviation.Value)} with bonds and {Percent(inCash.ReturnOnEquity.StandardDeviation.Value)} with cash.");
        var (bonds, cash) = (matched.AssetReturn.StandardDeviation.Value, inCash.AssetReturn.StandardDeviation.Value);
        Company("assets_alone_mislead", bonds > cash, $"The return on assets has a standard deviation of {Percent(bonds)} with bonds and {Percent(cash)} with cash.");

        Distribution bare = study.MoreCash.Cases[0].Outcome.ReturnOnEquity, hedged = study.Run(insurer with { SharesHeld = 1, Put = new() { Strike = 1 } }).ReturnOnEquity;
        var (gain, cost) = (hedged.Quantile(0.1).Value - bare.Quantile(0.1).Value, bare.Quantile(0.9).Value - hedged.Quantile(0.9).Value);
        Company("put_is_asymmetric", Lean(hedged) > Lean(bare) && gain > cost, $"A put at today's price lifts the 10th percentile by {Percent(gain)} and lowers the 90th by {Percent(cost)}.");
    }

    private void Percentiles()
    {
        var calm = study.RegimeSwitching.Calm.SharePriceGrowth;

        // At the study's own path count, our error alone would decide the verdict on IAA92's 10th percentile.
        var precise = new AssetModelReturns(Iaa92.Name, study.Iaa92, study.Options with { Paths = Math.Max(study.Options.Paths, 1_000_000) }).Shares;
        foreach (var percentile in new[] { 10, 50, 90 })
        {
            var (probability, suffix) = (percentile / 100.0, Invariant($"p{percentile}"));
            var z = Normal.InvCDF(0, 1, probability);
            var asPrinted = ledger.Published("share_mean") + (z * study.RandomWalk.Return(Series.AustralianShares).Volatility);
            ledger.Compare($"random_walk.{suffix}", Walk.Shares.Quantile(probability), Basis.Inferred, $"With a mean of 12%. The attachment's 20% would give {Percent(asPrinted)}.");

            var iaa92 = precise.Quantile(probability);
            var errorOfAThousand = iaa92.StandardError * Math.Sqrt(precise.Count / 1000.0);
            ledger.Compare(
                $"iaa92.{suffix}", iaa92, Basis.Inferred, Invariant($"On {precise.Count:N0} paths, with starting yields drawn from their long-run distribution."),
                $"Conjecture: the paper's own sampling error. It gives no path count, and 1,000 paths would have a standard error of about {Percent(errorOfAThousand)}.");

            var oneQuarter = Math.Exp(4 * (calm.Mean + (z * calm.Volatility))) - 1;
            ledger.Compare(
                $"rsvar.{suffix}", Rsvar.Shares.Quantile(probability), Basis.Stated,
                cause: $"Conjecture: the paper annualised one quarter and did not add four. One calm quarter, compounded four times, gives {Percent(oneQuarter)}.");
        }
    }

    private void Parameters()
    {
        var shares = study.RandomWalk.Return(Series.AustralianShares).Mean;
        ledger.Input("equity_premium", shares - study.RandomWalk.Return(Series.AustralianBonds).Mean, "The mean share return was set from this premium.");
        ledger.Compare(
            "share_mean", Walk.Shares.Mean, Basis.Inferred,
            cause: "Shown: a misprint in the text that we worked from. Paragraph 3.5 makes the mean 12%, and 12% gives all three percentiles of paragraph 3.31, which 20% misses by eight points.");

        var yield = study.Iaa92.Shares.Yield;
        ledger.Compare(
            "dividend_yield", yield.Median * Math.Exp(Math.Pow(yield.LongRunDeviation, 2) / 2), Basis.Stated,
            cause: "Conjecture: paragraph 3.14 quotes the yield before tax, or property's. The attachment's median for shares is 5.1% after tax.");

        double Fall(Iaa92Model model) => model.Simulate(1, study.Options).Fan(Series.SharePrices).At(1).Probability(growth => growth < 0).Value;
        var (then, usually) = (Fall(Iaa92Model.September1987), Fall(study.Iaa92));
        ledger.Finding("fall_in_1987", then > 0.5, Basis.Stated, $"The chance of a fall within a year is {Percent(then)}, against {Percent(usually)} in a typical year.");

        var model = study.RegimeSwitching;
        var (calm, wild) = (model.Calm.SharePriceGrowth, model.Turbulent.SharePriceGrowth);
        ledger.Finding(
            "calm_is_usual", model.TurbulentShare < 0.5 && calm.Mean > 0 && wild.Mean < 0 && calm.Volatility < wild.Volatility, Basis.Stated,
            $"In the long run {Percent(1 - model.TurbulentShare)} of quarters are calm.");
    }

    private void Shapes()
    {
        void FattestTails(string key, Func<AssetModelReturns, Distribution> returns)
        {
            var kurtoses = study.Models.Select(model => returns(model).Values.Kurtosis()).ToArray();
            ledger.Finding(key, kurtoses[^1] == kurtoses.Max(), Basis.Inferred, $"Excess kurtosis for the random walk, IAA92 and RSVAR: {List(kurtoses, "0.00")}.", OtherRsvar);
        }

        var (iaa92, walk) = (Iaa92.Shares.StandardDeviation.Value, Walk.Shares.StandardDeviation.Value);
        ledger.Finding("iaa92_varies_more", iaa92 > walk, Basis.Inferred, $"Standard deviations of {Percent(iaa92)} and {Percent(walk)}.");
        FattestTails("rsvar_share_tails", model => model.Shares);
        FattestTails("rsvar_bond_tails", model => model.Bonds);
        BondVariance();
        ledger.Finding(
            "rsvar_is_widest",
            study.Models.MinBy(model => model.Shares.Quantile(0.1).Value) == Rsvar && study.Models.MaxBy(model => model.Shares.Quantile(0.9).Value) == Rsvar,
            Basis.Inferred,
            $"Widths for the random walk, IAA92 and RSVAR: {List(study.Models.Select(model => model.Shares.Width()), Formats.Percent1)}.",
            OtherRsvar);
        var leans = $"The reach above the median less that below, over the width, for the random walk, IAA92 and RSVAR: {List(study.Models.Select(model => Lean(model.Shares)), "0.000")}.";
        ledger.Finding("iaa92_leans_up", Lean(Iaa92.Shares) > 0, Basis.Inferred, leans);
        ledger.Finding("random_walk_symmetric", study.Models.MinBy(model => Math.Abs(Lean(model.Shares))) == Walk, Basis.Inferred, leans, OtherRsvar);
    }

    // The paper's figure shows a plain lead, so one that Monte Carlo error could reverse does not count.
    private void BondVariance()
    {
        var rival = new[] { Walk, Iaa92 }.Select(model => model.Bonds.StandardDeviation).MaxBy(deviation => deviation.Value);
        bool Leads(Estimate own) => own.Value - rival.Value > 4 * double.Hypot(own.StandardError, rival.StandardError);
        var model = study.RegimeSwitching;
        var higher = study.Returns("RSVAR", model with { StartingState = model.StartingState with { LongRate = study.Iaa92.BondYield.Median } }).Bonds.StandardDeviation;
        ledger.Finding(
            "rsvar_bond_variance", Leads(Rsvar.Bonds.StandardDeviation), Basis.Inferred,
            $"Standard deviations for the random walk, IAA92 and RSVAR: {List(study.Models.Select(one => one.Bonds.StandardDeviation.Value), Formats.Percent2)}.",
            Leads(higher) ? $"Shown: it turns on RSVAR's starting yield, which the paper does not give. Ours leaves it level with IAA92; from IAA92's 11.1% it has {Percent(higher.Value)}." : OtherRsvar);
    }

    private void Sized(string key, InsurerOutcome outcome, params ProfitSource[] sources)
    {
        var means = Array.ConvertAll(sources, source => outcome.ProfitOf(source).Mean.Value);
        ledger.Input(key, means.Max() - means.Min() < Little * means.Max() ? 1 : 0, $"We sized them to do so. Mean profits in $m: {List(means, "0.0")}.");
    }

    private void GeneralInsurer()
    {
        InsurerOutcome[] shares = [.. study.MoreShares.Cases.Select(one => one.Outcome)], cash = [.. study.MoreCash.Cases.Select(one => one.Outcome)];
        static double[] Medians(InsurerOutcome[] outcomes) => Array.ConvertAll(outcomes, outcome => outcome.ReturnOnEquity.Median.Value);
        static double[] Widths(InsurerOutcome[] outcomes) => Array.ConvertAll(outcomes, outcome => outcome.ReturnOnEquity.Width());
        static string Ends(double[] values, string format = Formats.Percent1) => $"from {Formats.Apply(values[0], format)} to {Formats.Apply(values[^1], format)}";
        double[] medians = Medians(shares), widths = Widths(shares), betas = Array.ConvertAll(shares, outcome => outcome.Beta.Value);
        var correlations = shares.Zip(betas, (outcome, beta) => beta * outcome.ShareReturn.StandardDeviation.Value / outcome.ReturnOnEquity.StandardDeviation.Value).ToArray();

        Sized("lines_equal", shares[0], ProfitSource.ShortTail, ProfitSource.LongTail);
        ledger.Finding(
            "no_shares_is_quiet", widths[0] < Little * Walk.Shares.Width(), Basis.Inferred,
            $"The range is {Percent(widths[0])} wide, which is {Percent(widths[0] / Walk.Shares.Width())} of that for shares. We read 'little' as under a quarter.",
            "Shown: the printed balance sheet holds cash of 3.4 times shareholders' funds against liabilities that do not move with it, which multiplies the printed cash volatility of 1.8% by as much.");
        Company("shares_widen", Rises(medians) && Rises(widths), $"The median goes {Ends(medians)}, and the width {Ends(widths)}.");
        Company("beta_rises", Rises(betas), $"Beta goes {Ends(betas, "0.00")}.");
        Company("like_the_market", Rises(correlations), $"The correlation with shares goes {Ends(correlations, "0.00")}.");
        Company("cash_lowers_median", Rises(Medians(cash).Reverse()), $"The median goes {Ends(Medians(cash))}.");

        // Bonds and shares rise together in the random walk, so owing bonds hedges holding shares.
        var unlinked = study.RandomWalk with { Correlation = [.. study.RandomWalk.Supplies.Select(row => study.RandomWalk.Supplies.Select(column => row == column ? 1.0 : 0).ToArray())] };
        var without = Widths([.. new[] { cash[0], cash[^1] }.Select(outcome => study.Run(outcome.Insurer, unlinked))]);
        ledger.Finding(
            "cash_widens", Rises(Widths(cash)), Basis.Inferred, $"Widths at each quarter of the move: {List(Widths(cash), Formats.Percent1)}.",
            Rises(without)
                ? $"Shown: the random walk's bonds and shares have a correlation of 0.42, so an unmatched liability at first hedges the shares. With no correlations the width goes {Ends(without)}."
                : OurCompany);
        var (reward, risk) = (medians[^1] - medians[0], widths[^1] - widths[0]);
        Company("risk_outruns_return", reward < Little * risk, $"The median gains {Percent(reward)} and the width {Percent(risk)}.");
    }

    private void LifeCompany()
    {
        const ProfitSource term = ProfitSource.TermInsurance, linked = ProfitSource.InvestmentLinked, account = ProfitSource.InvestmentAccount;
        double Width(ProfitSource source) => study.Life.ProfitOf(source).Width();
        double Removed(InsurerOutcome without, ProfitSource source) => 1 - (without.ProfitOf(source).Width() / Width(source));
        double FromReturns(ProfitSource source) => Width(source) * Removed(study.LifeWithFixedInvestments, source);
        static string Narrows(string what, double share) => $"Fixing {what} narrows the range by {Percent(share)}.";
        ProfitSource[] products = [term, linked, account];
        var widths = $"Widths for term, linked and account business in $m: {List(products.Select(Width), "0.0")}.";

        Sized("products_equal", study.Life, products);
        var fromInvestments = 1 - (study.LifeWithFixedInvestments.Profit.Width() / study.Life.Profit.Width());
        Company("investments_matter", fromInvestments > Much, Narrows("investments", fromInvestments));
        var backed = study.TermByAssets.Select(one => one.Profit.Width()).ToArray();
        Company("term_bonds_safest", backed[0] < backed[1], $"Widths with bonds, cash and shares in $m: {List(backed, "0.0")}.");
        Company("term_claims_matter", Removed(study.LifeWithFixedClaims, term) > Much, Narrows("claims", Removed(study.LifeWithFixedClaims, term)));
        Company("linked_is_narrow", products.MinBy(Width) == linked, widths);
        Company("linked_lapses_minor", Removed(study.LifeWithFixedLapses, linked) < Little, Narrows("surrenders", Removed(study.LifeWithFixedLapses, linked)));
        Company("account_leans_on_returns", products.MaxBy(FromReturns) == account, $"Width lost by fixing investments, for term, linked and account business in $m: {List(products.Select(FromReturns), "0.0")}.");
        Company("account_is_wide", products.MaxBy(Width) == account, widths);
        Company("account_lapses_minor", Removed(study.LifeWithFixedLapses, account) < Little, Narrows("surrenders", Removed(study.LifeWithFixedLapses, account)));
    }
}

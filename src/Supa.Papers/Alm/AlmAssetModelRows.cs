using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Supa.Economy;
using Supa.Insurance;
using Supa.Simulation;
using Supa.Tables;
using static Supa.Papers.AlmLedger;
using static Supa.Papers.NoteText;

namespace Supa.Papers;

/// <summary>Section 3: the three asset models.</summary>
internal sealed class AlmAssetModelRows(AlmStudy study, LedgerBuilder ledger)
{
    private const string ForEachModel = "for the random walk, IAA92 and RSVAR";

    // At the study's own path count, our error alone would decide the verdict on IAA92's 10th percentile.
    private const int Iaa92Paths = 1_000_000;

    private static readonly Cause OtherRsvar = Cause.Conjecture(
        "the paper's RSVAR years were not built from four quarters of the printed model, "
            + "as its percentiles also suggest."
    );

    public void Answer()
    {
        Percentiles();
        ShareMean();
        DividendYield();
        FallIn1987();
        Regimes();
        Iaa92Variance();
        FattestTails("rsvar_share_tails", model => model.Shares);
        FattestTails("rsvar_bond_tails", model => model.Bonds);
        BondVariance();
        Ranges();
    }

    private void Percentiles()
    {
        var manyPaths = study.Options with { Paths = Math.Max(study.Options.Paths, Iaa92Paths) };
        var iaa92 = new AssetModelReturns(study.Iaa92Returns.Name, study.Iaa92, manyPaths).Shares;
        foreach (var percentile in (int[])[10, 50, 90])
        {
            var probability = percentile / 100.0;
            RandomWalkPercentile(Invariant($"random_walk.p{percentile}"), probability);
            Iaa92Percentile(Invariant($"iaa92.p{percentile}"), probability, iaa92);
            RsvarPercentile(Invariant($"rsvar.p{percentile}"), probability);
        }
    }

    private void RandomWalkPercentile(string key, double probability)
    {
        var volatility = study.RandomWalk.Return(Series.AustralianShares).Volatility;
        var onPrintedMean = ledger.Published("share_mean") + (Normal.InvCDF(0, 1, probability) * volatility);
        var note = $"With a mean of 12%. The attachment's 20% would give {Percent(onPrintedMean)}.";
        ledger.Compare(key, study.RandomWalkReturns.Shares.Quantile(probability), Basis.Inferred, note);
    }

    private void Iaa92Percentile(string key, double probability, Distribution shares)
    {
        var quantile = shares.Quantile(probability);
        var errorOnAThousand = quantile.StandardError * Math.Sqrt(shares.Count / 1000.0);
        var note = Invariant(
            $"On {shares.Count:N0} paths, with starting yields drawn from their long-run distribution."
        );
        var cause = Cause.Conjecture(
            $"the paper's own sampling error. It gives no path count, "
                + $"and 1,000 paths would have a standard error of about {Percent(errorOnAThousand)}."
        );
        ledger.Compare(key, quantile, Basis.Inferred, note, cause);
    }

    private void RsvarPercentile(string key, double probability)
    {
        var calm = study.RegimeSwitching.Calm.SharePriceGrowth;
        var oneQuarter = calm.Mean + (Normal.InvCDF(0, 1, probability) * calm.Volatility);
        var annualised = Math.Exp(4 * oneQuarter) - 1;
        var cause = Cause.Conjecture(
            $"the paper annualised one quarter and did not add four. "
                + $"One calm quarter, compounded four times, gives {Percent(annualised)}."
        );
        ledger.Compare(key, study.RsvarReturns.Shares.Quantile(probability), Basis.Stated, cause: cause);
    }

    private void ShareMean()
    {
        var walk = study.RandomWalk;
        var premium = walk.Return(Series.AustralianShares).Mean - walk.Return(Series.AustralianBonds).Mean;
        ledger.Input("equity_premium", premium, "The mean share return was set from this premium.");

        var misprint = Cause.Shown(
            "a misprint in the text that we worked from. Paragraph 3.5 makes the mean 12%, "
                + "and 12% gives all three percentiles of paragraph 3.31, which 20% misses by eight points."
        );
        ledger.Compare("share_mean", study.RandomWalkReturns.Shares.Mean, Basis.Inferred, cause: misprint);
    }

    private void DividendYield()
    {
        var yield = study.Iaa92.Shares.Yield;
        var lognormalMean = yield.Median * Math.Exp(Math.Pow(yield.LongRunDeviation, 2) / 2);
        var cause = Cause.Conjecture(
            "paragraph 3.14 quotes the yield before tax, or property's. "
                + "The attachment's median for shares is 5.1% after tax."
        );
        ledger.Compare("dividend_yield", lognormalMean, Basis.Stated, cause: cause);
    }

    private void FallIn1987()
    {
        var then = ChanceOfFall(Iaa92Model.September1987);
        var usually = ChanceOfFall(study.Iaa92);
        var note =
            $"The chance of a fall within a year is {Percent(then)}, against {Percent(usually)} in a typical year.";
        ledger.Finding("fall_in_1987", then > 0.5, Basis.Stated, note);
    }

    private double ChanceOfFall(Iaa92Model model)
    {
        var priceGrowth = model.Simulate(years: 1, study.Options).Fan(Series.SharePrices).At(1);
        return priceGrowth.Probability(growth => growth < 0).Value;
    }

    private void Regimes()
    {
        var model = study.RegimeSwitching;
        var calm = model.Calm.SharePriceGrowth;
        var turbulent = model.Turbulent.SharePriceGrowth;
        var calmIsUsual = model.TurbulentShare < 0.5;
        var calmIsKinder = calm.Mean > 0 && turbulent.Mean < 0 && calm.Volatility < turbulent.Volatility;
        var note = $"In the long run {Percent(1 - model.TurbulentShare)} of quarters are calm.";
        ledger.Finding("calm_is_usual", calmIsUsual && calmIsKinder, Basis.Stated, note);
    }

    private void Iaa92Variance()
    {
        var iaa92 = study.Iaa92Returns.Shares.StandardDeviation.Value;
        var walk = study.RandomWalkReturns.Shares.StandardDeviation.Value;
        var note = $"Standard deviations of {Percent(iaa92)} and {Percent(walk)}.";
        ledger.Finding("iaa92_varies_more", iaa92 > walk, Basis.Inferred, note);
    }

    private void FattestTails(string key, Func<AssetModelReturns, Distribution> returns)
    {
        var kurtoses = study.Models.Select(model => returns(model).Values.Kurtosis()).ToArray();
        var rsvarLeads = kurtoses[^1] == kurtoses.Max();
        var note = $"Excess kurtosis {ForEachModel}: {List(kurtoses, "0.00")}.";
        ledger.Finding(key, rsvarLeads, Basis.Inferred, note, OtherRsvar);
    }

    // The paper's figure shows a plain lead, so one that Monte Carlo error could reverse does not count.
    private void BondVariance()
    {
        AssetModelReturns[] others = [study.RandomWalkReturns, study.Iaa92Returns];
        var rival = others.Select(model => model.Bonds.StandardDeviation).MaxBy(deviation => deviation.Value);
        bool Leads(Estimate own) => own.Value - rival.Value > 4 * double.Hypot(own.StandardError, rival.StandardError);

        var fromIaa92Yield = AlmStudy.RegimeSwitchingFrom(study.Iaa92.BondYield.Median);
        var deviationThen = study.Returns("RSVAR", fromIaa92Yield).Bonds.StandardDeviation;
        var startingYield = Cause.Shown(
            $"it turns on RSVAR's starting yield, which the paper does not give. "
                + $"Ours leaves it level with IAA92; from IAA92's 11.1% it has {Percent(deviationThen.Value)}."
        );
        var cause = Leads(deviationThen) ? startingYield : OtherRsvar;

        var rsvarLeads = Leads(study.RsvarReturns.Bonds.StandardDeviation);
        var deviations = study.Models.Select(model => model.Bonds.StandardDeviation.Value);
        var note = $"Standard deviations {ForEachModel}: {List(deviations, Formats.Percent2)}.";
        ledger.Finding("rsvar_bond_variance", rsvarLeads, Basis.Inferred, note, cause);
    }

    private void Ranges()
    {
        var models = study.Models;
        var reachesLowest = models.MinBy(model => model.Shares.Quantile(0.1).Value);
        var reachesHighest = models.MaxBy(model => model.Shares.Quantile(0.9).Value);
        var rsvarIsWidest = reachesLowest == study.RsvarReturns && reachesHighest == study.RsvarReturns;
        var widths = $"Widths {ForEachModel}: {List(models.Select(model => model.Shares.Width()), Formats.Percent1)}.";
        ledger.Finding("rsvar_is_widest", rsvarIsWidest, Basis.Inferred, widths, OtherRsvar);

        var leans = List(models.Select(model => Lean(model.Shares)), "0.000");
        var note = $"The reach above the median less that below, over the width, {ForEachModel}: {leans}.";
        ledger.Finding("iaa92_leans_up", Lean(study.Iaa92Returns.Shares) > 0, Basis.Inferred, note);

        var walkLeansLeast = models.MinBy(model => Math.Abs(Lean(model.Shares))) == study.RandomWalkReturns;
        ledger.Finding("random_walk_symmetric", walkLeansLeast, Basis.Inferred, note, OtherRsvar);
    }
}

using Supa.Data;
using Supa.Economy;
using Supa.Insurance;
using Supa.Papers;
using Supa.Simulation;

namespace Supa.Tests;

public class AlmStudyTests
{
    [Fact]
    public void The_attachments_mean_moves_every_percentile_by_eight_points_and_withdraws_the_verdicts()
    {
        var ledger = new AlmStudy(new() { ShareMean = 0.2, Paths = 5000 }).Ledger;

        // 20% ± 1.2816 × 24%.
        Expect.WithinError(-0.1076, ledger["random_walk.p10"].Computed!.Value);
        Expect.WithinError(0.5076, ledger["random_walk.p90"].Computed!.Value);
        Assert.All(ledger.Rows, row => Assert.Null(row.Verdict));
    }

    [Fact]
    public void Companies_rebuilt_with_their_default_values_are_still_the_papers_assumptions()
    {
        var general = new GeneralInsurer { LongTailDuration = 4 };
        var life = new LifeCompany { Account = new() { Crediting = new() } };

        Assert.Equal(new AlmAssumptions(), new AlmAssumptions { GeneralInsurer = general, LifeCompany = life });
    }

    [Fact]
    public void The_sweeps_go_by_quarters_and_warn_of_nothing_by_default()
    {
        var study = new AlmStudy(new() { Paths = 300 });

        Assert.Equal([0, 0.25, 0.5, 0.75, 1, 1.25, 1.5], Insurers(study.MoreShares).Select(one => one.SharesHeld));
        Assert.Equal([0, 0.25, 0.5, 0.75, 1], Insurers(study.MoreCash).Select(one => one.BondsMovedToCash));
        Assert.All(Insurers(study.MoreCash), one => Assert.Equal(1, one.SharesHeld));
        Assert.Empty(study.MoreCash.ToTable().Warnings);
        Assert.Same(study.RandomWalk, study.MoreCash.Cases[0].Outcome.Economy);
    }

    [Fact]
    public void Each_sweep_warns_of_the_holdings_that_it_replaces()
    {
        var own = new GeneralInsurer { SharesHeld = 0.3, BondsMovedToCash = 0.2 };
        var study = new AlmStudy(new() { Paths = 300, GeneralInsurer = own });
        var plain = new AlmStudy(new() { Paths = 300 });

        Assert.Contains("shares, 30%, is replaced", Assert.Single(study.MoreShares.ToTable().Warnings));
        Assert.All(Insurers(study.MoreShares), one => Assert.Equal(0.2, one.BondsMovedToCash));
        Assert.Collection(
            study.MoreCash.ToTable().Warnings,
            warning => Assert.Contains("shares, 30%, is replaced", warning),
            warning => Assert.Contains("cash, 20%, is replaced", warning)
        );
        Assert.Equal(plain.MoreCash.Cases[1].Outcome.Profit.Values, study.MoreCash.Cases[1].Outcome.Profit.Values);
        Assert.Empty(study.Run(own).Warnings);
    }

    [Fact]
    public void The_ledger_warns_of_every_setting_that_its_comparisons_replace()
    {
        var general = new GeneralInsurer
        {
            SharesHeld = 0.3,
            BondsMovedToCash = 0.2,
            Put = new() { Strike = 0.9 },
        };
        var life = new LifeCompany { Variation = Variation.Investments | Variation.Claims };
        var study = new AlmStudy(
            new()
            {
                Paths = 300,
                GeneralInsurer = general,
                LifeCompany = life,
            }
        );

        string[] phrases = ["no verdicts", "holding of shares", "moved to cash", "own put", "switched off"];
        Assert.Equal(phrases.Length, study.Ledger.Warnings.Count);
        Assert.All(phrases.Zip(study.Ledger.Warnings), pair => Assert.Contains(pair.First, pair.Second));
        Assert.Contains("switched off", Assert.Single(study.LifeRanges().Warnings));
    }

    [Fact]
    public void An_economys_warnings_reach_the_table_of_percentiles()
    {
        var study = new AlmStudy(new() { Paths = 300 });
        var doubtful = study.Returns("Doubtful", WarnedEconomy.Of(study.Iaa92, ["Take care."]));

        var table = study.SharePercentiles(doubtful);

        Assert.Equal(4, table.RowCount);
        Assert.Equal([.. study.RegimeSwitching.Warnings, "Take care."], table.Warnings);
    }

    [Fact]
    public void A_years_returns_are_effective()
    {
        var economy = FixedEconomy.FromYearlyRates(prices: 0.02, wages: 0.03, returns: 0.07);

        var returns = new AssetModelReturns("Fixed", economy, new(Paths: 3, Seed: 1));

        Assert.Equal(0.07, returns.Shares.Mean.Value, 1e-12);
        Assert.Equal(0.07, returns.Bonds.Mean.Value, 1e-12);
        Assert.Equal(0, returns.Difference.Mean.Value, 1e-12);
    }

    [Fact]
    public void A_years_returns_record_their_run_and_their_economy()
    {
        var options = new RunOptions(Paths: 300, Seed: 5);
        var walk = RandomWalkModel.Published;
        var nudged = walk.WithReturn(Series.AustralianShares, mean: 0.1200001);
        IReadOnlyDictionary<string, string> Recorded(IEconomy economy) =>
            new AssetModelReturns("A", economy, options).Record.Assumptions;

        var fitted = new AssetModelReturns("SUPA", Calibrations.Supa, options).Record;

        Assert.Equal((300, 5), (fitted.Paths, fitted.Seed));
        Assert.Equal(Calibrations.Supa.Fit.Sources, fitted.Sources);
        Assert.NotEqual(Recorded(walk), Recorded(nudged));
        Assert.Equal(Recorded(walk), Recorded(WarnedEconomy.Of(walk, ["Take care."])));
    }

    private static IEnumerable<GeneralInsurer> Insurers(InsurerComparison sweep) =>
        sweep.Cases.Select(one => (GeneralInsurer)one.Outcome.Insurer);
}

using System.Collections.Concurrent;
using Supa.Data;
using Supa.Economy;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Tests;

/// <summary>An insurer's result never changes, and its record tells how to repeat it.</summary>
public class FinishedResultTests
{
    private static readonly RandomWalkModel Walk = RandomWalkModel.Published;
    private static readonly RunOptions OnePath = new(Paths: 1, Seed: 1);
    private static readonly LifeCompany Company = new() { Account = new() { OpeningReturn = 0.07 } };

    [Fact]
    public void A_token_stops_a_run_but_not_a_look_at_a_finished_one()
    {
        using var stop = new CancellationTokenSource();
        var progress = new ProgressLog();
        var options = new RunOptions(Paths: 512, Seed: 1) { Cancellation = stop.Token, Progress = progress };
        var outcome = new LifeCompany().Simulate(new CreditingStrategy(), Walk, years: 2, options);

        stop.Cancel();

        Assert.Equal(512, outcome.Company.Surplus.At(2).Count);
        Assert.Equal([0.5, 1], progress.Order());
        Assert.Throws<OperationCanceledException>(() =>
            Company.Simulate(new CreditingStrategy(), Walk, years: 2, options)
        );
    }

    [Fact]
    public void A_replay_notices_a_change_that_dividends_have_wiped_out_by_the_last_year()
    {
        var steady = FixedEconomy.FromYearlyRates(0, 0, 0.05);
        var economy = new OwnEconomy(steady);
        var outcome = new GeneralInsurer { SharesHeld = 1 }.Simulate(economy, years: 3, paths: 10);
        var table = outcome.ToTable().ToString();

        economy.Inner = steady.WithCrash(year: 1, fall: 0.01).WithFixed((Series.GdpGrowth, 0.02));

        Expect.Refusal(() => outcome.Surplus, "cannot be replayed");
        Assert.Equal(table, outcome.ToTable().ToString());
    }

    [Fact]
    public void A_comparison_keeps_its_own_list()
    {
        var outcome = Company.Simulate(Walk, paths: 1);
        (string, InsurerOutcome)[] cases = [("Mine", outcome)];
        var comparison = InsurerComparison.Of("Title", cases);

        cases[0] = ("Changed", outcome);

        Assert.Equal("Mine", comparison.Cases[0].Name);
        Assert.False(comparison.Cases is Array);
        Expect.Refusal(() => InsurerComparison.Of("Title", ("Mine", null!)), "An item of 'cases'");
        Expect.Refusal(() => InsurerComparison.Of("Title"), "nothing to compare");
    }

    [Fact]
    public void Changing_any_input_changes_an_insurers_record()
    {
        var insurer = new GeneralInsurer();
        AssertAllDiffer(
            Of(insurer),
            Of(insurer with { Variation = Variation.All }),
            Of(insurer with { TaxRate = 1e-12 }),
            Of(insurer with { Put = new() { Strike = 0.9 } }),
            Of(
                insurer with
                {
                    Put = new() { Strike = 0.9, Volatility = 0.2 },
                }
            ),
            Of(insurer with { LongTail = insurer.LongTail with { LossRatio = 0.8 } }),
            Of(insurer with { BalanceSheet = insurer.BalanceSheet with { Assets = 701, ShortTailClaims = 31 } }),
            Of(Company),
            Of(Company with { Term = new() { Lapses = new(0.12, 0.01) } }),
            Of(Company with { Linked = new() { Assets = AssetMix.Of(cash: 1) } }),
            Of(Company with { Linked = new() { Assets = AssetMix.Of(cash: 1).WithFee(0.01) } }),
            insurer.Simulate(Walk.WithReturn(Series.Cash, volatility: 0.01), years: 2, OnePath).Record,
            insurer.Simulate(Walk, years: 3, OnePath).Record,
            insurer.Simulate(Walk, years: 2, OnePath with { Paths = 2 }).Record,
            insurer.Simulate(Walk, years: 2, OnePath with { Seed = 2 }).Record,
            Company.Simulate(new CreditingStrategy { Guarantee = null }, Walk, years: 2, OnePath).Record
        );

        static RunRecord Of(Insurer insurer) => insurer.Simulate(Walk, years: 2, OnePath).Record;
    }

    [Fact]
    public void Changing_any_input_changes_an_annuity_books_record()
    {
        var book = new AnnuityBook { Year = 2020, Age = 108 };
        var rate = InterestRate.Effective(0.04);
        var males = Calibrations.LeeCarter(Sex.Male);
        AssertAllDiffer(
            book.Simulate(rate, Walk, males, OnePath).Record,
            (book with { BondDuration = 3 }).Simulate(rate, Walk, males, OnePath).Record,
            book.Simulate(InterestRate.Effective(0.04 + 1e-12), Walk, males, OnePath).Record,
            book.Simulate(new OwnCurve(0.9), Walk, males, OnePath).Record,
            book.Simulate(new OwnCurve(0.8), Walk, males, OnePath).Record,
            book.Simulate(rate, Iaa92Model.Published, males, OnePath).Record,
            book.Simulate(rate, Walk, Calibrations.LeeCarter(Sex.Female), OnePath).Record,
            book.Simulate(rate, Walk, males, OnePath with { Seed = 2 }).Record
        );
    }

    [Fact]
    public void An_annuity_books_record_has_the_files_of_its_curve_economy_and_mortality()
    {
        var curve = Calibrations.AustralianCurve;
        IEconomy economy = Calibrations.Supa;
        IMortality males = Calibrations.LeeCarter(Sex.Male);

        var record = new AnnuityBook { Year = 2020, Age = 108 }
            .Simulate(curve, economy, males, OnePath)
            .Record;

        DataSource[] files = [curve.Calibration.Sources[0], economy.Sources[0], males.Sources[0]];
        Assert.All(files, file => Assert.Contains(file, record.Sources));
    }

    private static void AssertAllDiffer(params RunRecord[] records) =>
        Assert.Distinct(
            records.Select(record => $"{record.Paths} {record.Seed} {string.Join('\n', record.Assumptions)}")
        );

    private sealed class ProgressLog : ConcurrentQueue<double>, IProgress<double>
    {
        public void Report(double value) => Enqueue(value);
    }

    private sealed class OwnCurve(double yearlyFactor) : IDiscount
    {
        public double Discount(double term) => Math.Pow(yearlyFactor, term);
    }
}

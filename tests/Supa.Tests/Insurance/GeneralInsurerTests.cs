using CsCheck;
using MathNet.Numerics.Distributions;
using Supa.Data;
using Supa.Economy;
using Supa.Insurance;
using Supa.Simulation;

namespace Supa.Tests;

public class GeneralInsurerTests
{
    // Underwriting: 300 × (1 − 0.715 − 0.30) + 120 × (1 − 0.83 − 0.15).
    private const double Underwriting = -2.1;

    private static readonly RandomWalkModel Walk = RandomWalkModel.Published;
    private static readonly GeneralInsurer Insurer = new();

    // On the random walk the return on equity is linear in three normal returns. The claims are three quarters bond
    // index and one quarter cash.
    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0)]
    [InlineData(1.5, 0)]
    [InlineData(1, 1)]
    [InlineData(1.5, 0.5)]
    public void Return_on_equity_and_beta_have_their_closed_forms(double shares, double moved)
    {
        var unmatched = 3.6 - ((3.6 - Math.Max(0, shares - 1)) * (1 - moved));
        var e = shares * 0.24;
        var b = -0.75 * unmatched * 0.046;
        var c = (3.4 - shares + (0.75 * unmatched)) * 0.018;
        var mean =
            (Underwriting / 100) + (3.4 * 0.059) + (shares * (0.12 - 0.059)) - (0.75 * unmatched * (0.065 - 0.059));
        var deviation = Math.Sqrt(
            (e * e) + (b * b) + (c * c) + (2 * ((0.42 * e * b) + (0.05 * e * c) + (0.05 * b * c)))
        );

        var outcome = (Insurer with { SharesHeld = shares, BondsMovedToCash = moved }).Simulate(Walk, paths: 30_000);
        outcome.ReturnOnEquity.HasMoments(mean, deviation);
        Expect.WithinError((e + (0.42 * b) + (0.05 * c)) / 0.24, outcome.Beta);
        Expect.WithinError(
            Normal.CDF(mean, deviation, 0),
            outcome.LossProbability with
            {
                StandardError = Math.Max(outcome.LossProbability.StandardError, 1e-4),
            }
        );
    }

    [Fact]
    public void Claims_are_marked_to_the_economys_yields()
    {
        // A flat curve falls from 10% to 8%, so the 360 of claims due in four years become 360 × 1.1⁴ / 1.08³.
        var falling = Iaa92Model.Published with
        {
            BondYield = new(0.08, 0, 0),
            CashMargin = 0,
            CashVolatility = 0,
            StartingState = new(0.05, 0.05, 0.1, 0.1),
        };
        double LongTail(double moved) =>
            (Insurer with { BondsMovedToCash = moved })
                .Simulate(falling, paths: 1)
                .ProfitOf(ProfitSource.LongTail)
                .Values[0];
        Assert.Equal(2.4 + 6, LongTail(0), 1e-10);
        Assert.Equal(2.4 + 42 - (360 * ((Math.Pow(1.1, 4) / Math.Pow(1.08, 3)) - 1)), LongTail(1), 1e-10);
    }

    [Fact]
    public void On_any_economy_the_parts_add_up_and_matched_claims_carry_no_rate_risk()
    {
        var switching = RegimeSwitchingModel.Published with { DividendYield = 0.04, CashMargin = 0 };
        IEconomy[] economies = [Walk, Iaa92Model.Published, switching, Calibrations.Supa];
        foreach (
            var (model, shares, duration) in Gen.Select(Gen.Int[0, 3], Gen.Double[0, 1], Gen.Double[1, 30]).Cases(40)
        )
        {
            var insurer = Insurer with { SharesHeld = shares, LongTailDuration = duration };
            var outcome = insurer.Simulate(economies[model], paths: 20);
            for (var path = 0; path < 20; path++)
            {
                var profit = outcome.Profit.Values[path];
                var cashIncome = (340 - (100 * shares)) * outcome.CashReturn.Values[path];
                var shareIncome = 100 * shares * outcome.ShareReturn.Values[path];
                Assert.Equal(outcome.Sources.Sum(source => outcome.ProfitOf(source).Values[path]), profit, 1e-10);
                Assert.Equal(Underwriting + cashIncome + shareIncome, profit, 1e-9);
            }
        }
    }

    // Of 700 in assets, 150 are in shares, 310 in bonds that earn 5.5%, and 240 in cash.
    [Fact]
    public void The_return_on_assets_weighs_each_holding_and_a_steady_market_gives_no_beta()
    {
        var economy = FixedEconomy.FromYearlyRates(
            (Series.Cash, 0.04),
            (Series.AustralianBonds, 0.06),
            (Series.AustralianShares, -0.02)
        );
        var outcome = (Insurer with { SharesHeld = 1.5 }).Simulate(economy, paths: 3);

        Assert.Equal(((150 * -0.02) + (310 * 0.055) + (240 * 0.04)) / 700, outcome.AssetReturn.Mean.Value, 1e-12);
        Assert.Equal(double.NaN, outcome.Beta.Value);

        // The return on equity is 1.75%: a profit, but less than cash.
        Assert.Equal((0, 1), (outcome.LossProbability.Value, outcome.BelowCashProbability.Value));
    }

    // Where the scatter is even, White's error is the usual one: the residuals' deviation over that of shares, over √n.
    [Fact]
    public void Betas_error_is_that_of_a_regression_slope()
    {
        var steadyCash = Walk.WithReturn(Series.Cash, volatility: 0);
        var beta = (Insurer with { SharesHeld = 1, Variation = Variation.All })
            .Simulate(steadyCash, paths: 40_000)
            .Beta;

        var claimsDeviation = Math.Sqrt(Math.Pow(214.5 * 0.07, 2) + Math.Pow(99.6 * 0.15, 2) + Math.Pow(360 * 0.04, 2));
        Assert.Equal(1, beta.StandardError / (claimsDeviation / 100 / 0.24 / 200), 0.04);
    }

    [Fact]
    public void Claims_variability_adds_its_variance_and_no_bias()
    {
        var calm = (Insurer with { Variation = Variation.None }).Simulate(Walk, paths: 10).Profit;
        Assert.Equal(0, calm.StandardDeviation.Value);
        Assert.Equal(Underwriting + (340 * 0.059), calm.Mean.Value, 4 * 340 * 0.018 / Math.Sqrt(Pilot.Paths));
        (Insurer with { Variation = Variation.Claims })
            .Simulate(Walk, paths: 30_000)
            .Profit.HasMoments(
                calm.Mean.Value,
                Math.Sqrt(Math.Pow(214.5 * 0.07, 2) + Math.Pow(99.6 * 0.15, 2) + Math.Pow(360 * 0.04, 2))
            );
    }

    [Fact]
    public void Losses_earn_no_interest_wait_for_tax_relief_and_end_in_ruin()
    {
        // With returns of 5%, profit is 17 + 2.4 − 60 at first, and each dollar lost costs five cents a year after
        // that.
        var economy = FixedEconomy.FromYearlyRates(0, 0, 0.05);
        var losing = (Insurer with { ShortTail = new(300, 0.9, 0.3, 0), TaxRate = 0.3 }).Simulate(
            economy,
            years: 4,
            paths: 10
        );
        double Surplus(int year) => 100 - (40.6 * (Math.Pow(1.05, year) - 1) / 0.05);
        Assert.Equal([.. Enumerable.Range(1, 4).Select(Surplus)], losing.Surplus.Means(), (a, b) =>
            Math.Abs(a - b) < 1e-9
        );
        Assert.Equal([0, 0, 1, 1], Enumerable.Range(1, 4).Select(year => losing.RuinProbability(year).Value));
        Assert.Equal(100 - (Surplus(4) / Math.Pow(1.05, 4)), losing.CapitalFor(1).Value, 1e-9);

        var earning = (Insurer with { TaxRate = 0.3, PayoutShare = 0.5 }).Simulate(economy, years: 2, paths: 1);
        Assert.Equal(14.9 * 0.7, earning.Profit.Mean.Value, 1e-10);
        Assert.Equal(100 + 5.215 + (0.7 * (14.9 + (5.215 * 0.05))), earning.Surplus.Means()[1], 1e-10);
    }

    [Fact]
    public void A_loss_is_set_against_the_next_years_profit()
    {
        var risky = Insurer with { SharesHeld = 1.5, PayoutShare = 0 };
        var gross = risky.Simulate(Walk, 2, 200).Surplus;
        var net = (risky with { TaxRate = 0.3 }).Simulate(Walk, 2, 200).Surplus;
        var recovered = Enumerable
            .Range(0, 200)
            .Where(path => gross.At(1).Values[path] < 100 && gross.At(2).Values[path] > 100)
            .ToArray();
        Assert.NotEmpty(recovered);
        Assert.All(recovered, path =>
            Assert.Equal(100 + (0.7 * (gross.At(2).Values[path] - 100)), net.At(2).Values[path], 1e-9)
        );
    }

    [Fact]
    public void The_capital_found_gives_the_chance_of_ruin_asked_for()
    {
        var risky = Insurer with { SharesHeld = 1, Variation = Variation.All, PayoutShare = 0, MinimumSurplus = 70 };
        var capital = risky.Simulate(Walk, 5, 10_000).CapitalFor(0.01).Value;
        var raised = risky with
        {
            SharesHeld = 100 / capital,
            BalanceSheet = BalanceSheet.Published with { ShareholdersFunds = capital, Assets = 600 + capital },
        };
        Assert.True(capital > 100);
        Assert.Equal(0.01, raised.Simulate(Walk, 5, 10_000).RuinProbability().Value, 1e-12);
    }

    [Fact]
    public void A_put_has_the_textbook_price_and_floors_the_return()
    {
        // Hull, Options, Futures and Other Derivatives: S = 42, K = 40, r = 10%, σ = 20% and half a year give 0.81.
        // Time is folded into r and σ.
        Assert.Equal(
            0.81,
            42
                * new ProtectivePut
                {
                    Strike = 40 / 42.0,
                    InterestRate = Math.Exp(0.05) - 1,
                    Volatility = 0.2 * Math.Sqrt(0.5),
                }.Price,
            0.005
        );

        var put = new ProtectivePut { Strike = 0.9 };
        var outcome = (Insurer with { SharesHeld = 1, Put = put }).Simulate(Walk, paths: 100);
        Assert.Contains(outcome.ShareReturn.Values, value => value < -0.1);
        for (var path = 0; path < 100; path++)
        {
            var floored = Math.Max(outcome.ShareReturn.Values[path], -0.1);
            var cost = put.Price * (1 + outcome.CashReturn.Values[path]);
            Assert.Equal(100 * (floored - cost), outcome.ProfitOf(ProfitSource.ShareholdersFunds).Values[path], 1e-10);
        }
    }

    [Fact]
    public void The_frontier_drops_a_strategy_that_is_beaten_on_both_counts()
    {
        (string, InsurerOutcome) Case(string name, double shares, double moved) =>
            (name, (Insurer with { SharesHeld = shares, BondsMovedToCash = moved }).Simulate(Walk, paths: 5000));
        var comparison = InsurerComparison.Of(
            "Strategies",
            Case("Shares", 1, 0),
            Case("Cash", 0, 1),
            Case("Matched", 0, 0)
        );
        Assert.Equal(["Matched", "Shares"], comparison.Frontier().Cases.Select(one => one.Name));
        Assert.Equal("Cash", comparison.Frontier(outcome => outcome.AssetReturn.StandardDeviation).Cases[0].Name);
    }

    [Fact]
    public void Results_depend_on_neither_the_thread_count_nor_the_size_of_the_run()
    {
        Insurer[] insurers =
        [
            Insurer with
            {
                SharesHeld = 1,
                Variation = Variation.All,
            },
            new LifeCompany { Variation = Variation.Claims | Variation.Lapses },
        ];
        foreach (var insurer in insurers)
        {
            Assert.Equal(
                insurer.Simulate(Iaa92Model.Published, 3, new RunOptions(300, 4) { Threads = 1 }).Surplus.At(3).Values,
                insurer
                    .Simulate(Iaa92Model.Published, 3, new RunOptions(900, 4) { Threads = 3 })
                    .Surplus.At(3)
                    .Values.Take(300)
            );
        }
    }

    [Fact]
    public void Bad_input_is_refused_with_the_cause()
    {
        Expect.Refusal(
            () => (Insurer with { BalanceSheet = BalanceSheet.Published with { LongTailClaims = 400 } }).Simulate(Walk),
            "does not balance",
            "700",
            "740"
        );
        Expect.Refusal(
            () => Insurer.Simulate(RegimeSwitchingModel.Published),
            "needs australian_shares, cash",
            "RSVAR"
        );
        Expect.Refusal(
            () => Insurer.Simulate(FixedEconomy.FromYearlyRates((Series.Cash, 0.03), (Series.AustralianShares, 0.08))),
            "needs australian_bonds"
        );
        Expect.Refusal(() => (Insurer with { SharesHeld = 150 }).Simulate(Walk), "at most 4.6", "1.5 for 150%");
        Expect.Refusal(() => Insurer with { TaxRate = 30 }, "tax rate");
        Expect.Refusal(() => Insurer.Simulate(Walk, years: 0), "number of years");
        Expect.Refusal(() => Insurer.Simulate(Walk, paths: 1000).CapitalFor(0.001), "fewer than 10", "more paths");
        Expect.Refusal(
            () => Insurer.Simulate(Walk, paths: 1).ProfitOf(ProfitSource.TermInsurance),
            "no part TermInsurance"
        );
    }
}

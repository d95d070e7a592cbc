using MathNet.Numerics.Distributions;
using Supa.Data;
using Supa.Economy;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Tests;

public class AnnuityBookTests
{
    private static readonly InterestRate Curve = InterestRate.Effective(0.04);
    private static readonly IEconomy Calm = FixedEconomy.FromYearlyRates(0, 0, 0.04);
    private static readonly LeeCarter Males = Calibrations.LeeCarter(Sex.Male);
    private static readonly LifeTable Table = Males.CohortTable(65, 2012);
    private static readonly AnnuityBook Book = new() { Year = 2012 };

    [Fact]
    public void On_a_fixed_table_the_value_and_the_risk_are_those_of_independent_annuities()
    {
        // A life that survives exactly k years is paid an annuity certain for k.
        static double Chance(int k) => Table.Survival(65, k) - Table.Survival(65, k + 1);
        static double Certain(int k) =>
            0.02 * Enumerable.Range(1, k).Sum(t => Math.Pow(1.02, t - 1) / Math.Pow(1.04, t));
        var lives = Enumerable.Range(0, 46).Select(k => (Chance: Chance(k), Value: Certain(k))).ToArray();
        var mean = lives.Sum(life => life.Chance * life.Value);
        var variance = lives.Sum(life => life.Chance * Math.Pow(life.Value - mean, 2));
        foreach (var count in new[] { 1, 300, 100_000 })
        {
            var outcome = (Book with { Lives = count, Escalation = 0.02 }).Simulate(Curve, Calm, Table, paths: 10_000);
            Assert.Equal(1, outcome.BestEstimate / (count * mean), 1e-10);
            outcome.Loss.HasMoments(0, Math.Sqrt(count * variance));
            Assert.All([AnnuityRisk.InterestRates, AnnuityRisk.Shares, AnnuityRisk.LongevityTrend], risk =>
                Assert.Equal(0, outcome.StandAloneCapital(risk).Value, 1e-7)
            );
        }
    }

    [Theory]
    [InlineData(30, 0.1)]
    [InlineData(250, 0.1)]
    [InlineData(40, 0.7)]
    public void A_years_deaths_are_binomial(int lives, double q)
    {
        var table = LifeTable.FromDeathProbabilities("One year", 65, [q, 1]);
        var loss = (Book with { Lives = lives, Payment = 1e6 })
            .Simulate(InterestRate.Zero, Calm, table, paths: 40_000)
            .Loss;
        foreach (var z in new[] { -1.7, 0, 2.5 })
        {
            var deaths = Math.Round((lives * q) + (z * Math.Sqrt(lives * q * (1 - q))));
            Expect.WithinError(
                Binomial.CDF(q, lives, deaths),
                loss.Probability(value => (lives * q) - value < deaths + 0.5)
            );
        }
    }

    [Fact]
    public void Capital_for_rates_is_the_textbook_shift_on_the_unmatched_payment()
    {
        // Everyone lives to be paid once a year for eleven years, and the bonds mature at the end of the first.
        var certain = LifeTable.FromDeathProbabilities("Certain", 65, [.. Enumerable.Repeat(0.0, 11), 1]);
        var economy = Iaa92Model.Published with
        {
            BondYield = new(0.05, 0, 0.2),
            CashMargin = 0,
            CashVolatility = 0,
            StartingState = new(0.05, 0.05, 0.05, 0.05),
        };
        var fall = 0.05 * (Math.Exp(0.02) - Math.Exp(0.2 * Normal.InvCDF(0, 1, 0.005)));
        var exact = Enumerable.Range(1, 11).Sum(t => 200 * Curve.Discount(t) * (Math.Exp(fall * (t - 1)) - 1));
        var unmatched = Book with { SharesHeld = 0, BondDuration = 1 };
        Expect.WithinError(exact, unmatched.Simulate(Curve, economy, certain, paths: 20_000).Capital());
        Assert.Equal(
            0,
            (unmatched with { BondDuration = null }).Simulate(Curve, economy, certain, paths: 2000).Capital().Value,
            1e-9
        );
    }

    // Without yields, the bond index's log return over cash implies a parallel move: that return over four years.
    [Fact]
    public void A_fall_in_rates_costs_the_payments_more_than_shorter_bonds_gain()
    {
        double[] bondLogReturns = [0.08, -0.08];
        Series[] series = [Series.Cash, Series.AustralianShares, Series.AustralianBonds];
        var economy = new ScenarioSet("Two moves", series, paths: 2, horizon: 1, Value, sources: [], warnings: []);
        var fivePayments = LifeTable.FromDeathProbabilities("Five payments", 65, [0, 0, 0, 0, 0, 1]);
        var book = Book with { Lives = 1, Payment = 1e6, SharesHeld = 0.2 };

        var onPayments = Enumerable.Range(0, 5).Sum(term => Math.Exp(0.02 * term) - 1);
        Assert.Equal(onPayments - (4 * (Math.Exp(0.02) - 1)), FirstLoss(book with { BondDuration = 2 }), 1e-12);
        Assert.Equal(0.2 * onPayments, FirstLoss(book), 1e-12);

        double Value(Series one, int path, int year) => one == Series.AustralianBonds ? bondLogReturns[path] : 0;

        double FirstLoss(AnnuityBook book) =>
            book.Simulate(InterestRate.Zero, economy, fivePayments, paths: 2).Loss.Values[0];
    }

    [Fact]
    public void A_share_of_capital_is_a_sources_mean_loss_near_the_whole_quantile()
    {
        var outcome = (Book with { Age = 100 }).Simulate(Curve, RandomWalkModel.Published, Males, paths: 1000);

        // Between the 85th and 95th percentiles of 1,000 paths lie the 851st to the 950th.
        var whole = outcome.Loss.Values;
        var near = Enumerable.Range(0, 1000).OrderBy(path => whole[path]).Take(850..950).ToArray();
        var share = near.Sum(path => outcome.LossFrom(AnnuityRisk.Shares).Values[path]) / near.Sum(path => whole[path]);
        Assert.Equal(share * outcome.Capital(0.9).Value, outcome.AllocatedCapital(AnnuityRisk.Shares, 0.9).Value, 1e-9);
    }

    [Fact]
    public void Capital_for_shares_is_their_normal_quantile()
    {
        var outcome = Book.Simulate(
            Curve,
            RandomWalkModel.Published.WithReturn(Series.Cash, volatility: 0),
            Table,
            paths: 20_000
        );
        Expect.WithinError(
            0.1 * outcome.BestEstimate * (0.059 - 0.12 + (0.24 * Normal.InvCDF(0, 1, 0.995))) / 1.059,
            outcome.StandAloneCapital(AnnuityRisk.Shares)
        );
    }

    [Fact]
    public void The_shares_add_up_and_pooling_removes_chance_but_not_the_trend()
    {
        AnnuityBookOutcome Run(int lives) =>
            (Book with { Lives = lives, BondDuration = 6 }).Simulate(Curve, Calibrations.Supa, Males, paths: 10_000);
        var small = Run(1000);
        var large = Run(100_000);
        var risks = Enum.GetValues<AnnuityRisk>();
        double Ratio(AnnuityRisk risk) =>
            large.LossFrom(risk).StandardDeviation.Value / small.LossFrom(risk).StandardDeviation.Value;

        Assert.Equal(large.Capital().Value, risks.Sum(risk => large.AllocatedCapital(risk).Value), 1e-8);
        Assert.True(large.Capital().Value < risks.Sum(risk => large.StandAloneCapital(risk).Value));
        Assert.Equal(100, Ratio(AnnuityRisk.LongevityTrend), 1e-6);
        Assert.Equal(10, Ratio(AnnuityRisk.RandomDeaths), 0.4);
    }

    [Fact]
    public void Results_depend_on_neither_the_thread_count_nor_the_size_of_the_run() =>
        Assert.Equal(
            Book.Simulate(Curve, Calibrations.Supa, Males, new RunOptions(300, 2) { Threads = 1 }).Loss.Values,
            Book.Simulate(Curve, Calibrations.Supa, Males, new RunOptions(700, 2) { Threads = 3 }).Loss.Values.Take(300)
        );

    [Fact]
    public void Bad_input_is_refused_with_the_cause()
    {
        Expect.Refusal(
            () => Book.Simulate(Curve, RegimeSwitchingModel.Published, Table),
            "The annuity book needs australian_shares, cash"
        );
        Expect.Refusal(() => (Book with { Age = 110 }).Simulate(Curve, Calm, Table), "nobody aged 110");
        Expect.Refusal(() => (Book with { Age = 40 }).Simulate(Curve, Calm, Table), "not 40");
        Expect.Refusal(() => Book.Simulate(Curve, Calm, Table, paths: 1).LossFrom((AnnuityRisk)9), "no risk 9");
        Expect.Refusal(() => Book with { Lives = 0 }, "number of annuitants");
        Expect.Refusal(() => Book.Simulate(Curve, Calm, Table, paths: 100).Capital(99.5), "confidence", "0.05 for 5%");
        Expect.Refusal(() => Book.Simulate(Curve, Calm, Table, paths: 100).Capital(), "fewer than 10");
    }
}

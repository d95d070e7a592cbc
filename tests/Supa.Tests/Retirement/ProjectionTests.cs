using CsCheck;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Papers;
using Supa.Retirement;
using Supa.Simulation;
using static Supa.Tests.Households;

namespace Supa.Tests;

public class ProjectionTests
{
    private static readonly LifeTable DiesAt89 = LifeTable.FromDeathProbabilities("Certain", 0, [.. new double[89], 1]);
    private static readonly Member Saver = Member.Graduate with { Salary = 100_000, ContributionRate = 0.1 };

    [Fact]
    public void The_balance_is_the_accumulation_of_a_growing_annuity()
    {
        var cases = Gen.Select(
            Gen.Double[0.001, 0.06],
            Gen.Double[0.08, 0.12],
            Gen.Double[0, 0.15],
            Gen.Double[0, 0.005]
        );
        foreach (var (wages, returns, tax, fee) in cases.Cases(30))
        {
            var member = Saver with { ContributionsTax = tax, EarningsTax = tax, FeeRate = fee, Balance = 5000 };
            var growth = (1 + (returns * (1 - tax))) * (1 - fee);
            var accumulation = (Math.Pow(growth, 40) - Math.Pow(1 + wages, 40)) / (growth - 1 - wages);
            var expected = (5000 * Math.Pow(growth, 40)) + (10_000 * (1 - tax) * accumulation);

            var outcome = Projection.Run(member, FixedEconomy.FromYearlyRates(0.02, wages, returns), DiesAt89, 1);

            Assert.Equal(expected, outcome.NominalRetirementBalance.Mean.Value, 0.005);
            Assert.Equal(expected / Math.Pow(1.02, 40), outcome.RealBalance.At(65).Mean.Value, 0.005);
            Assert.Equal((growth / 1.02) - 1, outcome.Returns.RealReturn.Mean.Value, 1e-12);
        }
    }

    [Fact]
    public void With_no_growth_the_fund_is_simple_arithmetic()
    {
        // 35.5 full years of $10,000, less 40 fees of $100, pay 8 withdrawals of $40,000 and their fees, and $30,200 is
        // left.
        var member = Saver with { CareerBreaks = [new(30, 3), new(40, 3, 0.5)], FixedFee = 100, Withdrawal = 40_000 };
        var outcome = Projection.Run(member, FixedEconomy.FromYearlyRates(0, 0, 0), DiesAt89, 1);
        Assert.Equal(351_000, outcome.RealRetirementBalance.Mean.Value, 1e-6);
        Assert.Equal(30_200, outcome.RealBalance.At(73).Mean.Value, 1e-6);
        Assert.Equal(
            (8, 1, 17),
            (outcome.FundLength.Mean.Value, outcome.RuinProbability.Value, outcome.YearsInRuinIfRuined.Value)
        );
    }

    [Fact]
    public void Withdrawals_and_late_life_costs_follow_their_own_indexation()
    {
        var member = Saver with
        {
            Age = 65,
            Balance = 1e6,
            Withdrawal = 10_000,
            WithdrawalIndexation = Indexation.Wages,
            LateLifeCosts = [new(67, 1000) { Indexation = Indexation.Prices.Plus(0.1) }],
        };
        var balance = Projection
            .Run(member, FixedEconomy.FromYearlyRates(0.02, 0.05, 0), DiesAt89, 1)
            .NominalBalance.At(68);
        Assert.Equal(1e6 - (10_000 * (1 + 1.05 + 1.1025)) - (1000 * 1.122 * 1.122), balance.Mean.Value, 1e-6);
    }

    [Fact]
    public void Losses_are_not_taxed_and_the_mix_follows_age()
    {
        var economy = FixedEconomy.FromYearlyRates(
            (Series.PriceInflation, 0),
            (Series.AustralianShares, -0.1),
            (Series.Cash, 0.1)
        );
        var member = Saver with
        {
            Age = 63,
            Salary = 0,
            SalaryGrowth = Indexation.Fixed(0.03),
            Balance = 1000,
            EarningsTax = 0.5,
            Investment = InvestmentStrategy.GlidePath(63, AssetMix.Of(australianShares: 1), 64, AssetMix.Of(cash: 1)),
        };
        var outcome = Projection.Run(member, economy, DiesAt89, 1);
        Assert.Equal(1000 * 0.9 * 1.05, outcome.RealRetirementBalance.Mean.Value, 1e-9);
        Assert.Equal(0.5, outcome.Returns.NegativeYearProbability.Value);
    }

    [Fact]
    public void Results_depend_on_neither_threads_nor_the_size_of_the_run()
    {
        var small = Projection.Run(Member.Graduate, Calibrations.Supa, Males, new RunOptions(1001, 7) { Threads = 1 });
        var large = Projection.Run(Member.Graduate, Calibrations.Supa, Males, new RunOptions(3000, 7) { Threads = 5 });
        Assert.Equal(small.RealRetirementBalance.Values, large.RealRetirementBalance.Values.Take(1001));
        Assert.Equal(small.YearsInRuin.Values, large.YearsInRuin.Values.Take(1001));
    }

    [Fact]
    public void A_paired_difference_has_the_standard_error_that_repeated_runs_show()
    {
        var later = Member.Graduate with { RetirementAge = 66 };
        Estimate Change(int seed) =>
            OnSupa(later, 1000, seed).Against(OnSupa(Member.Graduate, 1000, seed)).RuinProbability;

        var changes = Enumerable.Range(1, 60).Select(Change).ToArray();

        var spread = Distribution.Of("change", changes.Select(change => change.Value)).StandardDeviation;
        Expect.WithinError(changes.Average(change => change.StandardError), spread);
    }

    [Fact]
    public void The_case_study_matches_an_independent_NumPy_run()
    {
        // That run's figures, to the digits recorded: old and new schedules.
        var study = new SupaStudy(new(), DataFolder.None);
        AssertMatches(study.Old, mid2025: 114_700, at65: 845_000, length: 34.4);
        AssertMatches(study.New, mid2025: 101_000, at65: 808_000, length: 32.9);

        static void AssertMatches(Outcome outcome, double mid2025, double at65, double length)
        {
            AssertNear(mid2025, rounding: 50, outcome.NominalBalance.At(36).Mean);
            AssertNear(at65, rounding: 500, outcome.RealRetirementBalance.Mean);
            AssertNear(length, rounding: 0.05, outcome.FundLength.Mean);
        }

        static void AssertNear(double expected, double rounding, Estimate actual) =>
            Assert.Equal(expected, actual.Value, rounding + (6 * actual.StandardError));
    }

    [Fact]
    public void A_changed_assumption_gives_no_verdicts()
    {
        var ledger = new SupaStudy(
            new() { Paths = 500, Member = Member.Graduate with { RetirementAge = 67 } },
            DataFolder.None
        ).Ledger;
        Assert.All(ledger.Rows, row => Assert.Null(row.Verdict));
        Assert.Contains("no verdicts", Assert.Single(ledger.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_series_that_the_economy_lacks_is_named() =>
        Expect.Refusal(
            () => Projection.Run(Saver with { Investment = AssetMix.Of(property: 1) }, Calibrations.Supa, Males),
            "needs property",
            "SUPA"
        );

    [Fact]
    public void A_fund_that_exactly_pays_its_last_withdrawal_is_not_ruined()
    {
        var outcome = Projection.Run(Retiree with { Balance = 1000, Withdrawal = 1000, DiesAt = 68 }, Still, paths: 1);
        Assert.Equal(0, outcome.RuinProbability.Value);
        Assert.True(double.IsNaN(outcome.YearsInRuinIfRuined.Value));
    }

    [Fact]
    public void Years_in_ruin_if_ruined_is_the_mean_among_the_ruined()
    {
        var outcome = OnSupa(Member.Graduate, paths: 2000);

        var amongRuined = Distribution.Of("Years", outcome.YearsInRuin.Values.Where(years => years > 0)).Mean;

        Assert.Equal(amongRuined.Value, outcome.YearsInRuinIfRuined.Value, 1e-9);
        Assert.Equal(1, outcome.YearsInRuinIfRuined.StandardError / amongRuined.StandardError, 0.01);
    }

    [Fact]
    public void The_fixed_fee_follows_prices_and_stops_at_an_empty_fund()
    {
        var economy = FixedEconomy.FromYearlyRates(0.1, 0, 0);
        var years = Projection
            .Run(Retiree with { Balance = 250, FixedFee = 100 }, economy, paths: 1)
            .Statement(0)
            .Years;
        Assert.Equal([100, 110, 40, 0], years.Take(4).Select(year => Math.Round(year.Fees, 6)));
    }
}

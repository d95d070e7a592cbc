using CsCheck;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Papers;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Tests;

public class ProjectionTests
{
    private static readonly LeeCarter Males = Calibrations.LeeCarter(Sex.Male);
    private static readonly LifeTable DiesAt89 = LifeTable.FromDeathProbabilities("Certain", 0, [.. new double[89], 1]);
    private static readonly Member Saver = Member.Graduate with { Salary = 100_000, ContributionRate = 0.1 };

    [Fact]
    public void The_balance_is_the_accumulation_of_a_growing_annuity() => Gen.Select(Gen.Double[0.001, 0.06], Gen.Double[0.08, 0.12], Gen.Double[0, 0.15], Gen.Double[0, 0.005]).Seeded().Sample(
        (wages, returns, tax, fee) =>
        {
            var member = Saver with { ContributionsTax = tax, EarningsTax = tax, FeeRate = fee, Balance = 5000 };
            var growth = (1 + (returns * (1 - tax))) * (1 - fee);
            var expected = (5000 * Math.Pow(growth, 40)) + (10_000 * (1 - tax) * (Math.Pow(growth, 40) - Math.Pow(1 + wages, 40)) / (growth - 1 - wages));
            var outcome = Projection.Run(member, FixedEconomy.FromYearlyRates(0.02, wages, returns), DiesAt89, 1);
            Assert.Equal(expected, outcome.NominalRetirementBalance.Mean.Value, 0.005);
            Assert.Equal(expected / Math.Pow(1.02, 40), outcome.RealBalance.At(65).Mean.Value, 0.005);
            Assert.Equal((growth / 1.02) - 1, outcome.Returns.RealReturn.Mean.Value, 1e-12);
        },
        iter: 30);

    [Fact]
    public void With_no_growth_the_fund_is_simple_arithmetic()
    {
        // 35.5 full years of $10,000, less 40 fees of $100, pay 8 withdrawals of $40,000 and their fees, and $30,200 is left.
        var member = Saver with { CareerBreaks = [new(30, 3), new(40, 3, 0.5)], FixedFee = 100, Withdrawal = 40_000 };
        var outcome = Projection.Run(member, FixedEconomy.FromYearlyRates(0, 0, 0), DiesAt89, 1);
        Assert.Equal(351_000, outcome.RealRetirementBalance.Mean.Value, 1e-6);
        Assert.Equal(30_200, outcome.RealBalance.At(73).Mean.Value, 1e-6);
        Assert.Equal((8, 1, 17), (outcome.FundLength.Mean.Value, outcome.RuinProbability.Value, outcome.YearsInRuinIfRuined.Value));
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
        var balance = Projection.Run(member, FixedEconomy.FromYearlyRates(0.02, 0.05, 0), DiesAt89, 1).NominalBalance.At(68);
        Assert.Equal(1e6 - (10_000 * (1 + 1.05 + 1.1025)) - (1000 * 1.122 * 1.122), balance.Mean.Value, 1e-6);
    }

    [Fact]
    public void Losses_are_not_taxed_and_the_mix_follows_age()
    {
        var economy = FixedEconomy.FromYearlyRates((Series.PriceInflation, 0), (Series.AustralianShares, -0.1), (Series.Cash, 0.1));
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
    public void The_sustainable_withdrawal_holds_ruin_to_its_target()
    {
        var withdrawal = Projection.Run(Member.Graduate, Calibrations.Supa, Males, 4000).SustainableWithdrawal(0.1);
        double Ruin(double amount) => Projection.Run(Member.Graduate with { Withdrawal = amount }, Calibrations.Supa, Males, 4000).RuinProbability.Value;
        Assert.True(Ruin(withdrawal.Value) <= 0.1 && Ruin(withdrawal.Value + 1) > 0.1);
    }

    [Fact]
    public void Results_depend_on_neither_threads_nor_the_size_of_the_run()
    {
        Outcome Run(int paths, int threads) => Projection.Run(Member.Graduate, Calibrations.Supa, Males, new RunOptions(paths, 7) { Threads = threads });
        var (small, large) = (Run(1001, 1), Run(3000, 5));
        Assert.Equal(small.RealRetirementBalance.Values, large.RealRetirementBalance.Values.Take(1001));
        Assert.Equal(small.YearsInRuin.Values, large.YearsInRuin.Values.Take(1001));
    }

    [Fact]
    public void A_paired_difference_has_the_standard_error_that_repeated_runs_show()
    {
        var changes = Enumerable.Range(1, 60).Select(seed => Projection.Run(Member.Graduate with { RetirementAge = 66 }, Calibrations.Supa, Males, 1000, seed)
            .Against(Projection.Run(Member.Graduate, Calibrations.Supa, Males, 1000, seed)).RuinProbability).ToArray();
        Expect.WithinError(changes.Average(change => change.StandardError), Distribution.Of("change", changes.Select(change => change.Value)).StandardDeviation);
    }

    [Fact]
    public void The_case_study_matches_an_independent_NumPy_run()
    {
        // That run's figures, to the digits recorded: old and new schedules.
        var study = new SupaStudy(new(), DataFolder.None);
        foreach (var (outcome, mid2025, at65, length) in new[] { (study.Old, 114_700, 845_000, 34.4), (study.New, 101_000, 808_000, 32.9) })
        {
            Assert.Equal(mid2025, outcome.NominalBalance.At(36).Mean.Value, 50 + (6 * outcome.NominalBalance.At(36).Mean.StandardError));
            Assert.Equal(at65, outcome.RealRetirementBalance.Mean.Value, 500 + (6 * outcome.RealRetirementBalance.Mean.StandardError));
            Assert.Equal(length, outcome.FundLength.Mean.Value, 0.05 + (6 * outcome.FundLength.Mean.StandardError));
        }
    }

    [Fact]
    public void A_changed_assumption_gives_no_verdicts()
    {
        var ledger = new SupaStudy(new() { Paths = 500, Member = Member.Graduate with { RetirementAge = 67 } }, DataFolder.None).Ledger;
        Assert.All(ledger.Rows, row => Assert.Null(row.Verdict));
        Assert.Contains("no verdicts", Assert.Single(ledger.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_series_that_the_economy_lacks_is_named() =>
        Expect.Refusal(() => Projection.Run(Saver with { Investment = AssetMix.Of(property: 1) }, Calibrations.Supa, Males), "needs property", "SUPA");
}

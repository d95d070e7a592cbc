using CsCheck;
using Supa.Finance;
using Supa.Simulation;

namespace Supa.Tests;

public class RiskTests
{
    private static readonly DiscreteDistribution Returns = DiscreteDistribution.Of(
        (-0.1, 0.2),
        (0.05, 0.5),
        (0.2, 0.3)
    );

    // SciPy 1.10.1: binom.sf, binom.ppf and poisson.cdf.
    [Fact]
    public void Large_counts_are_SciPys()
    {
        var deaths = DiscreteDistribution.Binomial(1_000_000, 0.01);
        Assert.Equal(0.00131926968, deaths.Probability(count => count > 10_300), 1e-10);
        Assert.Equal(10_257, deaths.Quantile(0.995));
        Assert.Equal(0.92203766546, DiscreteDistribution.Poisson(5_000).Probability(count => count <= 5_100), 1e-9);
    }

    [Fact]
    public void Certain_counts_have_one_outcome()
    {
        Assert.Equal([(0, 1)], DiscreteDistribution.Binomial(10, 0).Outcomes);
        Assert.Equal([(10, 1)], DiscreteDistribution.Binomial(10, 1).Outcomes);
        Assert.Equal([(0, 1)], DiscreteDistribution.Binomial(0, 0.3).Outcomes);
        Assert.Equal([(0, 1)], DiscreteDistribution.Poisson(0).Outcomes);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.3, 3)]
    [InlineData(0.31, 4)]
    [InlineData(0.9, 9)]
    [InlineData(1, 10)]
    public void A_quantile_on_a_step_is_the_lower_value(double probability, double expected) =>
        Assert.Equal(expected, DiscreteDistribution.EquallyLikely(1, 2, 3, 4, 5, 6, 7, 8, 9, 10).Quantile(probability));

    [Fact]
    public void The_same_returns_in_another_order_are_one_outcome() =>
        Assert.Equal(61 * 62 / 2, Accumulation.Of(1, 60).Exact(Returns).Outcomes.Count);

    [Fact]
    public void The_exact_accumulation_has_the_moments_of_the_recursion()
    {
        var cases = Gen.Double[-100, 1_000].Array[1, 6];
        cases.Seeded().Sample(Check);

        static void Check(double[] deposits)
        {
            var flows = CashFlows.Yearly(deposits, Timing.Advance);
            var plan = Accumulation.Of(flows, deposits.Length);
            var exact = plan.Exact(Returns);
            Assert.Equal(flows.ValueAt(deposits.Length, InterestRate.Effective(Returns.Mean)), exact.Mean, 1e-8);

            var moments = plan.Moments(Returns.Mean, Returns.StandardDeviation);
            Assert.Equal(moments.Mean, exact.Mean, 1e-8);
            Assert.Equal(moments.StandardDeviation, exact.StandardDeviation, 1e-8);
        }
    }

    [Fact]
    public void Simulation_agrees_with_the_exact_accumulation()
    {
        var plan = Accumulation.Of(CashFlows.Level(1_000, 8), 8);
        var exact = plan.Exact(Returns);
        var listed = plan.Simulate(Returns, 100_000);
        var lognormal = plan.SimulateLognormal(Returns.Mean, Returns.StandardDeviation, 100_000);
        Assert.All([listed, lognormal], run => Expect.WithinError(exact.Mean, run.Mean));
        Assert.All([listed, lognormal], run => Expect.WithinError(exact.StandardDeviation, run.StandardDeviation));
        Expect.WithinError(
            exact.Probability(balance => balance < 8_500),
            listed.Probability(balance => balance < 8_500)
        );
    }

    [Fact]
    public void A_simulated_balance_records_what_repeats_it()
    {
        var record = Accumulation.Of(CashFlows.Yearly([100, 50]), 3).Simulate(Returns, paths: 300, seed: 7).Record!;

        Dictionary<string, string> expected = new()
        {
            ["Years"] = "3",
            ["Deposits"] = "0; 100; 50; 0",
            ["Return.Values"] = "-0.1; 0.05; 0.2",
            ["Return.Probabilities"] = "0.2; 0.5; 0.3",
        };
        Assert.Equal((300, 7), (record.Paths, record.Seed));
        Assert.Equal(expected, record.Assumptions);
    }

    [Fact]
    public void Changing_any_input_changes_a_lognormal_balances_record()
    {
        var plan = Accumulation.Of(100, 3);
        Distribution[] runs =
        [
            plan.SimulateLognormal(0.05, 0.1, 10, 1),
            plan.SimulateLognormal(0.05 + 1e-15, 0.1, 10, 1),
            plan.SimulateLognormal(0.05, 0.1 + 1e-15, 10, 1),
            plan.SimulateLognormal(0.05, 0.1, 11, 1),
            plan.SimulateLognormal(0.05, 0.1, 10, 2),
            Accumulation.Of(100.001, 3).SimulateLognormal(0.05, 0.1, 10, 1),
            Accumulation.Of(100, 4).SimulateLognormal(0.05, 0.1, 10, 1),
        ];
        Assert.Distinct(runs.Select(run => run.Record!.ToTable().ToString()));
    }

    [Fact]
    public void The_deposits_warnings_reach_the_balance()
    {
        var plan = Accumulation.Of(CashFlows.Yearly([100]).WithWarnings("Synthetic."), 2);
        var derived = Returns.Combine(plan.Exact(Returns).Select(Math.Sqrt), Math.Max).WithName("Derived");
        Assert.Equal(["Synthetic."], derived.ToTable().Warnings);
        Assert.Equal("Synthetic.", plan.Simulate(Returns, paths: 10).Record!.Assumptions["Deposits.Warnings"]);
    }

    [Fact]
    public void Each_utility_has_its_formula()
    {
        Assert.Equal(50 * (1 - Math.Exp(-2)), Utility.Exponential(0.02).Of(100), 1e-12);
        Assert.Equal(18, Utility.Power(0.5).Of(100), 1e-12);
        Assert.Equal(-2, Utility.Power(0.5).Of(0), 1e-12);
        Assert.Equal(0.99, Utility.Power(2).Of(100), 1e-12);
        Assert.Equal(25, Utility.Quadratic(0.01).Of(50), 1e-12);
        Assert.Same(Utility.Logarithmic, Utility.Power(1));
        Assert.All([Utility.Exponential(0), Utility.Quadratic(0)], utility =>
            Assert.Same(Utility.RiskNeutral, utility)
        );
    }

    // Wealth of 100 or 25 is worth their geometric mean of 50.
    [Fact]
    public void A_log_investor_insures_down_to_the_geometric_mean() =>
        Assert.Equal(50, Utility.Logarithmic.MostToInsure(100, DiscreteDistribution.EquallyLikely(0, 75)), 1e-10);

    [Fact]
    public void A_risk_neutral_certainty_equivalent_has_the_means_own_error()
    {
        var equivalent = Utility.RiskNeutral.CertaintyEquivalent(Distribution.Of("Wealth", [10, 30]));
        Assert.Equal(new(20, 10), equivalent);
    }

    // For lognormal wealth the certainty equivalent is the mean × exp(-γσ²/2).
    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(4)]
    public void Power_utility_of_lognormal_wealth_has_the_closed_form(double gamma) =>
        Expect.WithinError(
            1e6 * Math.Pow(1.07, 5) * Math.Pow(1 + (0.01 / (1.07 * 1.07)), -5 * gamma / 2),
            Utility.Power(gamma).CertaintyEquivalent(Accumulation.Of(1e6, 5).SimulateLognormal(0.07, 0.1, 50_000))
        );

    [Fact]
    public void Certainty_equivalents_and_prices_leave_the_chooser_indifferent()
    {
        var utilities = Gen.OneOf(
            Utility.Exponential(0.02),
            Utility.Power(0.5),
            Utility.Power(2),
            Utility.Logarithmic,
            Utility.Quadratic(0.001)
        );
        var cases = Gen.Select(Gen.Double[1, 100].Array[1, 5], utilities);
        cases.Seeded().Sample(Check);

        static void Check(double[] values, Utility utility)
        {
            var risk = DiscreteDistribution.EquallyLikely(values);
            var sure = utility.CertaintyEquivalent(risk);
            var price = utility.MostToPay(150, risk);
            Assert.Equal(utility.Expected(risk), utility.Of(sure), 1e-10);
            Assert.InRange(sure, values.Min() - 1e-9, risk.Mean + 1e-9);
            Assert.Equal(utility.Of(150), utility.Expected(risk.Select(won => 150 - price + won)), 1e-10);
            Assert.True(utility.MostToInsure(150, risk) >= risk.Mean - 1e-9);
        }
    }

    [Fact]
    public void Large_sums_lose_no_precision()
    {
        var exponential = Utility
            .Exponential(0.005)
            .CertaintyEquivalent(DiscreteDistribution.EquallyLikely(1e6, 1e6 + 200));
        var power = Utility.Power(10).CertaintyEquivalent(DiscreteDistribution.EquallyLikely(1e6, 2e6));
        Assert.Equal(1e6 + (200 * Math.Log(2 / (1 + Math.Exp(-1)))), exponential, 1e-6);
        Assert.Equal(1e6 * Math.Pow((1 + Math.Pow(2, -9)) / 2, -1 / 9.0), power, 1e-6);
    }

    // (100 - x)(1,000,100 - x) = 100², so she stakes all but about a cent.
    [Fact]
    public void A_log_investor_never_risks_everything() =>
        Assert.Equal(
            100 - 500_000 * (Math.Sqrt(1 + 4e-8) - 1),
            Utility.Logarithmic.MostToPay(100, DiscreteDistribution.EquallyLikely(0, 1e6)),
            1e-7
        );

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.Refusal(() => DiscreteDistribution.Of((1, 0.5), (2, 0.4)), "probabilities sum to 0.9");
        Expect.Refusal(() => DiscreteDistribution.Of((1, 1.5), (2, -0.5)), "probability of 1 is 1.5");
        Expect.Refusal(() => DiscreteDistribution.Of((double.NaN, 1)), "NaN");

        var manyReturns = DiscreteDistribution.EquallyLikely(Enumerable.Range(0, 2_000).Select(i => i / 1e4));
        Expect.Refusal(() => Accumulation.Of(CashFlows.Level(1, 6), 5), "falls at 6 years");
        Expect.Refusal(() => Accumulation.Of(CashFlows.Of(new CashFlow(1, 1, 0.5)), 5), "probability of 0.5");
        Expect.Refusal(() => Accumulation.Of(1, 2).Exact(manyReturns), "4,000,000 outcomes", "Simulate");
        Expect.Refusal(() => Accumulation.Of(1, 5).Exact(DiscreteDistribution.EquallyLikely(4, 6)), "0.05 for 5%");
        Expect.Refusal(() => Accumulation.Of(CashFlows.Level(1, 5, paymentsPerYear: 2), 5), "0.5 years");
        Expect.Refusal(
            () => Utility.Logarithmic.CertaintyEquivalent(DiscreteDistribution.EquallyLikely(0, 1)),
            "wealth of 0",
            "above 0"
        );
        Expect.Refusal(() => Utility.Quadratic(0.01).Of(51), "at or below 50");
    }
}

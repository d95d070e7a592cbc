using Supa.Finance;
using Supa.Numerics;

namespace Supa.Papers;

/// <summary>The notes' examples on portfolios, variable returns and utility.</summary>
internal static class InvestmentExamples
{
    public static void Add(CourseLedger rows)
    {
        TwoAssets(rows);
        ManyAssets(rows);
        Miners(rows);
        Loan(rows);
        OneDeposit(rows);
        TwoDeposits(rows);
        Choices(rows);
    }

    private static (double Mean, double Variance, double Deviation) Wealth(Portfolio portfolio, double invested) =>
        (invested * (1 + portfolio.ExpectedReturn), Math.Pow(invested * portfolio.StandardDeviation, 2), invested * portfolio.StandardDeviation);

    private static void TwoAssets(CourseLedger rows)
    {
        var menu = InvestmentMenu.Of(new("A", 0.05, 0.04), new("B", 0.08, 0.09));
        var (mix, least) = (menu.Mix(50 / 120.0, 70 / 120.0), menu.MinimumVariance());
        var (wealth, first, second) = (Wealth(mix, 120), Wealth(menu.Mix(1, 0), 1).Variance, Wealth(menu.Mix(0, 1), 1).Variance);
        rows.Figures("mix", ("wealth", wealth.Mean), ("wealth_variance", wealth.Variance), ("wealth_sd", wealth.Deviation));
        rows.Figures("mix", ("return", mix.ExpectedReturn), ("variance", Wealth(mix, 1).Variance), ("sd", mix.StandardDeviation), ("sd_rounded", mix.StandardDeviation));
        rows.Figures("mix", ("first_variance", first), ("second_variance", second), ("slope", 2 * (first + second)), ("intercept", 2 * 100 * second));
        rows.Figures("mix", ("first", 100 * least.Holdings[0].Weight), ("second", 100 * least.Holdings[1].Weight), ("least_return", least.ExpectedReturn), ("least_sd", least.StandardDeviation));

        var normal = InvestmentMenu.Of(new("A", 0.10, 0.12), new("B", 0.08, 0.09)).Mix(80 / 130.0, 50 / 130.0);
        var (mean, variance, deviation) = Wealth(normal, 130);
        rows.Figures("normal", ("wealth", mean), ("variance", variance), ("sd_rounded", deviation), ("sd", deviation), ("above", 1 - normal.ChanceOfReturnBelow((150 / 130.0) - 1)));
    }

    private static void ManyAssets(CourseLedger rows)
    {
        static double Risk(int assets) => InvestmentMenu.Of(Enumerable.Repeat(new Investment("Share", 0.1, 0.2), assets)).Mix(Enumerable.Repeat(1.0 / assets, assets)).StandardDeviation;
        rows.Finding("mix.root_n", Enumerable.Range(2, 20).All(assets => CourseLedger.Agree(Risk(assets), Risk(1) / Math.Sqrt(assets))));

        var three = InvestmentMenu.Of(new("A", 0.01, 0.05), new("B", 0.05, 0.12), new("C", 0.09, 0.20));
        var (low, safest) = (three.LeastRiskFor(0.01, shortSales: true), three.MinimumVariance());
        rows.Finding("mix.inefficient", safest.ExpectedReturn > low.ExpectedReturn && safest.StandardDeviation < low.StandardDeviation);
    }

    private static void Miners(CourseLedger rows)
    {
        // Only the mean and standard deviation of gold's return matter, so two points stand for it.
        var gold = DiscreteDistribution.EquallyLikely(0.1 - 0.2, 0.1 + 0.2);
        var (a, b) = (gold.Select(g => (0.7 * g) + 0.03), gold.Select(g => (0.6 * g) + 0.04));
        var menu = InvestmentMenu.Of(new("A", a.Mean, a.StandardDeviation), new("B", b.Mean, b.StandardDeviation));
        var (apart, together) = (Wealth(menu.Mix(0.5, 0.5), 100), Wealth(menu.WithCorrelation(1).Mix(0.5, 0.5), 100));
        rows.Figures("gold", ("independent_wealth", apart.Mean), ("independent_variance", apart.Variance), ("independent_sd", apart.Deviation));
        rows.Figures("gold", ("a_return", a.Mean), ("a_variance", a.Variance), ("a_sd", a.StandardDeviation), ("b_return", b.Mean), ("b_sd", b.StandardDeviation));
        rows.Figures("gold", ("wealth", together.Mean), ("variance", together.Variance), ("sd", together.Deviation));
    }

    // Two equally likely returns lie one standard deviation either side of their mean.
    private static void Loan(CourseLedger rows)
    {
        var returns = DiscreteDistribution.EquallyLikely(0, 0.1);
        var unborrowed = Accumulation.Of(100, 1).Exact(returns).Outcomes;
        var geared = InvestmentMenu.Of(new Investment("Asset", returns.Mean, returns.StandardDeviation)).Mix(1).Leveraged(900 / 100.0, InterestRate.Effective(0.04));
        rows.Figures(
            "loan", ("low", unborrowed[0].Value), ("high", unborrowed[1].Value), ("loss", geared.StandardDeviation - geared.ExpectedReturn), ("gain", geared.ExpectedReturn + geared.StandardDeviation));
    }

    private static void OneDeposit(CourseLedger rows)
    {
        var returns = DiscreteDistribution.Of((0.04, 0.4), (0.06, 0.6));
        var (five, twenty) = (Accumulation.Of(1_000, 5).Exact(returns), Accumulation.Of(1_000, 20).Exact(returns));
        rows.Column("five.value", five.Outcomes.Select(outcome => outcome.Value));
        rows.Column("five.probability", five.Outcomes.Select(outcome => outcome.Probability));
        rows.Column("five.product", five.Outcomes.Select(outcome => outcome.Value * outcome.Probability));
        rows.Figures("five", ("below", five.Probability(balance => balance < 1_300)), ("mean", five.Mean));

        var ratio = 2_500 / twenty.Outcomes[0].Value;
        rows.Figures(
            "twenty",
            ("ratio", ratio),
            ("years", Math.Log(ratio) / Math.Log(1.06 / 1.04)),
            ("whole_years", twenty.Outcomes.Count(outcome => outcome.Value <= 2_500)),
            ("above", twenty.Probability(balance => balance > 2_500)));
    }

    private static void TwoDeposits(CourseLedger rows)
    {
        double[] rates = [0.04, 0.06, 0.08];
        var (returns, deposits) = (DiscreteDistribution.EquallyLikely(rates), CashFlows.Level(1_000, 2, Timing.Advance));
        var balance = Accumulation.Of(deposits, 2).Exact(returns);
        static double Earning(double rate, double opening) => (opening + 1_000) * InterestRate.Effective(rate).Accumulate(1);
        rows.Column("two.value", rates.SelectMany(_ => rates, (first, second) => Earning(second, Earning(first, 0))));
        rows.Figures("two", ("probability", balance.Outcomes[0].Probability), ("mean", balance.Mean), ("mean_return", returns.Mean), ("shortcut", deposits.ValueAt(2, InterestRate.Effective(returns.Mean))));
    }

    private static void Choices(CourseLedger rows)
    {
        var (gambler, toss) = (Utility.Exponential(0.005), DiscreteDistribution.EquallyLikely(0, 200));
        rows.Figures(
            "utility",
            ("keep", gambler.Of(100)),
            ("lose", gambler.Of(0)),
            ("win", gambler.Of(200)),
            ("play", gambler.Expected(toss)),
            ("prize", Root.Narrow(prize => gambler.CertaintyEquivalent(DiscreteDistribution.EquallyLikely(0, prize)) - 100, new(200, 1_000))?.Middle ?? double.NaN),
            ("equivalent", gambler.CertaintyEquivalent(toss)),
            ("price", gambler.MostToPay(100, toss)));

        const double house = 10_000, premium = 500;
        var (owner, loss) = (Utility.Quadratic(0.000005), DiscreteDistribution.Of((0, 0.8), (house, 0.2)));
        rows.Figures("utility", ("uninsured", owner.Expected(loss.Select(lost => house - lost))), ("insured", owner.Of(house - premium)));
        rows.Finding(
            "utility.buy",
            owner.MostToInsure(house, loss) > premium,
            note: Invariant($"The premium of $500 is far below the expected loss of ${loss.Mean:N0}, so the example needs no aversion to risk. The owner would pay up to ${owner.MostToInsure(house, loss):N0}."));
    }
}

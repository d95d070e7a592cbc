using Supa.Finance;
using Supa.Numerics;

namespace Supa.Papers;

/// <summary>The notes' examples on variable returns, and on the utility of uncertain wealth.</summary>
internal sealed class ReturnExamples(CourseLedger rows)
{
    private static readonly DiscreteDistribution FourOrSix = DiscreteDistribution.Of((0.04, 0.4), (0.06, 0.6));

    public void Answer()
    {
        FiveYears();
        TwentyYears();
        TwoDeposits();
        CoinToss();
        House();
    }

    private void FiveYears()
    {
        var balance = Accumulation.Of(1_000, 5).Exact(FourOrSix);
        rows.Column("five.value", balance.Outcomes.Select(outcome => outcome.Value));
        rows.Column("five.probability", balance.Outcomes.Select(outcome => outcome.Probability));
        rows.Column("five.product", balance.Outcomes.Select(outcome => outcome.Value * outcome.Probability));
        rows.Figure("five.below", balance.Probability(value => value < 1_300));
        rows.Figure("five.mean", balance.Mean);
    }

    private void TwentyYears()
    {
        const double goal = 2_500;
        var balance = Accumulation.Of(1_000, 20).Exact(FourOrSix);
        var overWorst = goal / balance.Outcomes[0].Value;
        rows.Figure("twenty.ratio", overWorst);
        rows.Figure("twenty.years", Math.Log(overWorst) / Math.Log(1.06 / 1.04));
        rows.Figure("twenty.whole_years", balance.Outcomes.Count(outcome => outcome.Value <= goal));
        rows.Figure("twenty.above", balance.Probability(value => value > goal));
    }

    private void TwoDeposits()
    {
        const double deposit = 1_000;
        double[] rates = [0.04, 0.06, 0.08];
        static double AfterYear(double opening, double rate) =>
            (opening + deposit) * InterestRate.Effective(rate).Accumulate(1);
        var byPath = from first in rates from second in rates select AfterYear(AfterYear(0, first), second);
        rows.Column("two.value", byPath);

        var returns = DiscreteDistribution.EquallyLikely(rates);
        var deposits = CashFlows.Level(deposit, 2, Timing.Advance);
        var balance = Accumulation.Of(deposits, 2).Exact(returns);
        rows.Figure("two.probability", balance.Outcomes[0].Probability);
        rows.Figure("two.mean", balance.Mean);
        rows.Figure("two.mean_return", returns.Mean);
        rows.Figure("two.shortcut", deposits.ValueAt(2, InterestRate.Effective(returns.Mean)));
    }

    private void CoinToss()
    {
        const double stake = 100;
        const double prize = 200;
        var gambler = Utility.Exponential(0.005);
        var toss = DiscreteDistribution.EquallyLikely(0, prize);
        rows.Figure("utility.keep", gambler.Of(stake));
        rows.Figure("utility.lose", gambler.Of(0));
        rows.Figure("utility.win", gambler.Of(prize));
        rows.Figure("utility.play", gambler.Expected(toss));
        rows.Figure("utility.equivalent", gambler.CertaintyEquivalent(toss));
        rows.Figure("utility.price", gambler.MostToPay(stake, toss));

        double Advantage(double offered) =>
            gambler.CertaintyEquivalent(DiscreteDistribution.EquallyLikely(0, offered)) - stake;
        var leastPrize = Root.Narrow(Advantage, new(prize, 1_000));
        rows.Figure("utility.prize", leastPrize?.Middle ?? double.NaN);
    }

    private void House()
    {
        const double house = 10_000;
        const double premium = 500;
        var owner = Utility.Quadratic(0.000005);
        var loss = DiscreteDistribution.Of((0, 0.8), (house, 0.2));
        rows.Figure("utility.uninsured", owner.Expected(loss.Select(lost => house - lost)));
        rows.Figure("utility.insured", owner.Of(house - premium));

        var most = owner.MostToInsure(house, loss);
        var note = Invariant(
            $"The premium of $500 is far below the expected loss of ${loss.Mean:N0}, "
                + $"so the example needs no aversion to risk. The owner would pay up to ${most:N0}."
        );
        rows.Finding("utility.buy", most > premium, note: note);
    }
}

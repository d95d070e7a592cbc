using Supa.Data;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Cli;

/// <summary>One row of what <c>project</c> prints. Its key is released, and never changes.</summary>
internal sealed record ProjectResult(string Key, string Label, Estimate Value, string Format)
{
    public static ProjectResult[] Of(Outcome outcome, ScenarioQuestions questions) =>
        [
            MeanOf(Headline.RealBalance(outcome)),
            BalanceAt("real_retirement_balance_p10", 10, outcome),
            BalanceAt("real_retirement_balance_p50", 50, outcome),
            BalanceAt("real_retirement_balance_p90", 90, outcome),
            MeanOf(Headline.NominalBalance(outcome)),
            .. Headline.OfRuin(outcome).Select(From),
            From(Headline.AgeAtDeath(outcome)),
            .. outcome.HasBudget || questions.WageDeflated ? Income(outcome.Real) : [],
            .. questions.WageDeflated ? Income(outcome.WageDeflated, keySuffix: "_wage_deflated") : [],
            .. questions.TodaysDollars ? InTodaysDollars(outcome) : [],
            .. Answers(outcome, questions),
        ];

    private static IEnumerable<ProjectResult> InTodaysDollars(Outcome outcome) =>
        [
            MeanOf(Headline.BalanceInTodaysDollars(outcome)),
            .. Income(outcome.InTodaysDollars, keySuffix: "_todays_dollars"),
        ];

    private static ProjectResult From(Headline headline) =>
        new(headline.Key, headline.Label, headline.Paths?.Mean ?? double.NaN, headline.Format);

    private static ProjectResult MeanOf(Headline headline) => From(headline) with { Label = $"{headline.Label}: mean" };

    private static ProjectResult BalanceAt(string key, int percentile, Outcome outcome)
    {
        var balance = outcome.RealRetirementBalance;
        var label = Invariant($"{balance.Name}: {percentile}th percentile");
        return new(key, label, balance.Quantile(percentile / 100.0), balance.Format);
    }

    private static IEnumerable<ProjectResult> Income(RetirementIncome income, string keySuffix = "") =>
        Headline.OfIncome(income).Select(headline => MeanOf(headline) with { Key = headline.Key + keySuffix });

    private static IEnumerable<ProjectResult> Answers(Outcome outcome, ScenarioQuestions questions)
    {
        if (questions.ReturnObjective is { } margin)
        {
            var negative = outcome.Returns.NegativeYearProbability;
            yield return new("negative_year_probability", "Chance of a negative year", negative, Formats.Percent2);

            var label = Invariant($"Chance of beating inflation by {margin:0.##%} a year");
            var met = outcome.Returns.ObjectiveProbability(margin);
            yield return new("return_objective_probability", label, met, Formats.Percent2);
        }

        if (questions.BalanceTarget is var (amount, age))
        {
            var label = Invariant($"Chance of a real ${amount:N0} at {age}");
            var reached = outcome.RealBalance.At(age).Probability(balance => balance >= amount);
            yield return new("balance_target_probability", label, reached, Formats.Percent2);
        }

        if (questions.RuinTarget is { } target)
        {
            var label = Invariant($"Withdrawal with a {target:0.##%} chance of ruin");
            yield return new("sustainable_withdrawal", label, outcome.SustainableWithdrawal(target), Formats.Dollars);
        }
    }
}

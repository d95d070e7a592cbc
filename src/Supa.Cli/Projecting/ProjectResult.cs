using System.Text.Json;
using Supa.Data;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Cli;

/// <summary>One row of what <c>project</c> prints. Its key is released, and never changes.</summary>
internal sealed record ProjectResult(string Key, string Label, Estimate Value, string Format)
{
    /// <summary>The values whose mean it is, if it is a mean.</summary>
    public Distribution? Paths { get; init; }

    public static ProjectResult[] Of(Outcome outcome, ScenarioQuestions questions)
    {
        ProjectResult[] means = [.. Means(outcome, questions).Select(From)];
        return
        [
            means[0],
            BalanceAt("real_retirement_balance_p10", 10, outcome),
            BalanceAt("real_retirement_balance_p50", 50, outcome),
            BalanceAt("real_retirement_balance_p90", 90, outcome),
            .. means[1..],
            .. Answers(outcome, questions),
        ];
    }

    public static ProjectResult[] Of(MirroredMeans means, ScenarioQuestions questions) =>
        [
            .. from row in means.Of(outcome => Means(outcome, questions))
            select new ProjectResult(row.Headline.Key, row.Headline.Label, row.Mean, row.Headline.Format),
        ];

    public static Dictionary<string, Estimate> ByKey(ProjectResult[] results) =>
        results.ToDictionary(result => result.Key, result => result.Value);

    public static Dictionary<string, string> AssumptionsOf(RunRecord record) =>
        record.Assumptions.ToDictionary(pair => KeyOf(pair.Key), pair => pair.Value);

    // An assumption is named after public properties, so "Member.FeeRate" is as fixed as "member_fee_rate".
    private static string KeyOf(string assumption) =>
        JsonNamingPolicy.SnakeCaseLower.ConvertName(assumption.Replace(".", "", StringComparison.Ordinal));

    private static Headline[] Means(Outcome outcome, ScenarioQuestions questions) =>
        [
            MarkedMean(Headline.RealBalance(outcome)),
            MarkedMean(Headline.NominalBalance(outcome)),
            .. Headline.OfRuin(outcome),
            Headline.AgeAtDeath(outcome),
            .. outcome.HasBudget || questions.WageDeflated ? Income(outcome.Real) : [],
            .. questions.WageDeflated ? Income(outcome.WageDeflated, keySuffix: "_wage_deflated") : [],
            .. questions.TodaysDollars ? InTodaysDollars(outcome) : [],
        ];

    private static Headline[] InTodaysDollars(Outcome outcome) =>
        [
            MarkedMean(Headline.BalanceInTodaysDollars(outcome)),
            .. Income(outcome.InTodaysDollars, keySuffix: "_todays_dollars"),
        ];

    private static ProjectResult From(Headline headline) =>
        new(headline.Key, headline.Label, headline.Paths?.Mean ?? double.NaN, headline.Format)
        {
            Paths = headline.Paths,
        };

    private static Headline MarkedMean(Headline headline) => headline with { Label = $"{headline.Label}: mean" };

    private static ProjectResult BalanceAt(string key, int percentile, Outcome outcome)
    {
        var balance = outcome.RealRetirementBalance;
        var label = Invariant($"{balance.Name}: {percentile}th percentile");
        return new(key, label, balance.Quantile(percentile / 100.0), balance.Format);
    }

    private static IEnumerable<Headline> Income(RetirementIncome income, string keySuffix = "") =>
        Headline.OfIncome(income).Select(headline => MarkedMean(headline) with { Key = headline.Key + keySuffix });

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

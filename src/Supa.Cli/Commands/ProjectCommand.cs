using System.CommandLine;
using System.Text.Json;
using Supa.Data;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class ProjectCommand : ICommand
{
    public Command Define(Terminal terminal)
    {
        var file = new Argument<string?>("SCENARIO") { Description = "A TOML scenario file; see data/samples/scenario.toml. By default, the SUPA case study on the 2014 schedule.", Arity = ArgumentArity.ZeroOrOne };
        var paths = new Option<int?>("--paths") { Description = "The number of lifetimes to simulate." };
        var seed = new Option<int?>("--seed") { Description = "The random seed." };
        var threads = new Option<int?>("--threads") { Description = "The number of threads. It never changes the results." };
        var statement = new Option<int?>("--statement") { Description = "Print one path, counted from 0, year by year, in place of the summary." };
        var command = new Command("project", "Project a member's or a couple's retirement.") { file, paths, seed, threads, statement, terminal.FormatOption };
        command.SetAction((arguments, cancellation) =>
        {
            var scenario = arguments.GetValue(file) is { } path ? Scenario.Read(path) : Scenario.Default;
            var options = new Simulation.RunOptions(arguments.GetValue(paths) ?? scenario.Options.Paths, arguments.GetValue(seed) ?? scenario.Options.Seed)
            {
                Threads = arguments.GetValue(threads),
                Progress = terminal.Progress("Simulating"),
                Cancellation = cancellation,
            };
            var outcome = (scenario with { Options = options }).Run();
            if (arguments.GetValue(statement) is { } one)
            {
                var years = outcome.Statement(one);
                terminal.Print(arguments, new { Path = one, options.Seed, years.Years }, years.ToTable().WithWarnings(outcome.Warnings));
                return Task.FromResult(CommandLine.Done);
            }

            var results = Results(outcome, scenario.Questions).ToArray();
            var table = Table.Of("Retirement projection", results)
                .Column("Statistic", result => result.Label)
                .Column("Value", result => result.Value, result => result.Format)
                .WithNotes($"{outcome.Basis} ± is one Monte Carlo standard error.")
                .WithWarnings(outcome.Warnings);
            var assumptions = outcome.Record.Assumptions.ToDictionary(pair => JsonNamingPolicy.SnakeCaseLower.ConvertName(pair.Key.Replace(".", "", StringComparison.Ordinal)), pair => pair.Value);
            terminal.Print(arguments, new { options.Paths, options.Seed, Results = results.ToDictionary(result => result.Key, result => result.Value), outcome.Warnings, assumptions, outcome.Record.Sources }, table);
            return Task.FromResult(CommandLine.Done);
        });
        return command;
    }

    private static IEnumerable<(string Key, string Label, Estimate Value, string Format)> Results(Outcome outcome, ScenarioQuestions questions)
    {
        var balance = outcome.RealRetirementBalance;
        yield return ("real_retirement_balance", $"{balance.Name}: mean", balance.Mean, Formats.Dollars);
        foreach (var percentile in new[] { 10, 50, 90 })
        {
            yield return ($"real_retirement_balance_p{percentile}", $"{balance.Name}: {percentile}th percentile", balance.Quantile(percentile / 100.0), Formats.Dollars);
        }

        yield return ("nominal_retirement_balance", $"{outcome.NominalRetirementBalance.Name}: mean", outcome.NominalRetirementBalance.Mean, Formats.Dollars);
        yield return ("fund_length", "Fund length (years)", outcome.FundLength.Mean, "0.00");
        yield return ("ruin_probability", "Chance of ruin before death", outcome.RuinProbability, Formats.Percent2);
        yield return ("years_in_ruin_if_ruined", "Years in ruin, if ruined", outcome.YearsInRuinIfRuined, "0.00");
        yield return ("age_at_death", outcome.AgeAtDeath.Name, outcome.AgeAtDeath.Mean, "0.00");
        if (outcome.HasBudget || questions.WageDeflated)
        {
            foreach (var (suffix, income) in new[] { ("", outcome.Real) }.Concat(questions.WageDeflated ? [("_wage_deflated", outcome.WageDeflated)] : []))
            {
                foreach (var paths in income.Headlines())
                {
                    yield return (paths.Name.Split(" (")[0].ToLowerInvariant().Replace(' ', '_') + suffix, $"{paths.Name}: mean", paths.Mean, paths.Format);
                }
            }
        }

        if (questions.ReturnObjective is { } margin)
        {
            yield return ("negative_year_probability", "Chance of a negative year", outcome.Returns.NegativeYearProbability, Formats.Percent2);
            yield return ("return_objective_probability", Invariant($"Chance of beating inflation by {margin:0.##%} a year"), outcome.Returns.ObjectiveProbability(margin), Formats.Percent2);
        }

        if (questions.BalanceTarget is var (amount, age))
        {
            yield return ("balance_target_probability", Invariant($"Chance of a real ${amount:N0} at {age}"), outcome.RealBalance.At(age).Probability(value => value >= amount), Formats.Percent2);
        }

        if (questions.RuinTarget is { } target)
        {
            yield return ("sustainable_withdrawal", Invariant($"Withdrawal with a {target:0.##%} chance of ruin"), outcome.SustainableWithdrawal(target), Formats.Dollars);
        }
    }
}

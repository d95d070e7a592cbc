using System.CommandLine;
using System.Text.Json;
using Supa.Data;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class ProjectCommand : ICommand
{
    private readonly Argument<string?> file = new("SCENARIO")
    {
        Description =
            "A TOML scenario file; see data/samples/scenario.toml. "
            + "By default, the SUPA case study on the 2014 schedule.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<int?> paths = new("--paths") { Description = "The number of lifetimes to simulate." };
    private readonly Option<int?> seed = new("--seed") { Description = "The random seed." };
    private readonly Option<int?> threads = new("--threads")
    {
        Description = "The number of threads. It never changes the results.",
    };
    private readonly Option<int?> statement = new("--statement")
    {
        Description = "Print one path, counted from 0, year by year, in place of the summary.",
    };

    public Command Define(Terminal terminal)
    {
        var command = new Command("project", "Project a member's or a couple's retirement.")
        {
            file,
            paths,
            seed,
            threads,
            statement,
            terminal.FormatOption,
        };
        command.SetAction((arguments, cancellation) => Task.FromResult(Run(terminal, arguments, cancellation)));
        return command;
    }

    private static void PrintStatement(Terminal terminal, ParseResult arguments, Statement statement)
    {
        var json = new
        {
            statement.Path,
            statement.Seed,
            statement.Years,
        };
        terminal.Print(arguments, json, statement);
    }

    private static void PrintSummary(
        Terminal terminal,
        ParseResult arguments,
        Outcome outcome,
        ScenarioQuestions questions
    )
    {
        var results = ProjectResult.Of(outcome, questions);
        var table = Table
            .Of("Retirement projection", results)
            .Column("Statistic", result => result.Label)
            .Column("Value", result => result.Value, result => result.Format)
            .WithNotes($"{outcome.Basis} {OutcomeTables.ErrorNote}")
            .WithWarnings(outcome.Warnings);
        var json = new
        {
            outcome.Options.Paths,
            outcome.Options.Seed,
            Results = results.ToDictionary(result => result.Key, result => result.Value),
            outcome.Warnings,
            Assumptions = outcome.Record.Assumptions.ToDictionary(pair => KeyOf(pair.Key), pair => pair.Value),
            outcome.Record.Sources,
        };
        terminal.Print(arguments, json, table);
    }

    // An assumption is named after public properties, so "Member.FeeRate" is as fixed as "member_fee_rate".
    private static string KeyOf(string assumption) =>
        JsonNamingPolicy.SnakeCaseLower.ConvertName(assumption.Replace(".", "", StringComparison.Ordinal));

    private int Run(Terminal terminal, ParseResult arguments, CancellationToken cancellation)
    {
        var scenario = arguments.GetValue(file) is { } path ? Scenario.Read(path) : Scenario.Default;
        var options = scenario.Options with
        {
            Paths = arguments.GetValue(paths) ?? scenario.Options.Paths,
            Seed = arguments.GetValue(seed) ?? scenario.Options.Seed,
            Threads = arguments.GetValue(threads),
            Progress = terminal.Progress("Simulating"),
            Cancellation = cancellation,
        };
        var outcome = (scenario with { Options = options }).Run();
        if (arguments.GetValue(statement) is { } onePath)
        {
            PrintStatement(terminal, arguments, outcome.Statement(onePath));
        }
        else
        {
            PrintSummary(terminal, arguments, outcome, scenario.Questions);
        }

        return CommandLine.Done;
    }
}

using System.CommandLine;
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

    private readonly RunSizeOptions size = new();

    private readonly Option<int?> statement = new("--statement")
    {
        Description = "Print one path, counted from 0, year by year, in place of the summary.",
    };

    private readonly Option<bool> mirrored = new("--mirrored")
    {
        Description = "Run the paths in mirrored pairs, for smaller standard errors. It gives only the means.",
    };

    public Command Define(Terminal terminal)
    {
        var command = new Command("project", "Project a member's or a couple's retirement.")
        {
            file,
            size.Paths,
            size.Seed,
            size.Threads,
            statement,
            mirrored,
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

    private static void PrintSummary(Terminal terminal, ParseResult arguments, Summary summary)
    {
        var table = Table
            .Of("Retirement projection", summary.Results)
            .Column("Statistic", result => result.Label)
            .Column("Value", result => result.Value, result => result.Format)
            .WithNotes($"{summary.Basis} {OutcomeTables.ErrorNote}")
            .WithWarnings(summary.Warnings);
        var json = new
        {
            summary.Record.Paths,
            summary.Record.Seed,
            Results = ProjectResult.ByKey(summary.Results),
            summary.Warnings,
            Assumptions = ProjectResult.AssumptionsOf(summary.Record),
            summary.Record.Sources,
        };
        terminal.Print(arguments, json, table);
    }

    private static Summary Summarise(Scenario scenario)
    {
        var outcome = scenario.Run();
        return new(ProjectResult.Of(outcome, scenario.Questions), outcome.Basis, outcome.Record, outcome.Warnings);
    }

    private static Summary SummariseMirrored(Scenario scenario)
    {
        const string unanswered =
            "A mirrored run gives only means, so the return objective, balance target and ruin target were left out.";
        var means = new MirroredMeans(scenario.Plan(), scenario.Options);
        var questions = scenario.Questions;
        var asksMore = questions is not { ReturnObjective: null, BalanceTarget: null, RuinTarget: null };
        string[] warnings = asksMore ? [.. means.Warnings, unanswered] : [.. means.Warnings];
        return new(ProjectResult.Of(means, questions), means.Basis, means.Record, warnings);
    }

    private int Run(Terminal terminal, ParseResult arguments, CancellationToken cancellation)
    {
        var read = arguments.GetValue(file) is { } path ? Scenario.Read(path) : Scenario.Default;
        var scenario = read with { Options = size.Over(read.Options, arguments, terminal, cancellation) };
        var isMirrored = arguments.GetValue(mirrored);
        if (arguments.GetValue(statement) is { } onePath)
        {
            Guard.Require(!isMirrored, $"--statement shows one path, and --mirrored only means. Give one of them.");
            PrintStatement(terminal, arguments, scenario.Run().Statement(onePath));
        }
        else
        {
            PrintSummary(terminal, arguments, isMirrored ? SummariseMirrored(scenario) : Summarise(scenario));
        }

        return CommandLine.Done;
    }

    private sealed record Summary(
        ProjectResult[] Results,
        string Basis,
        RunRecord Record,
        IReadOnlyList<string> Warnings
    );
}

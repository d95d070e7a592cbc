using System.CommandLine;
using Supa.Data;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class OptimiseCommand : ICommand
{
    private readonly Argument<string> file = new("PROBLEM")
    {
        Description = "A TOML problem file; see data/samples/problem.toml.",
    };

    private readonly Option<double> tolerance = new("--tolerance")
    {
        Description = "Halve the grid until the certainty equivalent moves by less than this fraction.",
        DefaultValueFactory = _ => new SolverOptions().Tolerance,
    };

    private readonly Option<double> largestBalance = new("--largest-balance")
    {
        Description = "The top of the grid, in dollars. By default it is raised until it no longer matters.",
    };

    private readonly Option<int?> threads = TypedOptions.Threads();

    public Command Define(Terminal terminal)
    {
        var command = new Command("optimise", "Find the best drawdown and asset mix at each age and balance.")
        {
            file,
            tolerance,
            largestBalance,
            threads,
            terminal.FormatOption,
        };
        command.SetAction((arguments, cancellation) => Task.FromResult(Run(terminal, arguments, cancellation)));
        return command;
    }

    private static object JsonOf(OptimalPolicy policy) =>
        new
        {
            policy.Start.Spending,
            policy.Start.Withdrawal,
            policy.Start.Pension,
            policy.Start.GrowthShare,
            policy.Start.CertaintyEquivalent,
            policy.AnnuityShare,
            Policy = policy.Report,
            policy.Accuracy,
            Returns = new
            {
                policy.Problem.Returns.SafeRate,
                policy.Problem.Returns.GrowthLogMean,
                policy.Problem.Returns.GrowthLogSd,
            },
            policy.Warnings,
            Sources = policy.Problem.Sources.Distinct(),
        };

    private int Run(Terminal terminal, ParseResult arguments, CancellationToken cancellation)
    {
        var problem = RetirementProblems.Read(arguments.GetRequiredValue(file));
        var options = new SolverOptions
        {
            Tolerance = arguments.GetValue(tolerance),
            LargestBalance = arguments.GetResult(largestBalance) is null ? null : arguments.GetValue(largestBalance),
            Threads = arguments.GetValue(threads),
            Cancellation = cancellation,
        };
        var policy = problem.Solve(options);

        // CSV holds one table: the report if there is one.
        ITabular[] tables =
            policy.Report.Count == 0 ? [policy]
            : terminal.PrintsText(arguments) ? [policy, policy.ReportTable()]
            : [policy.ReportTable()];
        terminal.Print(arguments, JsonOf(policy), tables);
        return CommandLine.Done;
    }
}

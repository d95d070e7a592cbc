using System.CommandLine;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class SweepCommand : ICommand
{
    private const string Description = "Project a scenario with some of its values varied, on shared scenarios.";

    private readonly Argument<string> file = new("SCENARIO")
    {
        Description = "A TOML scenario file; see data/samples/scenario.toml.",
    };

    private readonly Option<string[]> vary = new("--vary")
    {
        Description = "A key of the file and its values, such as member.retirement_age=60,65,70. Several make a grid.",
        HelpName = "KEY=A,B,...",
        Required = true,
    };

    private readonly RunSizeOptions size = new();

    public Command Define(Terminal terminal)
    {
        var command = new Command("sweep", Description)
        {
            file,
            vary,
            size.Paths,
            size.Seed,
            size.Threads,
            terminal.FormatOption,
        };
        command.SetAction((arguments, cancellation) => Task.FromResult(Run(terminal, arguments, cancellation)));
        return command;
    }

    private static object Json(Variation[] variations, VariantResult variant) =>
        new
        {
            Values = variations.Zip(variant.Values).ToDictionary(pair => pair.First.Name, pair => pair.Second.Value),
            Results = ProjectResult.ByKey(variant.Results),
            variant.Changes,
            variant.Warnings,
            Assumptions = ProjectResult.AssumptionsOf(variant.Record),
            variant.Record.Sources,
        };

    private int Run(Terminal terminal, ParseResult arguments, CancellationToken cancellation)
    {
        var variations = Array.ConvertAll(arguments.GetRequiredValue(vary), Variation.Parse);
        var grid = Variation.Grid(variations);
        var scenarios = ScenarioSweep.Read(arguments.GetRequiredValue(file), grid, terminal.Data);
        var options = size.Over(scenarios[0].Options, arguments, terminal, cancellation);

        var variants = ScenarioSweep.Run(scenarios, grid, options);

        var json = new
        {
            options.Paths,
            options.Seed,
            Variants = variants.Select(variant => Json(variations, variant)),
        };
        ITabular[] tables = terminal.PrintsText(arguments)
            ? [.. SweepTables.ForReading(variations, variants, options)]
            : [SweepTables.ForPrograms(variations, variants)];
        terminal.Print(arguments, json, tables);
        return CommandLine.Done;
    }
}

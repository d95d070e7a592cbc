using System.CommandLine;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class DoctorCommand : ICommand
{
    private const string Description = "Check the SDK, kernel, editors and data, and give the remedy for each fault.";

    private readonly FolderArgument folder = new()
    {
        Description = "The checkout, or a folder that 'new' made.",
        DefaultValueFactory = _ => ".",
    };

    public Command Define(Terminal terminal)
    {
        var command = new Command("doctor", Description) { folder, terminal.FormatOption };
        command.SetAction((arguments, cancellation) => RunAsync(arguments, terminal, cancellation));
        return command;
    }

    private static string Word(Check check) => check.Status.ToString().ToLowerInvariant();

    // A table of sentences would be wider than a terminal.
    private static string Lines(Check check)
    {
        var remedy = check.Remedy.Length > 0 ? $"{"", -26}{check.Remedy}\n" : "";
        return $"{Word(check), -8}{check.Name, -18}{check.Finding}\n{remedy}";
    }

    private async Task<int> RunAsync(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var path = folder.FullPath(arguments);
        Guard.Require(
            Directory.Exists(path),
            $"{path} is not a folder. Name the checkout, or a folder that 'new' made."
        );

        var checkup = new Checkup(path, Machine.This, terminal.Data);
        Check[] checks =
        [
            checkup.Sdk(),
            await Checkup.KernelAsync(cancellation),
            checkup.Script(),
            checkup.Jupyter(),
            checkup.JupyterKernel(),
            checkup.VsCode(),
            checkup.StockKernel(),
            checkup.Data(),
        ];
        if (terminal.PrintsText(arguments))
        {
            terminal.Output.Write(string.Concat(checks.Select(Lines)));
        }
        else
        {
            var table = Table
                .Of("Checks", checks)
                .Column("name", check => check.Name)
                .Column("status", Word)
                .Column("finding", check => check.Finding)
                .Column("remedy", check => check.Remedy);
            terminal.Print(arguments, new { checks }, table);
        }

        return checks.Any(check => check.Status == Health.Broken) ? CommandLine.Failed : CommandLine.Done;
    }
}

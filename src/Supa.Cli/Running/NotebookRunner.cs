using System.Diagnostics;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.PackageManagement;

namespace Supa.Cli;

/// <summary>A notebook with its outputs and, if a cell failed, which one and why.</summary>
internal sealed record NotebookRun(Notebook Notebook, string? Failure);

/// <summary>Runs a notebook's cells in a fresh C# kernel inside this process.</summary>
internal sealed class NotebookRunner : IDisposable
{
    private readonly CSharpKernel csharp = new();
    private readonly CompositeKernel kernel;
    private bool inputWasRefused;

    private NotebookRunner()
    {
        csharp.UseKernelHelpers().UseValueSharing().UseNugetDirective((_, packages) =>
        {
            csharp.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
            return Task.CompletedTask;
        });
        kernel = new CompositeKernel { csharp }.UseImportMagicCommand();
        kernel.DefaultKernelName = csharp.Name;
    }

    public static async Task<NotebookRun> RunAsync(Notebook notebook, IReadOnlyList<Setting> settings, Terminal terminal, CancellationToken cancellation)
    {
        var file = Path.GetFileName(notebook.Location);
        Guard.Require(settings.Count == 0 || notebook.Cells.Any(cell => cell.HoldsAssumptions), $"{file} has no assumptions cell for --set to change. Tag one cell \"parameters\".");
        terminal.Tell($"Running {file}");
        var (clock, progress, home) = (Stopwatch.StartNew(), terminal.Progress(" "), Environment.CurrentDirectory);

        // As in Jupyter, a notebook's relative paths start from its own folder.
        Environment.CurrentDirectory = Path.GetDirectoryName(notebook.Location)!;
        try
        {
            using var runner = new NotebookRunner();
            var done = new List<Cell>();
            foreach (var (index, cell) in notebook.Cells.Index())
            {
                var (cells, error) = cell.IsCode ? await runner.RunAsync(cell, cell.HoldsAssumptions ? settings : [], cancellation) : ([cell], null);
                cancellation.ThrowIfCancellationRequested();
                progress?.Report(error is null ? (index + 1.0) / notebook.Cells.Count : 1);
                if (error is not null)
                {
                    Guard.Require(settings.Count == 0 || !runner.inputWasRefused, $"{file} cannot run with {string.Join(' ', settings.Select(setting => $"--set {setting.Name}={setting.Value}"))}: {error}");
                    return new(notebook, Invariant($"{file}, cell {index + 1} ({cell.Source.Trim().Split('\n')[0]}) failed: {error}"));
                }

                done.AddRange(cells);
            }

            terminal.Tell(Invariant($"  {done.Count(cell => cell.IsCode)} cells in {clock.Elapsed.TotalSeconds:0.0} s"));
            return new(notebook with { Cells = done }, null);
        }
        finally
        {
            Environment.CurrentDirectory = home;

            // A finished notebook leaves large arrays, which the collector would otherwise let pile up to gigabytes.
            GC.Collect();
        }
    }

    public void Dispose() => kernel.Dispose();

    private static IEnumerable<CellOutput> Outputs(KernelCommandResult result) => result.Events.OfType<DisplayEvent>()
        .SelectMany(shown => shown.FormattedValues.OrderBy(value => value.MimeType != CellOutput.Html).Take(1))
        .Select(value => new CellOutput(value.MimeType, value.Value));

    private async Task<(Cell[] Cells, string? Error)> RunAsync(Cell cell, IReadOnlyList<Setting> settings, CancellationToken cancellation)
    {
        var declaredBefore = csharp.ScriptState?.Variables.Length ?? 0;
        var outputs = new List<CellOutput>();
        string[] parts = SetupScript.ImportLine().IsMatch(cell.Source) ? [SetupScript.Text, SetupScript.ImportLine().Replace(cell.Source, "")] : [cell.Source];
        foreach (var code in parts.Where(part => !string.IsNullOrWhiteSpace(part)))
        {
            var result = await kernel.SendAsync(new SubmitCode(code), cancellation);
            if (result.Events.OfType<CommandFailed>().FirstOrDefault() is { } failure)
            {
                inputWasRefused = failure.Exception?.GetBaseException().GetType().FullName == typeof(InputException).FullName;
                return ([], failure.Exception?.GetBaseException().Message is { Length: > 0 } cause && failure.Exception is not CodeSubmissionCompilationErrorException ? cause : failure.Message);
            }

            // The kernel shows a failed display as an output, where it would pass unnoticed.
            if (result.Events.OfType<ErrorProduced>().FirstOrDefault() is { } shown)
            {
                return ([], shown.Message);
            }

            outputs.AddRange(Outputs(result));
        }

        cell = cell with { Outputs = outputs };
        if (settings.Count == 0)
        {
            return ([cell], null);
        }

        var variables = csharp.ScriptState!.Variables.Skip(declaredBefore).ToArray();
        var assignments = settings.Select(setting => variables.FirstOrDefault(variable => setting.Names(variable.Name)) is { } found
            ? setting.Assignment(found.Name, found.Type)
            : throw Guard.Error($"--set {setting.Name}: the notebook has no such assumption. Use one of: {string.Join(", ", variables.Select(variable => variable.Name))}."));
        var (overrides, error) = await RunAsync(new Cell(true, string.Join('\n', assignments.Prepend("// Set on the command line")), [Cell.OverridesTag]), [], cancellation);
        return ([cell, .. overrides], error);
    }
}

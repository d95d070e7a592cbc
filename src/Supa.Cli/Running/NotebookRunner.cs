using System.Diagnostics;

namespace Supa.Cli;

/// <summary>Runs a notebook's cells in order, in a kernel of their own.</summary>
internal sealed class NotebookRunner(
    Notebook notebook,
    IReadOnlyList<Override> overrides,
    CellKernel kernel,
    bool keepGoing
)
{
    private static int kernelsStarted;

    private readonly List<Cell> done = [];

    /// <summary>
    /// The notebook with its outputs. If a cell fails, the terminal is told which and why, and this is null.
    /// </summary>
    public static Task<Notebook?> RunAsync(
        Notebook notebook,
        IReadOnlyList<Override> overrides,
        Terminal terminal,
        CancellationToken cancellation
    ) => RunAsync(notebook, overrides, keepGoing: false, terminal, cancellation);

    /// <summary>
    /// The same, but if it is to keep going, a failed cell holds its <see cref="Cell.Failure"/> and the rest still run.
    /// </summary>
    public static async Task<Notebook?> RunAsync(
        Notebook notebook,
        IReadOnlyList<Override> overrides,
        bool keepGoing,
        Terminal terminal,
        CancellationToken cancellation
    )
    {
        Guard.Require(
            overrides.Count == 0 || notebook.Cells.Any(cell => cell.HoldsAssumptions),
            $"{notebook.FileName} has no assumptions cell for --set to change. Tag one cell \"parameters\"."
        );
        terminal.Tell($"Running {notebook.FileName}");

        // As in Jupyter, a notebook's relative paths start from its own folder.
        var callersFolder = Environment.CurrentDirectory;
        Environment.CurrentDirectory = Path.GetDirectoryName(notebook.Location)!;
        try
        {
            // A process's first kernel goes without, because loading them here stops its compiling ahead.
            if (Interlocked.Increment(ref kernelsStarted) > 1)
            {
                SetupScript.LoadLibraries();
            }

            using var kernel = new CellKernel();
            var runner = new NotebookRunner(notebook, overrides, kernel, keepGoing);
            return await runner.RunCellsAsync(terminal, cancellation);
        }
        finally
        {
            Environment.CurrentDirectory = callersFolder;
        }
    }

    private async Task<Notebook?> RunCellsAsync(Terminal terminal, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var progress = terminal.Progress(" ");
        foreach (var (index, cell) in notebook.Cells.Index())
        {
            var failure = await RunCellAsync(cell, cancellation);
            cancellation.ThrowIfCancellationRequested();
            progress?.Report(failure is null ? (index + 1.0) / notebook.Cells.Count : 1);
            if (failure is null)
            {
                continue;
            }

            RefuseOverridesBehind(failure);
            var firstLine = cell.Source.Trim().Split('\n')[0];
            terminal.Tell($"error: {notebook.FileName}, cell {index + 1} ({firstLine}) failed: {failure.Message}");
            if (!keepGoing)
            {
                return null;
            }

            // Later cells would run on assumptions other than those asked for.
            if (cell.HoldsAssumptions && overrides.Count > 0)
            {
                terminal.Tell("--set cannot change assumptions that failed, so the run stops here.");
                return null;
            }
        }

        terminal.Tell(Invariant($"  {done.Count(cell => cell.IsCode)} cells in {clock.Elapsed.TotalSeconds:0.0} s"));
        return notebook with { Cells = done };
    }

    private async Task<CellFailure?> RunCellAsync(Cell cell, CancellationToken cancellation)
    {
        if (!cell.IsCode)
        {
            done.Add(cell);
            return null;
        }

        var result = await kernel.RunAsync(cell.Source, cancellation);
        done.Add(cell with { Outputs = result.Outputs, Failure = result.Failure });

        var isOverridden = result.Failure is null && cell.HoldsAssumptions && overrides.Count > 0;
        return isOverridden ? await RunCellAsync(OverridesOf(result.Declared), cancellation) : result.Failure;
    }

    private Cell OverridesOf(IReadOnlyDictionary<string, Type> variables)
    {
        string[] lines = ["// Set on the command line", .. overrides.Select(one => one.Assignment(variables))];
        return new(IsCode: true, string.Join('\n', lines), [Cell.OverridesTag]);
    }

    // A notebook that runs with its own assumptions, and refuses those set, has been given bad input.
    private void RefuseOverridesBehind(CellFailure failure) =>
        Guard.Require(
            keepGoing || overrides.Count == 0 || !failure.IsBadInput,
            $"{notebook.FileName} cannot run with {string.Join(' ', overrides)}: {failure.Message}"
        );
}

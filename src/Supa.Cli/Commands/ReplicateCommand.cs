using System.CommandLine;
using Supa.Papers;

namespace Supa.Cli;

internal sealed class ReplicateCommand : ICommand
{
    private const string Description =
        "Run the notebooks and write the report. With no paper named, the research notebooks run too.";

    private readonly PapersArgument names = new();
    private readonly OutOption folder = new("report");
    private readonly Option<bool> fetch = new("--fetch")
    {
        Description = "First download any missing data. Without a network, carry on from the recorded values.",
    };

    private readonly Option<bool> withExhibits = new("--exhibits")
    {
        Description = "Also save every table and figure under its number, in each format, in the folder exhibits.",
    };

    public Command Define(Terminal terminal)
    {
        var command = new Command("replicate", Description) { names, folder, fetch, withExhibits };
        command.SetAction((arguments, cancellation) => RunAsync(arguments, terminal, cancellation));
        return command;
    }

    /// <summary>The notebooks with their outputs, or null if one fails.</summary>
    private static async Task<List<Notebook>?> RunAllAsync(
        Notebook[] notebooks,
        ExhibitFolder? exhibits,
        Terminal terminal,
        CancellationToken cancellation
    )
    {
        var finished = new List<Notebook>();
        foreach (var notebook in notebooks)
        {
            Task<Notebook?> Run() => NotebookRunner.RunAsync(notebook, [], terminal, cancellation);
            if (await (exhibits?.CollectAsync(notebook, Run) ?? Run()) is not { } executed)
            {
                return null;
            }

            finished.Add(executed);
            await NotebookMemory.ReleaseAsync();
        }

        return finished;
    }

    private static IndexEntry Audit(
        IPaper paper,
        IReadOnlyList<Notebook> own,
        Terminal terminal,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        return new((IReplication)paper, paper.Audit(terminal.Data), own);
    }

    private static Dictionary<string, string> Pages(Notebook[] notebooks)
    {
        var ofNotebooks = notebooks.Select(notebook => (notebook.Location, notebook.Name));
        return ofNotebooks.Concat(Manual.Files.Select(file => (file, Manual.PageOf(file)))).ToDictionary();
    }

    private static void TellOfMissingData(IndexEntry[] entries, Terminal terminal)
    {
        var waiting = entries.SelectMany(entry => entry.Ledger.Rows).Count(row => row.Verdict == Verdict.NeedsData);
        if (waiting > 0)
        {
            terminal.Tell(
                $"{waiting} ledger rows need data that are not on this machine, and show what was recorded from the "
                    + "real files. To recompute them, add --fetch; see also 'supa-research data list'."
            );
        }
    }

    private async Task<int> RunAsync(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var papers = names.Chosen(arguments);
        var ofPapers = papers.ToDictionary(paper => paper, NotebookLibrary.Of);
        var research = names.NamesAny(arguments) ? [] : NotebookLibrary.Folder("research");
        Notebook[] notebooks = [.. ofPapers.Values.SelectMany(own => own), .. research];

        var report = new ReportFolder(arguments.GetRequiredValue(folder), terminal.Data, hasIndex: true);
        report.RequireRoomFor(notebooks);
        if (arguments.GetValue(fetch))
        {
            await MissingData.FetchAsync(terminal, cancellation);
        }

        using var memory = new NotebookMemory();
        SharedLedgers.Begin();
        var exhibitsPath = Path.GetFullPath(Path.Combine(arguments.GetRequiredValue(folder), "exhibits"));
        var exhibits = arguments.GetValue(withExhibits) ? new ExhibitFolder(exhibitsPath) : null;
        if (await RunAllAsync(notebooks, exhibits, terminal, cancellation) is not { } finished)
        {
            return CommandLine.Failed;
        }

        IndexEntry[] entries = [.. papers.Select(paper => Audit(paper, ofPapers[paper], terminal, cancellation))];
        var prose = new Prose(Pages(notebooks));
        finished.ForEach(notebook => report.Write(notebook, prose));
        report.WriteManual(prose);
        var index = report.WriteIndex(entries, research, prose);
        var isWhole = exhibits?.Write(terminal, cancellation) ?? true;

        terminal.Warn(prose.Warnings);
        TellOfMissingData(entries, terminal);
        terminal.Output.WriteLine(index);
        return isWhole ? CommandLine.Done : CommandLine.Failed;
    }
}

using System.CommandLine;
using Supa.Data;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class DataFetchCommand : ICommand
{
    public string Group => "data";

    public Command Define(Terminal terminal)
    {
        var sets = new Argument<string[]>("SET") { Description = "Sets that 'data list' shows. By default, all.", Arity = ArgumentArity.ZeroOrMore };
        var command = new Command("fetch", "Download the catalogue's files, checking each one's SHA-256.") { sets, terminal.FormatOption };
        command.SetAction((arguments, cancellation) => FetchAsync(
            arguments.GetValue(sets) is { Length: > 0 } names ? [.. names.Distinct().SelectMany(CatalogueEntry.InSet)] : CatalogueEntry.All, arguments, terminal, cancellation));
        return command;
    }

    public static async Task<int> FetchAsync(IReadOnlyList<CatalogueEntry> entries, ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        using var downloader = new Downloader(terminal.Data.Location!, TimeSpan.FromMinutes(2));
        var results = new List<(string File, string Status, bool Failed)>();
        foreach (var entry in entries)
        {
            terminal.Tell($"[{results.Count + 1}/{entries.Count}] {entry.File}");
            var (status, failed) = await downloader.FetchAsync(entry, cancellation);
            results.Add((entry.File, status, failed));
        }

        var table = Table.Of($"Data in {terminal.Data.Location}", results).Column("File", result => result.File).Column("Status", result => result.Status);
        terminal.Print(arguments, new { Files = results.Select(result => new { result.File, result.Status, result.Failed }) }, table);
        return results.Any(result => result.Failed) ? CommandLine.Failed : CommandLine.Done;
    }
}

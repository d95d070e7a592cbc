using System.CommandLine;
using Supa.Data;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class DataListCommand : ICommand
{
    private const string Description = "Show the outside files that the kit can use, and which are on this machine.";

    public string Group => "data";

    public Command Define(Terminal terminal)
    {
        var command = new Command("list", Description) { terminal.FormatOption };
        command.SetAction(arguments => Run(arguments, terminal));
        return command;
    }

    private static void Run(ParseResult arguments, Terminal terminal)
    {
        var described = CatalogueEntry.All.Select(entry => new
        {
            entry.Set,
            entry.File,
            Status = Status(entry, terminal.Data),
            entry.Contents,
            entry.Publisher,
            entry.Licence,
            entry.Url,
            entry.Sha256,
        });
        var files = described.ToArray();
        var supplied = CatalogueEntry.All.Where(entry => entry.Url is null);
        var table = Table
            .Of($"Data in {terminal.Data.Location}", files)
            .Column("Set", file => file.Set)
            .Column("File", file => file.File)
            .Column("Status", file => file.Status)
            .Column("Publisher", file => file.Publisher)
            .Column("Licence", file => file.Licence)
            .WithNotes("'data fetch [SET...]' downloads what is missing. SUPA_DATA chooses the folder.")
            .WithNotes([.. supplied.Select(entry => entry.Remedy).Distinct()]);
        terminal.Print(arguments, new { Folder = terminal.Data.Location, files }, table);
    }

    private static string Status(CatalogueEntry entry, DataFolder data)
    {
        if (!data.Has(entry.File))
        {
            return entry.Url is null ? "yours to supply" : "missing";
        }

        return Provenance.HashOf(entry, data) == entry.Sha256 ? "present" : "present, another version";
    }
}

using System.CommandLine;
using Supa.Data;
using Supa.Tables;

namespace Supa.Cli;

internal sealed class DataListCommand : ICommand
{
    public string Group => "data";

    public Command Define(Terminal terminal)
    {
        var command = new Command("list", "Show the outside files that the kit can use, and which are on this machine.") { terminal.FormatOption };
        command.SetAction(arguments =>
        {
            var files = CatalogueEntry.All
                .Select(entry => new { entry.Set, entry.File, Status = Status(entry, terminal.Data), entry.Contents, entry.Publisher, entry.Licence, entry.Url, entry.Sha256 }).ToArray();
            var table = Table.Of($"Data in {terminal.Data.Location}", files)
                .Column("Set", file => file.Set)
                .Column("File", file => file.File)
                .Column("Status", file => file.Status)
                .Column("Publisher", file => file.Publisher)
                .Column("Licence", file => file.Licence)
                .WithNotes("'data fetch [SET...]' downloads what is missing. SUPA_DATA chooses the folder.", CatalogueEntry.InSet("markets")[0].Remedy);
            terminal.Print(arguments, new { Folder = terminal.Data.Location, files }, table);
        });
        return command;
    }

    private static string Status(CatalogueEntry entry, DataFolder data) =>
        !data.Has(entry.File) ? (entry.Url is null ? "yours to supply" : "missing")
        : new FileInfo(data.PathOf(entry.File)).Length > 0 && data.Open(entry.File).Sha256 == entry.Sha256 ? "present"
        : "present, another version";
}

using Supa.Data;
using Supa.Tables;

namespace Supa.Cli;

/// <summary>The files that a report could have been made from.</summary>
internal static class Provenance
{
    /// <summary>Every bundled file, and every file of the catalogue that is in the data folder.</summary>
    public static Table Of(DataFolder data)
    {
        var bundled = Bundled.Files.Select(file => new Row("bundled", file, Bundled.Open(file).Sha256));
        var outside = CatalogueEntry.All.Select(entry => new Row("data folder", entry.File, HashOf(entry, data)));
        return Table
            .Of("Provenance", bundled.Concat(outside).Where(row => row.Sha256 is not null))
            .Column("kit_version", _ => KitVersion.Number)
            .Column("kind", row => row.Kind)
            .Column("file", row => row.File)
            .Column("sha256", row => row.Sha256);
    }

    /// <summary>Null if the file is absent or empty.</summary>
    public static string? HashOf(CatalogueEntry entry, DataFolder data)
    {
        var hasContent = data.Has(entry.File) && new FileInfo(data.PathOf(entry.File)).Length > 0;
        return hasContent ? data.Open(entry.File).Sha256 : null;
    }

    private sealed record Row(string Kind, string File, string? Sha256);
}

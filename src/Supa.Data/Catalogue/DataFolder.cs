namespace Supa.Data;

/// <summary>The folder that holds the outside data files.</summary>
/// <param name="Location">Its path, or null for no folder at all.</param>
public sealed record DataFolder(string? Location)
{
    /// <summary>The folder named by SUPA_DATA, or else supa-research in the user's cache folder.</summary>
    public static DataFolder Default => new(Variable("SUPA_DATA") ?? Path.Combine(CacheFolder(), "supa-research"));

    /// <summary>No data, as on a fresh machine.</summary>
    public static DataFolder None { get; } = new(Location: null);

    /// <summary>Whether the folder has a file.</summary>
    public bool Has(string file) => Location is not null && File.Exists(Path.Combine(Location, file));

    /// <summary>Whether the folder has every file of one of the sets that <c>data list</c> shows.</summary>
    public bool HasSet(string set) => CatalogueEntry.InSet(set).All(entry => Has(entry.File));

    /// <summary>A file's path. If it is absent, the error says how to get it.</summary>
    public string PathOf(string file) => Has(file)
        ? Path.Combine(Location!, file)
        : throw Guard.Error($"{file} is not in the data folder ({Location ?? "none"}). {CatalogueEntry.All.FirstOrDefault(entry => entry.File == file)?.Remedy ?? "Put it there."}");

    internal InputFile Open(string file) => InputFile.Open(PathOf(file));

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string CacheFolder()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Caches")
            : Variable("XDG_CACHE_HOME") ?? Path.Combine(home, ".cache");
    }
}

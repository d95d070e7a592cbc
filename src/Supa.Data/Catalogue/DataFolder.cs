namespace Supa.Data;

/// <summary>The folder that holds the outside data files.</summary>
/// <param name="Location">Its path, or null for no folder at all.</param>
public sealed record DataFolder(string? Location)
{
    /// <summary>The folder named by SUPA_DATA, or else supa-research in the user's cache folder.</summary>
    /// <remarks>A relative SUPA_DATA starts from the folder that was current when the process loaded the kit.</remarks>
    public static DataFolder Default
    {
        get
        {
            var named = Variable("SUPA_DATA") ?? Path.Combine(CacheFolder(), "supa-research");
            return new(StartingFolder.Resolve(named));
        }
    }

    /// <summary>No data, as on a fresh machine.</summary>
    public static DataFolder None { get; } = new(Location: null);

    /// <summary>
    /// Its full path, or null for no folder at all. A relative path is resolved as soon as it is given.
    /// </summary>
    public string? Location
    {
        get;
        init => field = FullPath(value);
    } = FullPath(Location);

    /// <summary>A folder that supplies whatever this one lacks.</summary>
    internal DataFolder? Behind { get; init; }

    /// <summary>Where files are looked for, in words.</summary>
    internal string Description =>
        Behind is null ? $"the data folder ({Location ?? "none"})" : $"{Location} or {Behind.Description}";

    /// <summary>Whether the folder has a file.</summary>
    public bool Has(string file) => Find(Guard.NotNull(file)) is not null;

    /// <summary>Whether the folder has every file of one of the sets that <c>data list</c> shows.</summary>
    /// <exception cref="InputException">No set has that name.</exception>
    public bool HasSet(string set) => CatalogueEntry.InSet(Guard.NotNull(set)).All(entry => Has(entry.File));

    /// <summary>A file's full path.</summary>
    /// <exception cref="InputException">The file is absent. The message says how to get it.</exception>
    public string PathOf(string file) =>
        Find(Guard.NotNull(file)) ?? throw Guard.Error($"{file} is not in {Description}. {Remedy(file)}");

    internal InputFile Open(string file) => InputFile.Open(PathOf(file));

    /// <summary>The names and hashes of a set's files, all of which must be here.</summary>
    internal DataSource[] SourcesOf(string set) =>
        [.. CatalogueEntry.InSet(set).Select(entry => new DataSource(entry.File, Open(entry.File).Sha256))];

    private static string Remedy(string file) =>
        CatalogueEntry.All.FirstOrDefault(entry => entry.File == file)?.Remedy ?? "Put it there.";

    private static string? FullPath(string? path) =>
        path switch
        {
            null => null,
            "" => Environment.CurrentDirectory,
            _ => Path.GetFullPath(path),
        };

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string CacheFolder()
    {
        if (OperatingSystem.IsWindows())
        {
            return Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        }

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return OperatingSystem.IsMacOS()
            ? Path.Combine(home, "Library", "Caches")
            : Variable("XDG_CACHE_HOME") ?? Path.Combine(home, ".cache");
    }

    private string? Find(string file)
    {
        var path = Location is null ? null : Path.Combine(Location, file);
        return File.Exists(path) ? path : Behind?.Find(file);
    }
}

namespace Supa.Data;

/// <summary>The files of the repository's data folder, which are compiled into this assembly.</summary>
internal static class Bundled
{
    private static readonly Dictionary<string, string> Resources =
        typeof(Bundled).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    /// <summary>Paths within the data folder, such as "calibrations/supa.json".</summary>
    public static IEnumerable<string> Files => Resources.Keys.Order(StringComparer.Ordinal);

    public static InputFile Open(string file)
    {
        using var stream = typeof(Bundled).Assembly.GetManifestResourceStream(Resources[file])!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return new(Path.GetFileName(file), bytes);
    }

    /// <summary>Refits every calibration and redraws every sample.</summary>
    public static IEnumerable<(string File, string Text)> Rebuild(DataFolder data) => Implementations.Of<IBundledFiles>().SelectMany(maker => maker.Build(data));
}

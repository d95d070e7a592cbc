using System.Reflection;

namespace Supa.Data;

/// <summary>The files of the repository's data folder, which are compiled into this assembly.</summary>
internal static class EmbeddedFiles
{
    private static readonly Assembly Holder = typeof(EmbeddedFiles).Assembly;

    // A build on Windows names its resources with backslashes.
    private static readonly Dictionary<string, string> Resources = Holder
        .GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Paths => Resources.Keys.Order(StringComparer.Ordinal);

    public static InputFile Open(string path)
    {
        using var stream = Holder.GetManifestResourceStream(Resources[path])!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return new(Path.GetFileName(path), bytes);
    }
}

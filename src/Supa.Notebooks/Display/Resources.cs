using System.Reflection;

namespace Supa.Notebooks;

internal static class Resources
{
    /// <summary>A text file that is embedded in an assembly.</summary>
    public static string Read(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}

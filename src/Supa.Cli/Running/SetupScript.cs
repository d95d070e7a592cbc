using System.Reflection;
using System.Text.RegularExpressions;

namespace Supa.Cli;

/// <summary>The script that loads the kit into a kernel, from the copy beside this program.</summary>
internal static partial class SetupScript
{
    public static string KitFolder => Path.Combine(AppContext.BaseDirectory, "kit");

    public static string Text =>
        Resources.Text("setup.template.csx").Replace("{kit}", KitFolder.Replace('\\', '/'), StringComparison.Ordinal);

    /// <summary>
    /// The code to run for a cell. The script is supplied in place of its import, so a notebook runs from any folder.
    /// </summary>
    public static IEnumerable<string> Expand(string source)
    {
        string[] parts = ImportLine().IsMatch(source) ? [Text, ImportLine().Replace(source, "")] : [source];
        return parts.Where(part => !string.IsNullOrWhiteSpace(part));
    }

    /// <summary>
    /// Loads the libraries that the script names and this program lacks, for the whole process. Each kernel would
    /// otherwise load a copy of its own, compile that afresh and never free it.
    /// </summary>
    public static void LoadLibraries()
    {
        var files = Library().Matches(Text).Select(line => line.Groups["file"].Value);
        static bool IsOwn(string file) => File.Exists(Path.Combine(AppContext.BaseDirectory, Path.GetFileName(file)));
        foreach (var file in files.Where(file => !IsOwn(file)))
        {
            Assembly.LoadFrom(file);
        }
    }

    /// <summary>The set-up script that a cell imports, if it imports one.</summary>
    public static string? ImportedBy(string source) =>
        ImportLine().Match(source) is { Success: true } line ? line.Groups["file"].Value : null;

    /// <summary>The folder from which a saved script loads the kit, or null if it is no such script.</summary>
    public static string? KitFolderIn(string script) =>
        File.Exists(script) && KitLine().Match(File.ReadAllText(script)) is { Success: true } line
            ? line.Groups["folder"].Value
            : null;

    /// <summary>Whether a folder holds the very libraries that this program does.</summary>
    public static bool IsThisKit(string folder) =>
        Directory
            .GetFiles(KitFolder, "Supa*.dll")
            .All(own => AreAlike(own, Path.Combine(folder, Path.GetFileName(own))));

    private static bool AreAlike(string own, string other) =>
        File.Exists(other) && File.ReadAllBytes(own).AsSpan().SequenceEqual(File.ReadAllBytes(other));

    [GeneratedRegex("""^#!import\s+"?(?<file>(.*[/\\])?setup\.csx)"?[ \t\r]*$""", RegexOptions.Multiline)]
    private static partial Regex ImportLine();

    [GeneratedRegex("""^#r "(?<folder>.*)/Supa\.Notebooks\.dll" *\r?$""", RegexOptions.Multiline)]
    private static partial Regex KitLine();

    [GeneratedRegex("""^#r "(?<file>.*)" *\r?$""", RegexOptions.Multiline)]
    private static partial Regex Library();
}

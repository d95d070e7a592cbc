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

    [GeneratedRegex("""^#!import\s+"?(.*[/\\])?setup\.csx"?[ \t\r]*$""", RegexOptions.Multiline)]
    private static partial Regex ImportLine();
}

using System.Text.RegularExpressions;

namespace Supa.Cli;

/// <summary>The script that loads the kit into a kernel, from the copy beside this program.</summary>
internal static partial class SetupScript
{
    public static string Text => Resources.Text("setup.template.csx").Replace("{kit}", Path.Combine(AppContext.BaseDirectory, "kit").Replace('\\', '/'), StringComparison.Ordinal);

    /// <summary>The line by which a notebook imports it. The runner supplies the script itself, so a notebook runs from any folder.</summary>
    [GeneratedRegex("""^#!import\s+"?(.*[/\\])?setup\.csx"?[ \t\r]*$""", RegexOptions.Multiline)]
    public static partial Regex ImportLine();
}

using System.Text.Json;
using System.Text.Json.Nodes;
using Supa.Data;

namespace Supa.Cli;

/// <summary>The folder in which Jupyter looks for a user's kernels.</summary>
internal sealed record KernelFolder(string Location)
{
    public const string DisplayName = "C# (supa-research)";

    // The notebooks ask for this name, which is also that of Microsoft's kernel, so they open with either.
    private const string NotebooksKernel = ".net-csharp";
    private const string SpareName = "supa-research";
    private const string StockName = ".net-interactive";
    private const string Mark = "supa_research";

    public static KernelFolder OfUser => new(Path.Combine(JupyterFolder(), "kernels"));

    public static string ThisProgram => Path.Combine(AppContext.BaseDirectory, "Supa.Cli.dll");

    /// <summary>The program that the kit's registered kernel starts, or null if none is registered.</summary>
    public string? RegisteredProgram => ProgramOf(NotebooksKernel) ?? ProgramOf(SpareName);

    /// <summary>Whether the notebooks open with a kernel that the user registered, and not with the kit's.</summary>
    public bool HasUsersOwn =>
        File.Exists(FileOf(NotebooksKernel)) && ProgramOf(NotebooksKernel) is null && !IsAsReleased(NotebooksKernel);

    /// <summary>
    /// Registers this program as a kernel, and Microsoft's beside it. A user's own is never replaced.
    /// </summary>
    public void Register(Terminal terminal)
    {
        if (HasUsersOwn)
        {
            terminal.Tell(
                $"Kept your {FileOf(NotebooksKernel)}, so the notebooks open with that kernel. "
                    + $"Change to \"{DisplayName}\" in Jupyter, or delete that file and run 'supa-research setup'."
            );
        }

        AtomicFile.Write(FileOf(HasUsersOwn ? SpareName : NotebooksKernel), OwnSpecification());
        if (!HasUsersOwn && ProgramOf(SpareName) is not null)
        {
            File.Delete(FileOf(SpareName));
        }

        if (!File.Exists(FileOf(StockName)))
        {
            AtomicFile.Write(FileOf(StockName), Resources.Text("kernel.json"));
        }
    }

    private static string OwnSpecification() =>
        new JsonObject
        {
            ["argv"] = new JsonArray("dotnet", ThisProgram, "kernel", "{connection_file}"),
            ["display_name"] = DisplayName,
            ["language"] = "C#",
            ["interrupt_mode"] = "message",
            ["metadata"] = new JsonObject { [Mark] = KitVersion.Number },
        }.ToJsonString(Json.Options) + "\n";

    private static string JupyterFolder()
    {
        if (Variables.Get("JUPYTER_DATA_DIR") is { } chosen)
        {
            return chosen;
        }

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var roaming = Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData);
        var shared = Variables.Get("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share");
        return OperatingSystem.IsWindows() ? Path.Combine(roaming, "jupyter")
            : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Jupyter")
            : Path.Combine(shared, "jupyter");
    }

    private string FileOf(string name) => Path.Combine(Location, name, "kernel.json");

    // Release 1.0.0 registered Microsoft's kernel under the notebooks' name.
    private bool IsAsReleased(string name) =>
        File.ReadAllText(FileOf(name)).ReplaceLineEndings() == Resources.Text("kernel.json").ReplaceLineEndings();

    private string? ProgramOf(string name)
    {
        try
        {
            var specification = File.Exists(FileOf(name)) ? JsonNode.Parse(File.ReadAllText(FileOf(name))) : null;
            var isOwn = specification?["metadata"]?[Mark] is not null;
            return isOwn ? (string?)specification!["argv"]?.AsArray().ElementAtOrDefault(1) : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}

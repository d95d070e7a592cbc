using Supa.Papers;

namespace Supa.Cli;

/// <summary>The kit's own notebooks: the checkout's when the launcher names it, and otherwise the copies beside the program.</summary>
internal static class NotebookLibrary
{
    public static string Root => Environment.GetEnvironmentVariable("SUPA_NOTEBOOKS") is { Length: > 0 } folder ? folder : Path.Combine(AppContext.BaseDirectory, "notebooks");

    public static IReadOnlyList<Notebook> Of(IPaper paper) => paper.Name == "course" ? Folder("teaching") : [Notebook.Read(Path.Combine(Root, "papers", $"{paper.Name}.ipynb"))];

    public static IReadOnlyList<Notebook> Folder(string name) =>
        Path.Combine(Root, name) is var folder && Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "*.ipynb").Order(StringComparer.Ordinal).Select(Notebook.Read)] : [];
}

using Supa.Papers;

namespace Supa.Cli;

/// <summary>
/// The kit's own notebooks: the checkout's when the launcher names it, and otherwise the copies beside the program.
/// </summary>
internal static class NotebookLibrary
{
    public static string Root => Variables.Get("SUPA_NOTEBOOKS") ?? Path.Combine(AppContext.BaseDirectory, "notebooks");

    public static IEnumerable<string> Files => Directory.GetDirectories(Root).SelectMany(FilesIn);

    public static IReadOnlyList<Notebook> Of(IPaper paper) =>
        paper.Name == "course"
            ? Folder("teaching")
            : [Notebook.Read(Path.Combine(Root, "papers", $"{paper.Name}.ipynb"))];

    public static IReadOnlyList<Notebook> Folder(string name) =>
        [.. FilesIn(Path.Combine(Root, name)).Select(Notebook.Read)];

    private static IEnumerable<string> FilesIn(string folder) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, "*.ipynb").Order(StringComparer.Ordinal) : [];
}

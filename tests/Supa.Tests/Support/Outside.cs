using Supa.Data;

namespace Supa.Tests;

/// <summary>
/// The real data and the results of independent implementations. A test that needs absent ones skips, with the reason.
/// </summary>
internal static class Outside
{
    public static DataFolder Data => new(Folder("SUPA_DATA", "the real data files"));

    public static string DataFile(string name) =>
        Data.Has(name) ? Data.PathOf(name) : Skip<string>($"Needs {name} in the folder that SUPA_DATA names.");

    /// <summary>The data folder, if it has every file of the catalogue.</summary>
    public static DataFolder AllData =>
        CatalogueEntry.All.All(entry => Data.Has(entry.File))
            ? Data
            : Skip<DataFolder>("Needs every file of 'data list' in the folder that SUPA_DATA names.");

    public static string ReferenceFile(string name) =>
        Path.Combine(Folder("SUPA_REFERENCE", "the reference results"), name);

    public static IReadOnlyList<DataRow> ReferenceRows(string name, params string[] columns) =>
        TabularFile.ReadTable(InputFile.Open(ReferenceFile(name)), columns).Rows;

    /// <summary>A program's path, if it is installed.</summary>
    public static string Program(string name)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var found = folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
        return found ?? Skip<string>($"Needs {name} on the PATH.");
    }

    private static string Folder(string variable, string what) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } folder
            ? folder
            : Skip<string>($"Needs {what}: set {variable}.");

    private static T Skip<T>(string reason)
    {
        Assert.Skip(reason);
        return default;
    }
}

namespace Supa.Cli;

/// <summary>
/// Tells the Windows launcher whether it can skip the build, since a batch file cannot compare files' times. The stamp
/// is the one that the POSIX launcher keeps.
/// </summary>
internal static class BuildStamp
{
    public const string Question = "--is-built-from";

    private static readonly string[] SourceFolders = ["src", "data", "environment"];

    /// <summary>
    /// The stamp holds the checkout's path, because the set-up script must be rewritten when it moves.
    /// </summary>
    public static bool IsCurrent(string checkout)
    {
        var stamp = new FileInfo(Path.Combine(checkout, "artifacts", "launcher.stamp"));
        if (!stamp.Exists || File.ReadAllText(stamp.FullName).Trim().Trim('"') != checkout)
        {
            return false;
        }

        // A folder's own time shows that a file has gone from it.
        var root = new DirectoryInfo(checkout);
        var folders = SourceFolders.SelectMany(name => root.GetDirectories(name)).ToArray();
        FileSystemInfo[] sources =
        [
            .. folders,
            .. folders.SelectMany(folder => folder.EnumerateFileSystemInfos("*", SearchOption.AllDirectories)),
            .. root.EnumerateFiles("Directory.*.props"),
        ];
        return sources.All(source => source.LastWriteTimeUtc <= stamp.LastWriteTimeUtc);
    }
}

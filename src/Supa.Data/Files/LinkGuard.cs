namespace Supa.Data;

/// <summary>
/// Stops a link from leading a write onto a file that this process has read under another name. Replacing a file under
/// its real name, or the name that it was read by, is taken to be meant.
/// </summary>
internal static class LinkGuard
{
    private static readonly Lock Gate = new();
    private static readonly HashSet<string> InputFiles = [];
    private static readonly HashSet<string> NamesUsed = [];

    public static void NoteRead(string path)
    {
        var real = RealPath.AsOpened(path);
        lock (Gate)
        {
            InputFiles.Add(real);
            NamesUsed.Add(Path.GetFullPath(path));
        }
    }

    /// <summary>The real path of the file that a write should replace.</summary>
    public static string TargetOfWrite(string path)
    {
        var name = Path.GetFullPath(path);
        var real = RealPath.AsOpened(path);
        var passesLink = !name.Equals(real, StringComparison.OrdinalIgnoreCase);
        lock (Gate)
        {
            var hidesInput = passesLink && InputFiles.Contains(real) && !NamesUsed.Contains(name);
            Guard.Require(
                !hidesInput,
                $"'{path}' leads through a link to {real}, which was read as input. "
                    + $"Choose another name, or give that file's own path to replace it."
            );
            NamesUsed.Add(name);
        }

        return real;
    }
}

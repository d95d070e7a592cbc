namespace Supa.Data;

/// <summary>Where a path really leads, since one file can go by many names.</summary>
internal static class RealPath
{
    // As many as Linux follows.
    private const int LinkLimit = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];
    private static readonly EnumerationOptions EveryEntry = new() { AttributesToSkip = FileAttributes.None };

    /// <summary>
    /// The full path with no link, "." or ".." in it, and each name in the case in which it is stored. Its last parts
    /// need not exist.
    /// </summary>
    /// <remarks>A ".." after a link leads where the system takes it: above the link's target.</remarks>
    /// <exception cref="InputException">The links form a loop.</exception>
    public static string Of(string path)
    {
        var absolute = Absolute(path);
        var resolved = Path.GetPathRoot(absolute)!;
        var remaining = new Stack<string>(Parts(absolute).Reverse());
        var linksFollowed = 0;
        while (remaining.TryPop(out var part))
        {
            if (part == "..")
            {
                resolved = Path.GetDirectoryName(resolved) ?? resolved;
            }
            else if (new FileInfo(Path.Join(resolved, part)).LinkTarget is { } target)
            {
                linksFollowed++;
                Guard.Require(linksFollowed <= LinkLimit, $"{path} leads into a loop of links. Mend or remove them.");

                // A relative target starts from the link's own folder.
                resolved = Path.IsPathRooted(target) ? Path.GetPathRoot(target)! : resolved;
                remaining = new(Parts(target).Concat(remaining).Reverse());
            }
            else
            {
                resolved = Path.Join(resolved, StoredName(resolved, part));
            }
        }

        return resolved;
    }

    /// <summary>The file that .NET would open, which strikes out ".." with the part before it, link or not.</summary>
    /// <exception cref="InputException">The links form a loop.</exception>
    public static string AsOpened(string path) => Of(Path.GetFullPath(path));

    /// <summary>
    /// Whether two paths name one file or folder, or will once it is made. This guards against overwriting, so a match
    /// under either reading of ".." after a link counts.
    /// </summary>
    /// <exception cref="InputException">The links form a loop.</exception>
    public static bool AreSame(string first, string second)
    {
        var others = Readings(second);
        return Readings(first).Any(one => others.Any(other => AreSpeltAlike(one, other)));
    }

    private static string[] Readings(string path) => [Of(path), AsOpened(Absolute(path))];

    // Windows itself strikes out ".." before it follows any link.
    private static string Absolute(string path)
    {
        var rooted = Path.IsPathRooted(path) ? path : Path.Join(Environment.CurrentDirectory, path);
        return OperatingSystem.IsWindows() ? Path.GetFullPath(rooted) : rooted;
    }

    private static IEnumerable<string> Parts(string path)
    {
        var belowRoot = path[Path.GetPathRoot(path.AsSpan()).Length..];
        return belowRoot.Split(Separators).Where(part => part is not ("" or "."));
    }

    private static bool AreSpeltAlike(string one, string other) =>
        one == other || (one.Equals(other, StringComparison.OrdinalIgnoreCase) && IgnoresCase(one));

    // Judged by the last part that exists and has letters, because one machine can have volumes of both sorts.
    private static bool IgnoresCase(string real)
    {
        if (Path.GetDirectoryName(real) is not { } folder)
        {
            return OperatingSystem.IsWindows();
        }

        var name = Path.GetFileName(real);
        var otherCase = InOtherCase(name);
        return Path.Exists(real) && otherCase != name ? StoredName(folder, otherCase) == name : IgnoresCase(folder);
    }

    private static string StoredName(string folder, string name)
    {
        var answersToBothCases =
            Path.Exists(Path.Join(folder, name)) && Path.Exists(Path.Join(folder, InOtherCase(name)));
        if (!answersToBothCases)
        {
            return name;
        }

        var stored = Directory.GetFileSystemEntries(folder, "*", EveryEntry).Select(Path.GetFileName);
        var matches = stored.Where(entry => name.Equals(entry, StringComparison.OrdinalIgnoreCase)).ToArray();
        return matches is [{ } only] ? only : name;
    }

    private static string InOtherCase(string name) =>
        name.Any(char.IsLower) ? name.ToUpperInvariant() : name.ToLowerInvariant();
}

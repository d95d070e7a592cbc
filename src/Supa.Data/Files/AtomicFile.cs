using System.Text;

namespace Supa.Data;

/// <summary>
/// Writes a file whole or not at all, so that a failure leaves any earlier version intact. A link is kept, and the file
/// that it leads to is replaced.
/// </summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] bytes)
    {
        Guard.NotNull(path);
        var draftEnding = $".{Path.GetRandomFileName()}.part";
        try
        {
            var target = LinkGuard.TargetOfWrite(path);
            Guard.Require(
                !Path.EndsInDirectorySeparator(path) && !IsDevice(target),
                $"'{path}' cannot be written: it names a folder or a device. Give the path of a file."
            );
            Replace(target, target + draftEnding, bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = error.Message.Replace(draftEnding, "", StringComparison.Ordinal);
            throw Guard.Error($"'{path}' cannot be written: {cause} Choose a place that you can write to.");
        }
    }

    /// <summary>Moving a draft onto /dev/null would put a file in its place, for every other program too.</summary>
    public static bool IsDevice(string realPath) => Path.GetDirectoryName(realPath) == "/dev";

    private static void Replace(string target, string draft, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(draft)!);
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
            {
                stream.Write(bytes);

                // Otherwise a power cut could leave the new name on an empty file.
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}

using System.Text;

namespace Supa.Data;

/// <summary>Writes a file whole or not at all, so that a failure leaves any earlier version intact.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] bytes)
    {
        var draft = $"{path}.{Path.GetRandomFileName()}.part";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            using (var stream = File.Create(draft))
            {
                // Otherwise a power cut could leave the new name on an empty file.
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Guard.Error($"'{path}' cannot be written: {error.Message.Replace(draft, path, StringComparison.Ordinal)} Choose a place that you can write to.");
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

using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Supa.Data;

/// <summary>
/// The folder in which the process started. The system keeps no record of it, so it is noted as this assembly loads.
/// </summary>
internal static class StartingFolder
{
    private static string? location;

    /// <summary>A path that means the same wherever the current folder has moved to since.</summary>
    public static string Resolve(string path) => location is null ? path : Path.Combine(location, path);

    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "By the first use, the current folder may have changed.")]
    internal static void Note()
    {
        try
        {
            location = Environment.CurrentDirectory;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The folder has been deleted or closed. Absolute paths must still work.
        }
    }
}

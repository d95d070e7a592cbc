using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using SkiaSharp;

namespace Supa.Notebooks;

/// <summary>Finds Skia's native code in the kit's folder. A kernel does not look there, as a program would.</summary>
internal static class SkiaLibrary
{
    private const string Name = "libSkiaSharp";

    private static readonly Lazy<bool> IsLoaded = new(Load);

    public static void Require() =>
        Guard.Require(
            IsLoaded.Value,
            $"Figures cannot be saved on {RuntimeInformation.RuntimeIdentifier}, where {Name} does not load. "
                + $"Use the camera button on the chart in the notebook, which saves SVG."
        );

    private static bool Load()
    {
        var skia = typeof(SKCanvas).Assembly;
        AssemblyLoadContext.GetLoadContext(skia)!.ResolvingUnmanagedDll += Find;
        return Find(skia, Name) != 0 || NativeLibrary.TryLoad(Name, skia, searchPath: null, out _);
    }

    private static nint Find(Assembly caller, string name)
    {
        if (name != Name)
        {
            return 0;
        }

        var processor = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        var isMusl = RuntimeInformation.RuntimeIdentifier.Contains("musl", StringComparison.Ordinal);
        var (platform, extension) =
            OperatingSystem.IsWindows() ? ($"win-{processor}", "dll")
            : OperatingSystem.IsMacOS() ? ("osx", "dylib")
            : (isMusl ? $"linux-musl-{processor}" : $"linux-{processor}", "so");
        var folder = Path.GetDirectoryName(caller.Location) ?? "";
        var file = Path.Combine(folder, "runtimes", platform, "native", $"{Name}.{extension}");
        return NativeLibrary.TryLoad(file, out var handle) ? handle : 0;
    }
}

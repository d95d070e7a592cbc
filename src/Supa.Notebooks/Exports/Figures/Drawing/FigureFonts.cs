using System.Reflection;
using SkiaSharp;

namespace Supa.Notebooks;

/// <summary>
/// The Inter typeface, which the kit carries so that figures are alike on every machine, even one with no fonts.
/// </summary>
internal static class FigureFonts
{
    private static readonly Lazy<Dictionary<string, byte[]>> Files = new(Unpack);
    private static readonly Lazy<SKTypeface> RegularFace = new(() => Load("Regular"));
    private static readonly Lazy<SKTypeface> BoldFace = new(() => Load("SemiBold"));

    public static SKTypeface Face(bool isBold) => (isBold ? BoldFace : RegularFace).Value;

    private static SKTypeface Load(string weight) =>
        SKTypeface.FromData(SKData.CreateCopy(Files.Value[$"/Assets/Inter-{weight}.ttf"]));

    // The font's package keeps its files in one resource: an index of names, offsets and sizes, and then their bytes.
    private static Dictionary<string, byte[]> Unpack()
    {
        using var package = new BinaryReader(typeof(FigureFonts).Assembly.GetManifestResourceStream("fonts")!);
        var library = Assembly.Load(package.ReadBytes((int)package.BaseStream.Length));
        using var archive = new BinaryReader(library.GetManifestResourceStream("!AvaloniaResources")!);

        var start = sizeof(int) + archive.ReadInt32();
        archive.ReadInt32(); // The index's version.
        var count = archive.ReadInt32();
        var index = Enumerable
            .Range(0, count)
            .Select(_ => (archive.ReadString(), archive.ReadInt32(), archive.ReadInt32()));

        Dictionary<string, byte[]> files = [];
        foreach (var (name, offset, size) in index.ToArray())
        {
            archive.BaseStream.Position = start + offset;
            files[name] = archive.ReadBytes(size);
        }

        return files;
    }
}

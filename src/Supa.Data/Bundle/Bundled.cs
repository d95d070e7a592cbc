namespace Supa.Data;

/// <summary>The calibrations, samples, rules and published figures that the kit ships.</summary>
internal static class Bundled
{
    /// <summary>Paths within the repository's data folder, such as "calibrations/supa.json".</summary>
    public static IEnumerable<string> Files => EmbeddedFiles.Paths;

    public static InputFile Open(string file) => EmbeddedFiles.Open(file);

    /// <summary>Refits every calibration and redraws every sample.</summary>
    public static IEnumerable<(string File, string Text)> Rebuild(DataFolder data) =>
        Implementations.Of<IBundledFiles>().SelectMany(maker => maker.Build(data));
}

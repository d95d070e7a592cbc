namespace Supa;

/// <summary>A file that observations came from. Calibrations keep these so that a reviewer can trace them.</summary>
/// <param name="File">The file's name, without its folder.</param>
/// <param name="Sha256">The SHA-256 of its bytes, in lower-case hexadecimal.</param>
/// <param name="IsSynthetic">Whether the file declares that its figures are simulated.</param>
public sealed record DataSource(string File, string Sha256, bool IsSynthetic = false)
{
    /// <summary>What a title ends with when its chart or table comes from a sample.</summary>
    internal const string SyntheticMark = " (synthetic data)";

    /// <summary>The name, a short hash and, for a sample, the word synthetic.</summary>
    public override string ToString() => $"{File} ({(IsSynthetic ? "synthetic, " : "")}SHA-256 {Sha256[..Math.Min(12, Sha256.Length)]})";

    internal static IEnumerable<string> SyntheticWarnings(IEnumerable<DataSource> sources) =>
        sources.Where(source => source.IsSynthetic)
            .Select(source => $"{source.File} is a synthetic sample: results from it are not evidence about the real world.");
}

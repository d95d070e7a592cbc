using Supa.Retirement;

namespace Supa.Data;

/// <summary>Problems of the best drawdown and asset mix, from files.</summary>
public static class RetirementProblems
{
    /// <summary>
    /// The problem of data/samples/problem.toml: a single home owner of 67 with $500,000, under a stylised form of the
    /// means test of September 2026. Its preferences, mortality and returns are illustrative.
    /// </summary>
    public static RetirementProblem Sample =>
        field ??= ProblemReader.Read(Bundled.Open("samples/problem.toml"), folder: "");

    /// <summary>Reads a TOML problem file.</summary>
    /// <exception cref="InputException">
    /// The file, or one that it names, cannot be read, or a key is unknown, missing or out of range.
    /// </exception>
    public static RetirementProblem Read(string path) =>
        ProblemReader.Read(InputFile.Open(Guard.NotNull(path)), ScenarioReader.FolderOf(path));
}

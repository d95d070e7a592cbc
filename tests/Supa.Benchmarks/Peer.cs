using System.Text.Json;
using Supa.Tests;

namespace Supa.Benchmarks;

/// <summary>
/// Runs a script from the Peers folder. It reads its task from a file, times itself, and prints lines of a name and
/// some numbers.
/// </summary>
internal static class Peer
{
    private static readonly JsonSerializerOptions SnakeCase = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    public static Dictionary<string, double[]> Python(string script, object task) =>
        Run(
            Environment.GetEnvironmentVariable("SUPA_PYTHON") ?? "/usr/bin/python3",
            ["-B", Script(script)],
            JsonSerializer.Serialize(task, SnakeCase),
            "It needs Debian's python3-numpy, python3-numba, python3-scipy and quantlib-python, "
                + "or SUPA_PYTHON naming a Python that has those libraries."
        );

    public static Dictionary<string, double[]> R(string script, string csv, params int[] settings) =>
        Run(
            "Rscript",
            [Script(script), .. settings.Select(setting => Invariant($"{setting}"))],
            csv,
            "It needs Debian's r-cran-gnm."
        );

    private static double Number(string word) =>
        double.TryParse(word, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    private static string Script(string name) => Repository.PathOf($"tests/Supa.Benchmarks/Peers/{name}");

    private static Dictionary<string, double[]> Run(string program, string[] arguments, string task, string remedy)
    {
        var file = Path.GetTempFileName();
        try
        {
            File.WriteAllText(file, task);
            return ChildProcess
                .Run(program, [.. arguments, file], remedy)
                .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Select(line => line.Split(' '))
                .ToDictionary(words => words[0], words => Array.ConvertAll(words[1..], Number));
        }
        finally
        {
            File.Delete(file);
        }
    }
}

using System.Reflection;
using Supa.ReleasedClient;

namespace Supa.Tests;

/// <summary>
/// Runs a library that was compiled against release 1.0.0 on today's kit, and holds it to what that release gave.
/// A result may move only as a correction: add its new values to corrected.txt, and list it in docs/upgrading.md.
/// </summary>
public class ReleasedResultsTests
{
    private static readonly Dictionary<string, Pin> Pins = Pin.All(SavedFiles.PathOf("")).ToDictionary(pin => pin.Name);
    private static readonly Dictionary<string, string[]> Released = Recorded("results.txt");
    private static readonly Dictionary<string, string[]> Corrected = Recorded("corrected.txt");

    public static TheoryData<string> Names => [.. Released.Keys.Union(Pins.Keys)];

    public static TheoryData<string> Commands => [.. JsonKeys.Commands];

    [Fact]
    public void The_client_was_compiled_against_release_1_0_0()
    {
        static bool IsKit(AssemblyName assembly) => assembly.Name!.StartsWith("Supa", StringComparison.Ordinal);

        var references = typeof(Pin).Assembly.GetReferencedAssemblies().Where(IsKit);

        Assert.Equal(
            ["Supa 1.0.0.0", "Supa.Data 1.0.0.0", "Supa.Papers 1.0.0.0"],
            references.Select(assembly => $"{assembly.Name} {assembly.Version}").Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_seeded_result_is_as_released(string name)
    {
        var pin = Pins[name];
        var pinned = Corrected.GetValueOrDefault(name) ?? Released[name];
        var expected = Array.ConvertAll(pinned, text => double.Parse(text, CultureInfo.InvariantCulture));

        var actual = pin.Compute();

        Assert.Equal(expected, actual, (wanted, got) => Math.Abs(got - wanted) <= pin.Tolerance * Math.Abs(wanted));
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public async Task A_command_keeps_its_json_keys(string command)
    {
        var words = command.Split(' ').Select(word => word.Contains('/') ? Repository.PathOf(word) : word);

        var result = await CommandResult.Of([.. words, "--format", "json"]);

        Assert.Empty(Recorded("json-keys.txt")[command].Except(JsonKeys.In(result.Succeeded().Output)));
    }

    private static Dictionary<string, string[]> Recorded(string file) =>
        File.ReadLines(Repository.PathOf($"tests/Supa.ReleasedClient/recorded/{file}"))
            .Where(line => line.Length > 0 && !line.StartsWith('#'))
            .Select(line => line.Split(" = "))
            .ToDictionary(parts => parts[0], parts => parts[1].Split(' '));
}

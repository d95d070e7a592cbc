using System.Text.Json.Nodes;

namespace Supa.ReleasedClient;

/// <summary>The keys that users' scripts read from the command line's JSON.</summary>
public static class JsonKeys
{
    /// <summary>Commands that between them print every key. Their paths start from the repository's root.</summary>
    public static IReadOnlyList<string> Commands { get; } =
    [
        "audit survey",
        "summary survey",
        "data list",
        "pension --on 2026-09-20 --financial-assets 400000",
        "project --paths 300",
        "project tests/Supa.Tests/Data/Saved/scenario.toml --paths 300",
        "project tests/Supa.Tests/Data/Saved/couple.toml --paths 300",
        "project --paths 300 --statement 3",
        "fit economy data/samples/economic-history.csv",
        "fit economy data/samples/economic-history.csv --model butt-deng",
        "fit mortality --deaths data/samples/mortality.csv --sex female --bootstrap 5",
        "fit mortality --deaths data/samples/mortality.csv --sex female --model m7",
        "fit curve data/samples/bond-quotes.csv",
        "fit curve data/samples/bond-quotes.csv --model svensson",
        "fit curve data/samples/bond-quotes.csv --model smith-wilson --index awe --state qld --forecast 3%,3%",
    ];

    /// <summary>The path to every value, such as <c>rows[].verdict</c>.</summary>
    public static IEnumerable<string> In(string json) => Below("", JsonNode.Parse(json)).Distinct();

    private static IEnumerable<string> Below(string path, JsonNode? node) =>
        node switch
        {
            JsonObject members => members.SelectMany(member => Below($"{path}.{member.Key}", member.Value)),
            JsonArray items => items.SelectMany(item => Below($"{path}[]", item)).Prepend(path.TrimStart('.')),
            _ => [path.TrimStart('.')],
        };
}

using System.Text.Json.Nodes;

namespace Supa.Notebooks;

/// <summary>
/// A part of a chart as plotly.js receives it. Reading a setting ticks it off, so whatever is left at the end is what
/// a saved figure would lack. A value of a kind that the reader did not expect stays unticked.
/// </summary>
internal sealed class ChartPart(JsonObject json)
{
    public string? Text(string name) => Take<string>(name, out var text) ? text : null;

    public double? Number(string name) => Take<double>(name, out var number) ? number : null;

    public bool? Flag(string name) => Take<bool>(name, out var flag) ? flag : null;

    /// <summary>A setting's value if it is one of these. Any other stays unticked.</summary>
    public string? OneOf(string name, params string[] known) =>
        json[name] is JsonValue value && value.TryGetValue(out string? text) && known.Contains(text)
            ? Text(name)
            : null;

    public OxyPlot.OxyColor? Colour(string name)
    {
        var colour = json[name] is JsonValue value && value.TryGetValue(out string? css) ? CssColour.Parse(css) : null;
        if (colour is not null)
        {
            Skip(name);
        }

        return colour;
    }

    public ChartPart Part(string name) => new(json[name] as JsonObject ?? []);

    public IEnumerable<ChartPart> Parts(string name) =>
        (json[name] as JsonArray ?? []).OfType<JsonObject>().Select(part => new ChartPart(part));

    /// <summary>A list's items, or null if the setting is no list.</summary>
    public JsonNode?[]? List(string name) => json[name] is JsonArray ? [.. Value(name)!.AsArray()] : null;

    /// <summary>A setting of any kind.</summary>
    public JsonNode? Value(string name) => json.Remove(name, out var value) ? value : null;

    /// <summary>The same, without ticking it off.</summary>
    public JsonNode? Peek(string name) => json[name];

    public void Skip(params IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            json.Remove(name);
        }
    }

    public void SkipAll() => json.Clear();

    /// <summary>The settings that nothing has read, by paths such as "layout.xaxis.side".</summary>
    public IEnumerable<string> Unread() => json.SelectMany(setting => Unread(setting.Key, setting.Value)).Distinct();

    private static IEnumerable<string> Unread(string path, JsonNode? value) =>
        value switch
        {
            null => [],
            JsonObject parts => parts.SelectMany(part => Unread($"{path}.{part.Key}", part.Value)),
            JsonArray items when items.All(item => item is JsonObject) => items.SelectMany(item => Unread(path, item)),
            _ => [path],
        };

    private bool Take<T>(string name, out T? result)
    {
        result = default;
        return json[name] is JsonValue value && value.TryGetValue(out result) && json.Remove(name);
    }
}

using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Supa.Tests;

/// <summary>Spoils a clean file in one random way.</summary>
internal static partial class Damage
{
    // csharpier-ignore-start
    private static readonly string[] Tokens =
    [
        "", "0", "-1", "1", "0.5", "130", "9999", "1e100", "-1e100", "1e308", "1e-200", "1e-320", "1e999",
        "2147483648", "nan", "inf", "\"\"", "[]", "{}", "true", "0001-01-01", "9999-12-31",
    ];
    private static readonly string[] Marks = ["\"", ",", ";", "\t", "\n", "#", "%", "-", ".", "=", "[", "\0"];
    private static readonly string[] JsonValues =
    [
        "null", "0", "-1", "1", "9999", "1e100", "-1e100", "1e308", "2147483647", "\"\"", "\"1-9999\"", "[]",
        "[null]", "{}", "true",
    ];
    // csharpier-ignore-end

    public static byte[] To(string text, Random random)
    {
        var lines = text.Split('\n');
        var figures = Figure().Matches(text);
        var at = random.Next(text.Length);
        var line = random.Next(lines.Length);
        var figure = figures[random.Next(figures.Count)];
        var damaged = random.Next(8) switch
        {
            0 => text[..at],
            1 => text.Remove(at, Math.Min(random.Next(1, 12), text.Length - at)),
            2 => text.Insert(at, OneOf(Marks, random)),
            3 => string.Join('\n', lines.Where((_, index) => index != line)),
            4 => string.Join('\n', [.. lines[..line], OneOf(lines, random), .. lines[line..]]),
            _ => text.Remove(figure.Index, figure.Length).Insert(figure.Index, OneOf(Tokens, random)),
        };
        return Encoding.UTF8.GetBytes(damaged);
    }

    /// <summary>Up to three faults, which may also fall on headings, columns or whole runs of rows.</summary>
    public static byte[] Repeatedly(string text, Random random)
    {
        for (var count = random.Next(1, 4); count > 0 && Figure().IsMatch(text); count--)
        {
            text = random.Next(2) == 0 ? Rearranged(text, random) : Encoding.UTF8.GetString(To(text, random));
        }

        return Encoding.UTF8.GetBytes(text);
    }

    public static byte[] To(byte[] clean, Random random)
    {
        var length = random.Next(10) == 0 ? random.Next(1, clean.Length) : clean.Length;
        var bytes = clean[..length];
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;
    }

    // Walking down from the root reaches a lone setting as often as a long list.
    public static byte[] To(JsonNode root, Random random)
    {
        var node = root["model"]!;
        while (Children(node) is [_, ..] children && (node.Parent == root || random.Next(5) > 0))
        {
            node = OneOf(children, random);
        }

        if (random.Next(5) == 0)
        {
            Remove(node);
        }
        else
        {
            Replace(node, JsonNode.Parse(OneOf(JsonValues, random)));
        }

        return Encoding.UTF8.GetBytes(root.ToJsonString());
    }

    private static string Rearranged(string text, Random random)
    {
        var lines = text.Split('\n');
        var line = random.Next(lines.Length);
        var column = random.Next(5);
        var words = Word().Matches(text).ToArray();
        var word = OneOf(words, random);
        var other = random.Next(3) == 0 ? OneOf(Tokens, random) : OneOf(words, random).Value;
        string WithoutColumn(string row) => string.Join(',', row.Split(',').Where((_, place) => place != column));

        return random.Next(5) switch
        {
            0 => string.Join('\n', [.. lines[..line], .. lines[random.Next(line, lines.Length + 1)..]]),
            1 => string.Join('\n', lines.Select(WithoutColumn)),
            2 => text.Replace(word.Value, other, StringComparison.Ordinal),
            _ => text.Remove(word.Index, word.Length).Insert(word.Index, other),
        };
    }

    private static T OneOf<T>(T[] choices, Random random) => choices[random.Next(choices.Length)];

    private static JsonNode[] Children(JsonNode node) =>
        node switch
        {
            JsonObject entries => [.. entries.Select(entry => entry.Value).OfType<JsonNode>()],
            JsonArray items => [.. items.OfType<JsonNode>()],
            _ => [],
        };

    private static bool Remove(JsonNode node) =>
        node.Parent is JsonArray list ? list.Remove(node) : node.Parent!.AsObject().Remove(node.GetPropertyName());

    private static void Replace(JsonNode node, JsonNode? value)
    {
        if (node.Parent is JsonArray list)
        {
            list[node.GetElementIndex()] = value;
        }
        else
        {
            node.Parent![node.GetPropertyName()] = value;
        }
    }

    [GeneratedRegex(@"[0-9]{4}-[0-9]{2}-[0-9]{2}|-?[0-9][0-9_.]*")]
    private static partial Regex Figure();

    [GeneratedRegex(@"[\w.+-]+")]
    private static partial Regex Word();
}

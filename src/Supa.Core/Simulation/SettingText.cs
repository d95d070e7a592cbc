using System.Collections;
using System.Security.Cryptography;
using System.Text;

namespace Supa.Simulation;

/// <summary>Writes a setting's value, with every digit of its numbers.</summary>
internal static class SettingText
{
    // Room for a parameter at every age. A longer list, such as a pool of shocks, is known by its hash.
    private const int LongestList = 150;
    private const int LongestText = 4_000;

    // A user's own model may refer back to itself.
    private const int DeepestNesting = 8;

    public static string Of(object? value) => Write(value, depth: 0);

    private static string Write(object? value, int depth) =>
        value switch
        {
            null => "",
            string text => text,
            bool truth => truth ? "true" : "false",
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            Delegate => "a rule in code",
            _ when depth > DeepestNesting => value.GetType().Name,
            _ when HasParts(value) => Parts(value, depth),
            _ when IsList(value) => List((IEnumerable)value, depth),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static bool IsList(object value) => value is IEnumerable and not (string or Years or Ages);

    private static bool HasParts(object value) => value is IHasSettings || (!IsList(value) && Setting.Of(value).Any());

    private static string Parts(object value, int depth)
    {
        var given = Setting.Of(value).Where(part => part.Value is not null);
        return string.Join(", ", given.Select(part => $"{part.Name} {Nested(part.Value, depth)}"));
    }

    private static string List(IEnumerable list, int depth)
    {
        var items = list.Cast<object?>().Select(item => Nested(item, depth)).ToArray();
        var text = string.Join("; ", items);
        if (items.Length <= LongestList && text.Length <= LongestText)
        {
            return text;
        }

        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
        return Invariant($"{items.Length} items with SHA-256 {hash}");
    }

    private static string Nested(object? value, int depth)
    {
        var text = Write(value, depth + 1);
        var isCompound = value is not (null or string) && (IsList(value) || HasParts(value));
        return isCompound ? $"({text})" : text;
    }
}

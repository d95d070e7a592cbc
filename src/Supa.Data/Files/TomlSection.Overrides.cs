namespace Supa.Data;

/// <summary>A value to read in place of a file's, under its whole key, such as "member.fee_rate".</summary>
/// <param name="Key">The key.</param>
/// <param name="Value">A double, string or bool.</param>
internal sealed record TomlOverride(string Key, object Value);

// Changes a file's values before they are read, so that they get the same checks as those typed in it.
internal sealed partial class TomlSection
{
    public void Apply(TomlOverride change)
    {
        var path = change.Key.Split('.');
        var section = path[..^1].Aggregate(this, (outer, key) => outer.EnterOnly(key));

        // An error about the value points to where it would have been typed.
        section.entries[path[^1]] = section.EntryOrSelf(path[^1]) with { Value = change.Value };
    }

    private TomlSection EnterOnly(string key) =>
        entries.GetValueOrDefault(key)?.Value is List<object> { Count: > 1 }
            ? throw Error(
                key,
                "is a list, and a key cannot say which entry is meant. Vary it in code, or keep one entry."
            )
            : Enter(key, line);
}

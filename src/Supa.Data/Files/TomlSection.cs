namespace Supa.Data;

/// <summary>
/// A table of a TOML file. It remembers which keys were asked for, so that any other key can be refused by line. Each
/// typed reader gives null for a key that is absent.
/// </summary>
internal sealed partial class TomlSection
{
    private const int MostKeysListed = 12;

    private readonly string file;
    private readonly string prefix;
    private readonly int line;
    private readonly OrderedDictionary<string, Entry> entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> known = [];

    private TomlSection(string file, string prefix, int line)
    {
        this.file = file;
        this.prefix = prefix;
        this.line = line;
    }

    public bool Has(string key) => Raw(key) is not null;

    /// <summary>
    /// The value as a double, string, bool, date, section or list, for keys that take more than one form.
    /// </summary>
    public object? Raw(string key)
    {
        known.Add(key);
        return entries.GetValueOrDefault(key)?.Value;
    }

    public double? Number(string key) => (double?)Expecting<double>(key, "must be a number, without quotes, $ or %.");

    public int? Integer(string key) =>
        Number(key) switch
        {
            null => null,
            double value when double.IsInteger(value) && Math.Abs(value) <= int.MaxValue => (int)value,
            _ => throw Error(key, "must be a whole number."),
        };

    public bool? Flag(string key) => (bool?)Expecting<bool>(key, "must be true or false.");

    public string? Text(string key) => (string?)Expecting<string>(key, "must be text in quotes.");

    public DateOnly? Date(string key) =>
        (DateOnly?)Expecting<DateOnly>(key, "must be a date without quotes, such as 2026-07-01.");

    public double[]? Numbers(string key) => ListOf<double>(key, "must be a list of numbers, such as [0.1, 0.12].");

    public TomlSection? Section(string key) =>
        (TomlSection?)Expecting<TomlSection>(key, $"must be a table, headed [{prefix}{key}].");

    public TomlSection[] Sections(string key) =>
        ListOf<TomlSection>(key, $"must be a list of tables, each headed [[{prefix}{key}]].") ?? [];

    /// <summary>The value that goes with one of a fixed set of words.</summary>
    public T Choice<T>(string key, T absent, params (string Word, T Value)[] choices)
    {
        if (Text(key) is not { } word)
        {
            return absent;
        }

        var matches = Array.FindAll(choices, choice => choice.Word.Equals(word, StringComparison.OrdinalIgnoreCase));
        var allowed = string.Join(", ", choices.Select(choice => $"\"{choice.Word}\""));
        return matches is [var match] ? match.Value : throw Error(key, $"is \"{word}\". Use one of {allowed}.");
    }

    /// <summary>Refuses a file from a later kit. One that gives no version is taken to be current.</summary>
    public void RequireFormat(int current)
    {
        const string key = "format_version";
        var version = Integer(key) ?? current;
        if (version != current)
        {
            throw Error(key, Invariant($"is {version}, and this kit reads version {current}. Update the kit."));
        }
    }

    public InputException Missing(string key) => Error(key, "is missing. Add it.");

    public InputException Error(string key, string cause) => ErrorAt(EntryOrSelf(key).Line, key, cause);

    /// <summary>Runs a check from the models, and adds the file and line to its error.</summary>
    public T Checked<T>(string key, Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InputException error) when (!error.Message.StartsWith(file + ", line", StringComparison.Ordinal))
        {
            // The models know nothing of keys, but a refused number that stands on just one line shows which is meant.
            var entry = EntryOrSelf(key);
            var suspects = LinesHolding(error.Refused, entry).Distinct().ToArray();
            var blamed = suspects is [var only] ? only : entry.Line;
            throw Guard.Error($"{file}, line {blamed}: {error.Message}");
        }
    }

    /// <summary>Call once everything has been read.</summary>
    public void RefuseUnknownKeys()
    {
        foreach (var (key, entry) in entries)
        {
            if (!known.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                throw Error(key, $"is an unknown key. Use one of: {KnownKeysLike(key)}.");
            }

            var values = entry.Value as List<object> ?? [entry.Value];
            foreach (var section in values.OfType<TomlSection>())
            {
                section.RefuseUnknownKeys();
            }
        }
    }

    private static IEnumerable<int> LinesHolding(double? number, Entry entry) =>
        entry.Value switch
        {
            TomlSection section => section.entries.Values.SelectMany(inner => LinesHolding(number, inner)),
            List<object> items => items.SelectMany(item => LinesHolding(number, entry with { Value = item })),
            var value => value.Equals(number) ? [entry.Line] : [],
        };

    // TOML has nan and inf, which no setting takes.
    private static bool IsUsable<T>(object value) =>
        value is T && (value is not double number || double.IsFinite(number));

    private object? Expecting<T>(string key, string cause)
    {
        var value = Raw(key);
        return value is null || IsUsable<T>(value) ? value : throw Error(key, cause);
    }

    private T[]? ListOf<T>(string key, string cause) =>
        Raw(key) switch
        {
            null => null,
            List<object> items when items.TrueForAll(IsUsable<T>) => [.. items.Cast<T>()],
            _ => throw Error(key, cause),
        };

    private string KnownKeysLike(string key)
    {
        var keys = known.Distinct().OrderByDescending(other => other.AsSpan().CommonPrefixLength(key)).ToArray();
        var nearest = string.Join(", ", keys.Take(MostKeysListed));
        return keys.Length > MostKeysListed ? $"{nearest} and others" : nearest;
    }

    // A key that is absent is blamed on the table that should have it.
    private Entry EntryOrSelf(string key) => entries.GetValueOrDefault(key) ?? new(this, line);

    private InputException ErrorAt(int at, string key, string cause) =>
        Guard.Error($"{file}, line {at}: {prefix}{key} {cause}");

    private sealed record Entry(object Value, int Line);
}

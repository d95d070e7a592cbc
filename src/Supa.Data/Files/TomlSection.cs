using Tomlyn.Syntax;

namespace Supa.Data;

/// <summary>A table of a TOML file. It remembers which keys were asked for, so that any other key can be refused by line.</summary>
internal sealed class TomlSection
{
    private const int MostKeysListed = 12;

    private readonly string file;
    private readonly string prefix;
    private readonly int line;
    private readonly OrderedDictionary<string, (object Value, int Line)> entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> known = [];

    private TomlSection(string file, string prefix, int line) => (this.file, this.prefix, this.line) = (file, prefix, line);

    public static TomlSection Parse(InputFile file)
    {
        var document = TomlText.Parse(file);
        var root = new TomlSection(file.Name, "", 1);
        root.AddAll(document.KeyValues);
        foreach (var table in document.Tables)
        {
            var (path, at) = (PathOf(table.Name!), LineOf(table.Name!));
            var parent = root.Descend(path[..^1], at);
            (table is TableArraySyntax ? parent.Append(path[^1], at) : parent.Descend(path[^1..], at)).AddAll(table.Items);
        }

        return root;
    }

    public bool Has(string key) => Raw(key) is not null;

    /// <summary>The value as a double, string, bool, date, section or list, for keys that take more than one form.</summary>
    public object? Raw(string key)
    {
        known.Add(key);
        return entries.TryGetValue(key, out var entry) ? entry.Value : null;
    }

    public double? Number(string key) => Raw(key) switch { null => null, double value when double.IsFinite(value) => value, _ => throw Error(key, "must be a number, without quotes, $ or %.") };

    public int? Integer(string key) => Number(key) switch { null => null, double value when double.IsInteger(value) && Math.Abs(value) <= int.MaxValue => (int)value, _ => throw Error(key, "must be a whole number.") };

    public bool? Flag(string key) => Raw(key) switch { null => null, bool value => value, _ => throw Error(key, "must be true or false.") };

    public string? Text(string key) => Raw(key) switch { null => null, string value => value, _ => throw Error(key, "must be text in quotes.") };

    public DateOnly? Date(string key) => Raw(key) switch { null => null, DateOnly value => value, _ => throw Error(key, "must be a date without quotes, such as 2026-07-01.") };

    public double[]? Numbers(string key) => List<double>(key, "must be a list of numbers, such as [0.1, 0.12].");

    public TomlSection? Section(string key) => Raw(key) switch { null => null, TomlSection value => value, _ => throw Error(key, $"must be a table, headed [{prefix}{key}].") };

    public TomlSection[] Sections(string key) => List<TomlSection>(key, $"must be a list of tables, each headed [[{prefix}{key}]].") ?? [];

    /// <summary>The value that goes with one of a fixed set of words.</summary>
    public T Choice<T>(string key, T absent, params (string Word, T Value)[] choices) => Text(key) is not { } word
        ? absent
        : choices.Where(choice => choice.Word.Equals(word, StringComparison.OrdinalIgnoreCase)).ToArray() is [var match]
            ? match.Value
            : throw Error(key, $"is \"{word}\". Use one of {string.Join(", ", choices.Select(choice => $"\"{choice.Word}\""))}.");

    /// <summary>Refuses a file from a later kit. One that gives no version is taken to be current.</summary>
    public void RequireFormat(int current)
    {
        if (Integer("format_version") is { } version && version != current)
        {
            throw Error("format_version", Invariant($"is {version}, and this kit reads version {current}. Update the kit."));
        }
    }

    public InputException Missing(string key) => Error(key, "is missing. Add it.");

    public InputException Error(string key, string cause) => Guard.Error($"{Place(key)}: {prefix}{key} {cause}");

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
            var lines = (entries.TryGetValue(key, out var entry) ? LinesOf(error.Refused, entry.Value, entry.Line) : LinesOf(error.Refused, this, line)).Distinct();
            throw Guard.Error($"{(lines.ToArray() is [var only] ? Invariant($"{file}, line {only}") : Place(key))}: {error.Message}");
        }
    }

    /// <summary>Call once everything has been read.</summary>
    public void RefuseUnknownKeys()
    {
        foreach (var (key, (value, _)) in entries)
        {
            if (!known.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                var nearest = known.Distinct().OrderByDescending(candidate => candidate.AsSpan().CommonPrefixLength(key)).Take(MostKeysListed);
                throw Error(key, $"is an unknown key. Use one of: {string.Join(", ", nearest)}{(known.Distinct().Count() > MostKeysListed ? " and others" : "")}.");
            }

            foreach (var section in (value as List<object> ?? [value]).OfType<TomlSection>())
            {
                section.RefuseUnknownKeys();
            }
        }
    }

    private static IEnumerable<int> LinesOf(double? number, object value, int at) => value switch
    {
        TomlSection section => section.entries.Values.SelectMany(entry => LinesOf(number, entry.Value, entry.Line)),
        List<object> items => items.SelectMany(item => LinesOf(number, item, at)),
        _ => value.Equals(number) ? [at] : [],
    };

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private static string[] PathOf(KeySyntax key) =>
        [.. key.DotKeys.Select(part => part.Key).Prepend(key.Key).Select(part => (part as BareKeySyntax)?.Key?.Text ?? (part as StringValueSyntax)?.Value ?? "")];

    private string Place(string key) => Invariant($"{file}, line {(entries.TryGetValue(key, out var entry) ? entry.Line : line)}");

    private T[]? List<T>(string key, string cause) => Raw(key) switch
    {
        null => null,
        List<object> items when items.All(item => item is T and not (double.NaN or double.PositiveInfinity or double.NegativeInfinity)) => [.. items.Cast<T>()],
        _ => throw Error(key, cause),
    };

    private TomlSection Child(string key, int at) => new(file, $"{prefix}{key}.", at);

    private TomlSection Descend(string[] path, int at) => path.Aggregate(this, (section, key) =>
    {
        section.entries.TryAdd(key, (section.Child(key, at), at));
        var value = section.entries[key].Value;
        return (value is List<object> and [.., var last] ? last : value) as TomlSection ?? throw section.Error(key, "is both a value and a table. Keep one.");
    });

    private TomlSection Append(string key, int at)
    {
        entries.TryAdd(key, (new List<object>(), at));
        var child = Child(key, at);
        (entries[key].Value as List<object> ?? throw Error(key, "is both a value and a list of tables. Keep one.")).Add(child);
        return child;
    }

    private TomlSection AddAll(IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            var (path, at) = (PathOf(pair.Key!), LineOf(pair.Key!));
            var parent = Descend(path[..^1], at);
            if (!parent.entries.TryAdd(path[^1], (parent.Convert(path[^1], pair.Value!, at), at)))
            {
                throw parent.Error(path[^1], "is given twice. Keep one.");
            }
        }

        return this;
    }

    private object Convert(string key, ValueSyntax value, int at) => value switch
    {
        IntegerValueSyntax number => (double)number.Value,
        FloatValueSyntax number => number.Value,
        BooleanValueSyntax truth => truth.Value,
        StringValueSyntax text => text.Value ?? "",
        DateTimeValueSyntax { Kind: not SyntaxKind.LocalTime } date => DateOnly.FromDateTime(date.Value.DateTime.DateTime),
        ArraySyntax array when TomlText.MayHoldSplitNumber(array) =>
            throw Guard.Error($"{file}, line {at}: {prefix}{key} has a comma that may be inside a number. Write 18_200 or 0.12, with a space after each comma between entries."),
        ArraySyntax array => array.Items.Select(item => Convert(key, item.Value!, LineOf(item.Value!))).ToList(),
        InlineTableSyntax table => Child(key, at).AddAll(table.Items.Select(item => item.KeyValue!)),
        _ => throw Guard.Error($"{file}, line {at}: {prefix}{key} has a kind of value that the kit does not use. Give a number, text, date or list."),
    };
}

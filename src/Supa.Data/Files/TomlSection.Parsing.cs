using Tomlyn.Syntax;

namespace Supa.Data;

// Builds the tree of sections from the parser's syntax, keeping the line of every key.
internal sealed partial class TomlSection
{
    public static TomlSection Parse(InputFile file)
    {
        var document = TomlText.Parse(file);
        var root = new TomlSection(file.Name, prefix: "", line: 1);
        root.AddAll(document.KeyValues);
        foreach (var table in document.Tables)
        {
            var path = PathOf(table.Name!);
            var at = LineOf(table.Name!);
            var parent = root.Descend(path[..^1], at);
            var section = table is TableArraySyntax ? parent.Append(path[^1], at) : parent.Enter(path[^1], at);
            section.AddAll(table.Items);
        }

        return root;
    }

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private static string[] PathOf(KeySyntax key) => [NameOf(key.Key), .. key.DotKeys.Select(part => NameOf(part.Key))];

    private static string NameOf(SyntaxNode? part) =>
        part switch
        {
            BareKeySyntax bare => bare.Key?.Text ?? "",
            StringValueSyntax quoted => quoted.Value ?? "",
            _ => "",
        };

    private TomlSection Child(string key, int at) => new(file, $"{prefix}{key}.", at);

    private TomlSection Descend(string[] path, int at) =>
        path.Aggregate(this, (section, key) => section.Enter(key, at));

    // The table under a key, made if it is new. In a list of tables, the key means the latest.
    private TomlSection Enter(string key, int at)
    {
        entries.TryAdd(key, new(Child(key, at), at));
        return entries[key].Value switch
        {
            TomlSection section => section,
            List<object> and [.., TomlSection latest] => latest,
            _ => throw Error(key, "is both a value and a table. Keep one."),
        };
    }

    private TomlSection Append(string key, int at)
    {
        entries.TryAdd(key, new(new List<object>(), at));
        if (entries[key].Value is not List<object> tables)
        {
            throw Error(key, "is both a value and a list of tables. Keep one.");
        }

        var child = Child(key, at);
        tables.Add(child);
        return child;
    }

    private TomlSection AddAll(IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            var path = PathOf(pair.Key!);
            var at = LineOf(pair.Key!);
            Descend(path[..^1], at).Add(path[^1], pair.Value!, at);
        }

        return this;
    }

    private void Add(string key, ValueSyntax syntax, int at)
    {
        var value = Convert(key, syntax, at);
        if (!entries.TryAdd(key, new(value, at)))
        {
            throw Error(key, "is given twice. Keep one.");
        }
    }

    private object Convert(string key, ValueSyntax value, int at) =>
        value switch
        {
            IntegerValueSyntax number => (double)number.Value,
            FloatValueSyntax number => number.Value,
            BooleanValueSyntax truth => truth.Value,
            StringValueSyntax text => text.Value ?? "",
            DateTimeValueSyntax { Kind: not SyntaxKind.LocalTime } date => DateOnly.FromDateTime(
                date.Value.DateTime.DateTime
            ),
            ArraySyntax array => ConvertList(key, array, at),
            InlineTableSyntax table => Child(key, at).AddAll(table.Items.Select(item => item.KeyValue!)),
            _ => throw ErrorAt(
                at,
                key,
                "has a kind of value that the kit does not use. Give a number, text, date or list."
            ),
        };

    private List<object> ConvertList(string key, ArraySyntax array, int at)
    {
        if (TomlText.MayHoldSplitNumber(array))
        {
            const string remedy = "Write 18_200 or 0.12, with a space after each comma between entries.";
            throw ErrorAt(at, key, $"has a comma that may be inside a number. {remedy}");
        }

        return [.. array.Items.Select(item => Convert(key, item.Value!, LineOf(item.Value!)))];
    }
}

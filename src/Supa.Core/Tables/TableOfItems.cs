namespace Supa.Tables;

/// <summary>A table that still knows its rows' items, so that columns can be added.</summary>
public sealed class Table<T> : Table
{
    private readonly IReadOnlyList<T> items;

    internal Table(
        string title,
        IReadOnlyList<T> items,
        IReadOnlyList<TableColumn> columns,
        IReadOnlyList<string> notes,
        IReadOnlyList<string> warnings
    )
        : base(title, columns, notes, warnings) => this.items = items;

    /// <summary>
    /// Adds a column of numbers, <see cref="Estimate"/>s, dates or text, in one of the <see cref="Formats"/>.
    /// </summary>
    public Table<T> Column(string name, Func<T, object?> value, string format = Formats.General) =>
        Column(name, value, _ => format);

    /// <summary>Adds a column whose format differs from row to row.</summary>
    public Table<T> Column(string name, Func<T, object?> value, Func<T, string> format)
    {
        Guard.NotNull(name);
        Guard.NotNull(value);
        Guard.NotNull(format);
        var cells = items.Select(item => TableCell.Of(value(item), format(item)));
        return new(Title, items, [.. Columns, new(name, Frozen.List(cells))], Notes, Warnings);
    }

    /// <summary>Adds one column for each key.</summary>
    public Table<T> ColumnForEach<TKey>(
        IEnumerable<TKey> keys,
        Func<TKey, string> name,
        Func<T, TKey, object?> value,
        string format = Formats.General
    )
    {
        Guard.NotNull(keys);
        Guard.NotNull(name);
        Guard.NotNull(value);
        return keys.Aggregate(this, (table, key) => table.Column(name(key), item => value(item, key), format));
    }
}

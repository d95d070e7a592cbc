using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;

namespace Supa;

/// <summary>
/// Copies a caller's collection on the way in, so that editing it later cannot change a model or a result.
/// Each method refuses a null collection or a null item.
/// </summary>
internal static class Frozen
{
    public static IReadOnlyList<T> List<T>(
        IEnumerable<T>? items,
        [CallerArgumentExpression(nameof(items))] string argument = "",
        [CallerMemberName] string member = ""
    )
    {
        if (items is FrozenList<T> frozen)
        {
            return frozen;
        }

        var copy = Guard.NotNull(items, argument, member).ToArray();
        if (!typeof(T).IsValueType && Array.Exists(copy, item => item is null))
        {
            throw Guard.Missing($"An item of {Guard.Subject(argument, member)}");
        }

        return new FrozenList<T>(copy);
    }

    public static IReadOnlyList<IReadOnlyList<T>> Rows<T>(
        IEnumerable<IEnumerable<T>>? rows,
        [CallerArgumentExpression(nameof(rows))] string argument = "",
        [CallerMemberName] string member = ""
    ) => List(List(rows, argument, member).Select(row => List(row, argument, member)));

    /// <summary>Things to compare, each under a name.</summary>
    public static IReadOnlyList<(string Name, T Value)> Named<T>(
        IEnumerable<(string Name, T Value)>? cases,
        [CallerArgumentExpression(nameof(cases))] string argument = ""
    )
        where T : class
    {
        var copy = List(cases, argument);
        return copy.All(one => one.Value is not null) ? copy : throw Guard.Missing($"An item of '{argument}'");
    }

    /// <summary>The entries keep their order.</summary>
    public static IReadOnlyDictionary<TKey, TValue> Map<TKey, TValue>(
        IEnumerable<KeyValuePair<TKey, TValue>>? entries,
        [CallerArgumentExpression(nameof(entries))] string argument = "",
        [CallerMemberName] string member = ""
    )
        where TKey : notnull
    {
        if (entries is FrozenMap<TKey, TValue> frozen)
        {
            return frozen;
        }

        var comparer = (entries as Dictionary<TKey, TValue>)?.Comparer;
        var copy = new Dictionary<TKey, TValue>(Guard.NotNull(entries, argument, member), comparer);
        if (copy.Values.Any(value => value is null))
        {
            throw Guard.Missing($"An item of {Guard.Subject(argument, member)}");
        }

        return new FrozenMap<TKey, TValue>(copy);
    }

    // Both are equal when their contents are, so two records that were given the same collection stay equal.
    private sealed class FrozenList<T>(T[] items) : ReadOnlyCollection<T>(items)
    {
        public override bool Equals(object? obj) => obj is FrozenList<T> other && this.SequenceEqual(other);

        public override int GetHashCode() => Count;
    }

    private sealed class FrozenMap<TKey, TValue>(Dictionary<TKey, TValue> entries)
        : ReadOnlyDictionary<TKey, TValue>(entries)
        where TKey : notnull
    {
        public override bool Equals(object? obj) => obj is FrozenMap<TKey, TValue> other && this.SequenceEqual(other);

        public override int GetHashCode() => Count;
    }
}

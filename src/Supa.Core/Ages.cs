using System.Collections;

namespace Supa;

/// <summary>A run of consecutive whole ages, both ends included.</summary>
public readonly record struct Ages : IEnumerable<int>
{
    /// <summary>The highest age that any model accepts.</summary>
    public const int Limit = 130;

    private Ages(int first, int last)
    {
        First = first;
        Last = last;
    }

    /// <summary>The youngest age.</summary>
    public int First { get; }

    /// <summary>The oldest age.</summary>
    public int Last { get; }

    /// <summary>How many ages there are.</summary>
    public int Count => Last - First + 1;

    /// <summary>The ages from <paramref name="first"/> to <paramref name="last"/>.</summary>
    /// <exception cref="InputException">The run is backwards, or leaves 0 to 130.</exception>
    public static Ages From(int first, int last)
    {
        Guard.InRange(first, 0, Limit, "The first age");
        Guard.InRange(last, 0, Limit, "The last age");
        Guard.Require(first <= last, $"The ages {first}-{last} run backwards. Put the younger age first.");
        return new(first, last);
    }

    /// <summary>Reads text such as "55-89".</summary>
    /// <exception cref="InputException">The text is not a valid range.</exception>
    public static Ages Parse(string text)
    {
        var range = RangeText.Parse(text, "ages", "55-89");
        return From(range.First, range.Last);
    }

    /// <summary>Whether the run includes an age.</summary>
    public bool Contains(int age) => age >= First && age <= Last;

    /// <inheritdoc/>
    public IEnumerator<int> GetEnumerator() => Enumerable.Range(First, Count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Text such as "55-89".</summary>
    public override string ToString() => Invariant($"{First}-{Last}");
}

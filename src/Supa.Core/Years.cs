using System.Collections;

namespace Supa;

/// <summary>A run of consecutive years, both ends included.</summary>
public readonly record struct Years : IEnumerable<int>
{
    private Years(int first, int last)
    {
        First = first;
        Last = last;
    }

    /// <summary>The first year.</summary>
    public int First { get; }

    /// <summary>The last year.</summary>
    public int Last { get; }

    /// <summary>How many years there are.</summary>
    public int Count => Last - First + 1;

    /// <summary>The years from <paramref name="first"/> to <paramref name="last"/>.</summary>
    /// <exception cref="InputException">The run is backwards, or leaves 1 to 9999.</exception>
    public static Years From(int first, int last)
    {
        Guard.InRange(first, 1, 9999, "The first year");
        Guard.InRange(last, 1, 9999, "The last year");
        Guard.Require(first <= last, $"The years {first}-{last} run backwards. Put the earlier year first.");
        return new(first, last);
    }

    /// <summary>Reads text such as "1997-2013".</summary>
    /// <exception cref="InputException">The text is not a valid range.</exception>
    public static Years Parse(string text)
    {
        var range = RangeText.Parse(text, "years", "1997-2013");
        var isShortened = range is { First: >= 100, Last: < 100 };
        Guard.Require(
            !isShortened,
            $"'{text}' does not give its last year in full. Write both years, as in 1997-2013."
        );
        return From(range.First, range.Last);
    }

    /// <summary>Whether the run includes a year.</summary>
    public bool Contains(int year) => year >= First && year <= Last;

    /// <inheritdoc/>
    public IEnumerator<int> GetEnumerator() => Enumerable.Range(First, Count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Text such as "1997-2013".</summary>
    public override string ToString() => Invariant($"{First}-{Last}");
}

using System.Text.RegularExpressions;

namespace Supa.Data;

/// <summary>A single age, a band or an open group, as a row or column is labelled.</summary>
/// <param name="First">The youngest age.</param>
/// <param name="Last">The oldest, or null for an open group.</param>
internal readonly partial record struct WrittenAge(int First, int? Last)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Reads 65, "65 years", "Y65", "under 1", "60-64" or "85 and over". Null for anything else.</summary>
    /// <param name="text">The label.</param>
    /// <param name="decimalComma">Whether 65,0 is 65.</param>
    /// <param name="endsAtBirthday">Whether 65-66 is one year of age, as in a life table, and not two.</param>
    public static WrittenAge? Parse(string text, bool decimalComma = false, bool endsAtBirthday = false)
    {
        if (CellText.Number(text.TrimEnd('+'), decimalComma) is { } number)
        {
            var whole = CellText.Whole(number, 0, Ages.Limit);
            return whole is { } age ? new(age, text.EndsWith('+') ? null : age) : null;
        }

        var match = Pattern().Match(Filler().Replace(text, ""));
        if (!match.Success)
        {
            return null;
        }

        int? Part(string name) => match.Groups[name].Success ? CellText.Digits(match, name) : null;
        var first = Part("first") ?? 0;
        var written = endsAtBirthday ? Part("last") - 1 : Part("last");
        var last = match.Groups["open"].Success ? null : written ?? (Part("below") - 1) ?? (int?)first;
        return first <= (last ?? first) && (last ?? first) <= Ages.Limit ? new(first, last) : null;
    }

    public override string ToString() =>
        Last is null ? Invariant($"{First}+")
        : Last == First ? Invariant($"{First}")
        : Invariant($"{First}-{Last}");

    [GeneratedRegex(@"\s|years?|yrs?|aged?|^Y_?(?=[0-9GL])", AnyCase)]
    private static partial Regex Filler();

    // R turns the headings 65, 1-4 and 85+ into X65, X1.4 and X85., and its cut() writes [60,65).
    [GeneratedRegex(
        @"^(?:(?<first>[0-9]{1,3})(?:(?:[-–—]|to)(?<last>[0-9]{1,3})"
            + @"|(?<open>\+|plus|(?:and|or|&)(?:over|older|above|more|up)))?"
            + @"|(?<open>>=|≥|GE)(?<first>[0-9]{1,3})"
            + @"|(?:<|under|lessthan|LT)(?:(?<below>[0-9]{1,3})|one)"
            + @"|X(?<first>[0-9]{1,3})(?:\.(?<last>[0-9]{1,3})|(?<open>[.+]))?"
            + @"|\[(?<first>[0-9]{1,3}),(?:(?<below>[0-9]{1,3})|(?<open>Inf))\))\z",
        AnyCase
    )]
    private static partial Regex Pattern();
}

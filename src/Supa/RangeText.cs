namespace Supa;

internal static class RangeText
{
    public static (int First, int Last) Parse(string text, string what, string example) =>
        text.Split(['-', '–'], StringSplitOptions.TrimEntries) is [var from, var to]
        && int.TryParse(from, NumberStyles.None, CultureInfo.InvariantCulture, out var first)
        && int.TryParse(to, NumberStyles.None, CultureInfo.InvariantCulture, out var last)
            ? (first, last)
            : throw Guard.Error($"'{text}' is not a range of {what}. Write the first and the last, as in {example}.");
}

namespace Supa;

/// <summary>The two ends of a range as it was typed, such as "55-89".</summary>
internal readonly record struct RangeText(int First, int Last)
{
    public static RangeText Parse(string text, string what, string example)
    {
        var ends = Guard.NotNull(text).Split(['-', '–'], StringSplitOptions.TrimEntries);
        if (ends is [var from, var to] && Whole(from) is { } first && Whole(to) is { } last)
        {
            return new(first, last);
        }

        throw Guard.Error($"'{text}' is not a range of {what}. Write the first and the last, as in {example}.");
    }

    private static int? Whole(string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}

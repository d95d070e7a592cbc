namespace Supa.Data;

/// <summary>The age on a row of a life table or scale.</summary>
/// <param name="Age">The single year of age, or the first of an open group.</param>
/// <param name="IsOpen">Whether the row is for all older ages too.</param>
internal readonly record struct TableAge(int Age, bool IsOpen)
{
    /// <summary>Null for a band of ages, or anything that is no <see cref="WrittenAge"/>.</summary>
    public static TableAge? Parse(string text, bool decimalComma = false)
    {
        // A scale's first row may be for its age and all younger, as the youngest rate is anyway.
        var label = text is ['≤', ..] or ['<', '=', ..] ? text.TrimStart('≤', '<', '=', ' ') : text;
        var written = WrittenAge.Parse(label, decimalComma, endsAtBirthday: true);
        return written is (var first, var last) && (last ?? first) == first ? new(first, IsOpen: last is null) : null;
    }

    public static InputException Unreadable(DataRow row, string text) =>
        row.Error($"the age is {CellText.Quoted(text)}. Give a single year of age, not a group such as 60-64.");

    /// <summary>The items from the youngest, which must have each single age once.</summary>
    public static T[] InOrder<T>(IEnumerable<T> items, Func<T, int> ageOf, Func<T, DataRow> rowOf)
    {
        T[] sorted = [.. items.OrderBy(ageOf)];
        foreach (var (younger, older) in sorted.Zip(sorted.Skip(1)))
        {
            var previous = ageOf(younger);
            var age = ageOf(older);
            if (age == previous)
            {
                throw rowOf(older).Error($"age {age} appears twice. Keep one row for it.");
            }

            if (age > previous + 1)
            {
                const string remedy = "Give every single year of age: age groups cannot be used.";
                throw rowOf(older).Error($"age {age} follows age {previous}. {remedy}");
            }
        }

        return sorted;
    }
}

using Supa.Mortality;

namespace Supa.Data;

/// <summary>A column of a long table, and what its heading says of it.</summary>
/// <param name="Place">Its position.</param>
/// <param name="Heading">Its heading, after the one that spans it if the headings repeat.</param>
/// <param name="Sex">The sex that it names, if any.</param>
/// <param name="Unit">The unit that it states, if any.</param>
/// <param name="Key">The <see cref="CellText.Key"/> of the rest.</param>
internal sealed record GridColumn(int Place, string Heading, Sex? Sex, StatedUnit? Unit, string Key)
{
    public GridQuantity? Quantity => GridQuantity.Headed(Key);

    public static GridColumn[] Of(DataTable table)
    {
        GridColumn[] byWord =
        [
            .. Headings(table).Select((heading, place) => Parse(place, heading, lettersAreSexes: false)),
        ];
        var byLetter = Array.ConvertAll(byWord, column =>
            column.Sex is null ? Parse(column.Place, column.Heading, lettersAreSexes: true) : column
        );

        // Alone, M is the rate m. Beside F it is a sex.
        bool HasBothSexes(GridColumn column) =>
            byLetter.Any(other => other.Key == column.Key && other.Sex == Mortality.Sex.Female)
            && byLetter.Any(other => other.Key == column.Key && other.Sex == Mortality.Sex.Male);
        return [.. byLetter.Select(column => HasBothSexes(column) ? column : byWord[column.Place])];
    }

    // A merged heading, such as "Males", sits in the first of the columns that it spans.
    private static string[] Headings(DataTable table)
    {
        string[] headings = [.. table.Header.Texts];
        var repeat = headings.Where(heading => heading.Length > 0).CountBy(CellText.Key).Any(key => key.Value > 1);
        if (!repeat || table.Header.Index == 0)
        {
            return headings;
        }

        var above = table.Sheet[table.Header.Index - 1];
        var spanning = "";
        for (var place = 0; place < headings.Length; place++)
        {
            spanning = above[place] is null ? spanning : above.Text(place);
            headings[place] = headings[place].Length == 0 ? "" : $"{spanning} {headings[place]}".Trim();
        }

        return headings;
    }

    private static GridColumn Parse(int place, string heading, bool lettersAreSexes)
    {
        var unit = StatedUnit.In(heading);
        var label = StatedUnit.Without(heading);
        var words = CellText.Words(label).ToList();
        var sex = MortalitySheets.SexIn(label);
        if (sex is not null)
        {
            words.RemoveAll(word => MortalitySheets.SexIn(word) is not null);
        }
        else if (lettersAreSexes && words.FindLastIndex(word => word is "f" or "m" or "t") is >= 0 and var initial)
        {
            sex = MortalitySheets.SexMeantBy(words[initial]);
            words.RemoveAt(initial);
        }

        var key = string.Concat(words);
        if (unit is { IsMultiplier: true } && GridQuantity.Headed(key) is { IsRatio: false })
        {
            unit = unit with { IsPer = false };
        }

        var isDeathsPer = unit is { IsPer: true } && GridQuantity.Headed(key) == GridQuantity.Deaths;
        return new(place, heading, sex, unit, isDeathsPer ? "rate" : key);
    }
}

using System.Text.RegularExpressions;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>A heading such as "Female qx per 1,000", taken apart.</summary>
/// <param name="Text">The heading as written.</param>
/// <param name="Symbol">The letters and digits that are left to name the quantity. Case tells l from L.</param>
/// <param name="Sex">The sex that it names.</param>
/// <param name="Per">100 for per cent, 1,000 for per mille, and so on. Null if it gives no unit.</param>
/// <param name="Year">The calendar year that it names.</param>
internal sealed partial record ColumnLabel(string Text, string Symbol, Sex? Sex, int? Per, int? Year)
{
    public static ColumnLabel None { get; } = new("", "", null, null, null);

    public string Key => Symbol.ToLowerInvariant();

    public bool IsOnlySex => Sex is not null && Symbol.Length == 0;

    public static ColumnLabel Of(DataRow row, int place)
    {
        var text = row.Text(place);
        var words = Spaced(text);
        var initial = SexByInitial(words, row);
        var rest = StatedUnit.Without(initial is null ? words : Initial().Replace(words, ""));
        var year = CalendarYear().Match(rest);
        rest = MortalitySheets.WithoutSex(CalendarYear().Replace(rest, ""));
        var name = BracketedSymbol().Match(rest) is { Success: true } symbol ? symbol.Value : rest;
        return new(
            text,
            string.Concat(name.Where(char.IsLetterOrDigit)),
            MortalitySheets.SexIn(words) ?? initial,
            StatedUnit.PerIn(words),
            year.Success ? CellText.Digits(year, "year") : null
        );
    }

    private static string Spaced(string text) => WordBreak().Replace(text, " ");

    // M alone is the central death rate. It is a sex only where the same heading appears with F.
    private static Sex? SexByInitial(string words, DataRow row)
    {
        if (Initial().Matches(words) is not [var initial])
        {
            return null;
        }

        var isFemale = initial.Value is "F" or "f";
        var counterpart = Initial().Replace(words, isFemale ? "m" : "f");
        var isPaired = words == "F" || row.Texts.Any(other => CellText.Same(Spaced(other), counterpart));
        var sex = isFemale ? Mortality.Sex.Female : Mortality.Sex.Male;
        return isPaired ? sex : null;
    }

    [GeneratedRegex(@"_|(?<=[a-z])(?=[A-Z])|(?<=^[ql]x)(?=[fm]\z)")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"(?<![A-Za-z])[FfMm](?![A-Za-z])")]
    private static partial Regex Initial();

    // R writes the heading 2020 as X2020, and a scale's last year may be 2037+.
    [GeneratedRegex(@"(?:^X|\bin |\b)(?<year>(?:1[6-9]|2[0-4])[0-9]{2})\b")]
    private static partial Regex CalendarYear();

    [GeneratedRegex(@"(?<=\()[A-Za-z]x(?=\)\s*\z)")]
    private static partial Regex BracketedSymbol();
}

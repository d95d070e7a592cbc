using System.Text.RegularExpressions;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>What the mortality readers share: opening a file, and reading what its labels say of it.</summary>
internal static partial class MortalitySheets
{
    public const string SexColumn = "Sex|Gender";

    private const int RowsSearchedForHeader = 20;

    public static IReadOnlyList<Sheet> Read(InputFile file) => Unpacked(TabularFile.Read(file));

    public static IReadOnlyList<Sheet> Unpacked(IEnumerable<Sheet> sheets) => [.. sheets.Select(Unpacked)];

    /// <summary>The text above a table's header.</summary>
    public static string Title(DataTable table)
    {
        var texts = table.Sheet.Rows.Take(table.Header.Index).SelectMany(row => row.Texts);
        return string.Join(' ', texts.Where(text => text.Length > 0)).Trim('#', ' ');
    }

    /// <summary>The one sex that a label names, if it names exactly one.</summary>
    public static Sex? SexIn(string? label)
    {
        Sex[] named = [.. SexWord().Matches(label ?? "").Select(word => SexByInitial(word.Value)).Distinct()];
        return named is [var only] ? only : null;
    }

    /// <summary>The sex that a whole table is labelled with, by its sheet's name or else its title.</summary>
    public static Sex? SexOf(DataTable table) => SexIn(table.Sheet.Name) ?? SexIn(Title(table));

    /// <summary>The sex that a cell gives, as a word or an initial.</summary>
    public static Sex? SexMeantBy(string text) =>
        text.ToUpperInvariant() is "F" or "M" or "T" ? SexByInitial(text) : SexIn(text);

    /// <summary>The same, for a row that must give one.</summary>
    public static Sex SexOf(DataRow row, string text) =>
        SexMeantBy(text) ?? throw row.Error($"the sex is {CellText.Quoted(text)}. Write female, male or total.");

    /// <summary>A label without its words for the sexes.</summary>
    public static string WithoutSex(string label) => SexWord().Replace(label, "");

    public static string Word(this Sex sex) => sex.ToString().ToLowerInvariant();

    /// <summary>A name such as "Australia, female", from whichever parts are known.</summary>
    public static string Name(params string?[] parts) => string.Join(", ", parts.OfType<string>());

    /// <summary>The rows of a sex, where a column gives each row's.</summary>
    public static IEnumerable<DataRow> RowsOf(DataTable table, Sex? sex)
    {
        if (table.Find(SexColumn) is not { } column)
        {
            return table.Rows;
        }

        var bySex = table.Rows.ToLookup(row => SexOf(row, row.Text(column)));
        var sexes = string.Join(" and ", bySex.Select(group => group.Key.Word()));
        return Chosen(bySex, sex) ?? throw Guard.Error($"{table.Sheet.Place} has rows for {sexes}. Choose from those.");
    }

    /// <summary>The group that is asked for or, if none is, the only one. Null if there is no such group.</summary>
    public static IEnumerable<DataRow>? Chosen<TKey>(ILookup<TKey, DataRow> groups, TKey? wanted)
        where TKey : struct
    {
        if (wanted is { } key)
        {
            return groups.Contains(key) ? groups[key] : null;
        }

        return groups.Count == 1 ? groups.First() : null;
    }

    private static Sex SexByInitial(string word) =>
        char.ToLowerInvariant(word[0]) switch
        {
            'f' or 'w' => Sex.Female,
            'm' => Sex.Male,
            _ => Sex.Total,
        };

    // A spreadsheet that opens a Human Mortality Database file puts each line in one cell, and saves it so. Such lines
    // are split again.
    private static Sheet Unpacked(Sheet sheet)
    {
        var topRows = sheet.Rows.Take(RowsSearchedForHeader).ToList();
        var header = topRows.FindIndex(row => PackedHeader().IsMatch(row.Text(0)));
        if (header < 0)
        {
            return sheet;
        }

        var rows = sheet.Rows.Select(row => row.Index >= header ? Words(row) : row.Cells());
        return sheet.With(rows, ' ');
    }

    private static object?[] Words(DataRow row) =>
        [.. row.Texts.SelectMany(text => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))];

    [GeneratedRegex(@"^Year\s+Age\s", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PackedHeader();

    [GeneratedRegex(
        @"(?<![a-z])(females?|males?|women|men|total|persons)(?![a-z])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SexWord();
}

using System.Text.RegularExpressions;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>What the mortality readers share: opening a file, and reading what its labels say of it.</summary>
internal static partial class MortalitySheets
{
    /// <summary>A spreadsheet that opens a Human Mortality Database file puts each line in one cell, and saves it so. Such lines are split again.</summary>
    public static IReadOnlyList<Sheet> Read(InputFile file) => [.. TabularFile.Read(file).Select(sheet =>
        sheet.Rows.Take(20).ToList().FindIndex(row => PackedHeader().IsMatch(row.Text(0))) is >= 0 and var header
            ? new Sheet(sheet.Source, sheet.Name, [.. sheet.Rows.Select(row => Cells(row, split: row.Index >= header))], ' ')
            : sheet)];

    /// <summary>The text above a table's header.</summary>
    public static string Title(DataTable table) => string.Join(' ', table.Sheet.Rows.Take(table.Header.Index).SelectMany(row => row.Texts).Where(text => text.Length > 0)).Trim('#', ' ');

    /// <summary>The one sex that a label names, if it names exactly one.</summary>
    public static Sex? SexIn(string label) => SexWord().Matches(label)
        .Select(word => char.ToLowerInvariant(word.Value[0]) switch { 'f' or 'w' => Sex.Female, 'm' => Sex.Male, _ => Sex.Total })
        .Distinct().ToArray() is [var only] ? only : null;

    public static string Word(this Sex sex) => sex.ToString().ToLowerInvariant();

    /// <summary>The rows of a sex, where a column gives each row's.</summary>
    public static IReadOnlyList<DataRow> RowsOf(DataTable table, Sex? sex)
    {
        if (table.Find("Sex|Gender") is not { } column)
        {
            return table.Rows;
        }

        Sex Of(DataRow row) => row.Text(column).ToUpperInvariant() switch { "F" => Sex.Female, "M" => Sex.Male, "T" => Sex.Total, var word => SexIn(word) }
            ?? throw row.Error($"the sex is '{row.Text(column)}'. Write female, male or total.");
        var groups = table.Rows.ToLookup(Of);
        return (sex ?? (groups.Count == 1 ? groups.First().Key : null)) is { } chosen && groups.Contains(chosen)
            ? [.. groups[chosen]]
            : throw Guard.Error($"{table.Sheet.Place} has rows for {string.Join(" and ", groups.Select(group => group.Key.Word()))}. Choose from those.");
    }

    /// <summary>One figure for each of a run of single ages, youngest first.</summary>
    public static (int FirstAge, double[] Values) ByAge(IEnumerable<DataRow> rows, Func<DataRow, double> value)
    {
        var sorted = rows.Select(row => (Age: row.Age("Age"), Row: row)).OrderBy(entry => entry.Age).ToArray();
        foreach (var (younger, older) in sorted.Zip(sorted.Skip(1)).Where(pair => pair.Second.Age != pair.First.Age + 1))
        {
            throw older.Age == younger.Age
                ? older.Row.Error($"age {older.Age} appears twice. Keep one row for it.")
                : older.Row.Error($"age {older.Age} follows age {younger.Age}. Give every single year of age: age groups cannot be used.");
        }

        return (sorted[0].Age, [.. sorted.Select(entry => value(entry.Row))]);
    }

    private static object?[] Cells(DataRow row, bool split) => split
        ? [.. row.Texts.SelectMany(text => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))]
        : [.. Enumerable.Range(0, row.Width).Select(column => row[column])];

    [GeneratedRegex(@"^Year\s+Age\s", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PackedHeader();

    [GeneratedRegex(@"(?<![a-z])(females?|males?|women|men|total|persons)(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SexWord();
}

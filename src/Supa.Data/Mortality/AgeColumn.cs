using System.Text.RegularExpressions;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>A column of figures beside an Age column, with what the rows above it, its sheet and its title say of it.</summary>
/// <param name="Table">The table.</param>
/// <param name="Place">The column's position.</param>
/// <param name="Headings">Its own heading and the one above, as written.</param>
/// <param name="Sex">The sex that it is labelled with, if any.</param>
internal sealed partial record AgeColumn(DataTable Table, int Place, string[] Headings, Sex? Sex)
{
    private const int LabelRows = 2;

    /// <summary>The place that a Bureau of Statistics title names, or else the sheet's name.</summary>
    public string? Region => AbsTitle().Match(MortalitySheets.Title(Table)) is { Success: true } match ? match.Groups[1].Value : Table.Sheet.Name;

    public static IReadOnlyList<AgeColumn> In(InputFile file)
    {
        var sheets = MortalitySheets.Read(file);
        AgeColumn[] columns = [.. sheets.Select(sheet => sheet.FindTable("Age")).OfType<DataTable>().SelectMany(Of)];
        return columns.Length > 0 ? columns : throw Guard.Error($"{file.Name} has no column named Age with figures beside it. Add one.");
    }

    /// <summary>The one column that suits a sex and region. Among several regions, the default is Australia.</summary>
    public static AgeColumn Choose(InputFile file, IReadOnlyList<AgeColumn> candidates, Sex? sex, string? region = null)
    {
        AgeColumn[] left = [.. candidates.Where(column => sex is null || column.Sex is null || column.Sex == sex)];
        AgeColumn[] there = [.. left.Where(column => string.Equals(column.Region, region ?? "Australia", StringComparison.OrdinalIgnoreCase))];
        string Options(Func<AgeColumn, string?> label) => string.Join(", ", candidates.Select(label).Select(text => text ?? "unlabelled").Distinct());
        return (region is null && there.Length == 0 ? left : there) switch
        {
            [var only] => only,
            var others when left.Length == 0 || others.DistinctBy(column => column.Sex).Count() > 1 =>
                throw Guard.Error($"{file.Name} has figures for: {Options(column => column.Sex?.Word())}. Choose the sex from those."),
            _ => throw Guard.Error($"{file.Name} has {candidates.Count} such columns, for: {Options(column => column.Region)}. Choose the region or sheet from those, or keep only one column."),
        };
    }

    public bool IsNamed(string names) => Headings.Select(CellText.Key).Intersect(names.Split('|').Select(CellText.Key)).Any();

    private static IEnumerable<AgeColumn> Of(DataTable table)
    {
        var (header, agePlace) = (table.Header, table.Column("Age"));
        var above = table.Sheet.Rows.Take(header.Index).TakeLast(LabelRows).ToArray();
        var overall = MortalitySheets.SexIn(table.Sheet.Name ?? "") ?? MortalitySheets.SexIn(MortalitySheets.Title(table));

        // A merged heading, such as "Males", sits in the first of the columns that it spans.
        Sex? spanning = null;
        for (var place = agePlace + 1; place < Math.Max(header.Width, table.Rows[0].Width); place++)
        {
            spanning = above.Select(row => MortalitySheets.SexIn(row.Text(place))).FirstOrDefault(sex => sex is not null) ?? spanning;
            if (table.Rows[0][place] is not null || header[place] is not null)
            {
                yield return new(table, place, [header.Text(place), .. above.TakeLast(1).Select(row => row.Text(place))], MortalitySheets.SexIn(header.Text(place)) ?? spanning ?? overall);
            }
        }

        for (var place = 0; place < agePlace; place++)
        {
            yield return new(table, place, [header.Text(place)], MortalitySheets.SexIn(header.Text(place)) ?? overall);
        }
    }

    [GeneratedRegex(@"sex by (.{1,60}?)\s*[—–,-]\s*[0-9]{4}")]
    private static partial Regex AbsTitle();
}

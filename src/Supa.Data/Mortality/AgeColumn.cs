using System.Text.RegularExpressions;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// A column of figures beside an Age column, with what the rows above it, its sheet and its title say of it.
/// </summary>
/// <param name="Table">The table.</param>
/// <param name="Place">The column's position.</param>
/// <param name="Headings">Its own heading and the one above, as written.</param>
/// <param name="Sex">The sex that it is labelled with, if any.</param>
internal sealed partial record AgeColumn(DataTable Table, int Place, string[] Headings, Sex? Sex)
{
    private const int LabelRows = 2;
    private const string UsualRegion = "Australia";

    /// <summary>The place that a Bureau of Statistics title names, or else the sheet's name.</summary>
    public string? Region =>
        AbsTitle().Match(MortalitySheets.Title(Table)) is { Success: true } match
            ? match.Groups[1].Value
            : Table.Sheet.Name;

    public static AgeColumn[] In(InputFile file)
    {
        var tables = MortalitySheets.Read(file).Select(sheet => sheet.FindTable("Age")).OfType<DataTable>();
        AgeColumn[] columns = [.. tables.SelectMany(Of)];
        Guard.Require(columns.Length > 0, $"{file.Name} has no column named Age with figures beside it. Add one.");
        return columns;
    }

    /// <summary>The one column that suits a sex and region. Among several regions, the default is Australia.</summary>
    public static AgeColumn Choose(InputFile file, AgeColumn[] candidates, Sex? sex, string? region = null)
    {
        var ofSex = Array.FindAll(candidates, column => sex is null || column.Sex is null || column.Sex == sex);
        var inRegion = Array.FindAll(ofSex, column => column.IsFor(region ?? UsualRegion));
        var suited = region is null && inRegion.Length == 0 ? ofSex : inRegion;
        if (suited is [var only])
        {
            return only;
        }

        if (ofSex.Length == 0 || suited.DistinctBy(column => column.Sex).Count() > 1)
        {
            var sexes = Options(candidates.Select(column => column.Sex?.Word()));
            throw Guard.Error($"{file.Name} has figures for: {sexes}. Choose the sex from those.");
        }

        var regions = Options(candidates.Select(column => column.Region));
        throw Guard.Error(
            $"{file.Name} has {candidates.Length} such columns, for: {regions}. "
                + $"Choose the region or sheet from those, or keep only one column."
        );
    }

    /// <summary>Alternative names are joined by '|'.</summary>
    public bool IsNamed(string names) =>
        Headings.Select(CellText.Key).Intersect(names.Split('|').Select(CellText.Key)).Any();

    private static string Options(IEnumerable<string?> labels) =>
        string.Join(", ", labels.Select(label => label ?? "unlabelled").Distinct());

    private static IEnumerable<AgeColumn> Of(DataTable table)
    {
        var header = table.Header;
        var agePlace = table.Column("Age");
        var labelRows = table.Sheet.Rows.Take(header.Index).TakeLast(LabelRows).ToArray();
        var tableSex = MortalitySheets.SexOf(table);

        // A merged heading, such as "Males", sits in the first of the columns that it spans.
        Sex? spanningSex = null;
        var firstRow = table.Rows[0];
        for (var place = agePlace + 1; place < Math.Max(header.Width, firstRow.Width); place++)
        {
            var labels = Array.ConvertAll(labelRows, row => row.Text(place));
            spanningSex = labels.Select(MortalitySheets.SexIn).FirstOrDefault(sex => sex is not null) ?? spanningSex;
            if (firstRow[place] is not null || header[place] is not null)
            {
                var heading = header.Text(place);
                var sex = MortalitySheets.SexIn(heading) ?? spanningSex ?? tableSex;
                yield return new(table, place, [heading, .. labels.TakeLast(1)], sex);
            }
        }

        for (var place = 0; place < agePlace; place++)
        {
            var heading = header.Text(place);
            yield return new(table, place, [heading], MortalitySheets.SexIn(heading) ?? tableSex);
        }
    }

    [GeneratedRegex(@"sex by (.{1,60}?)\s*[—–,-]\s*[0-9]{4}")]
    private static partial Regex AbsTitle();

    private bool IsFor(string region) => string.Equals(Region, region, StringComparison.OrdinalIgnoreCase);
}

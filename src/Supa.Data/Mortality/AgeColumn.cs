using System.Text.RegularExpressions;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// A column of figures beside a column of ages, with what the rows above it, its sheet and its title say of it.
/// </summary>
/// <param name="Table">The table.</param>
/// <param name="AgePlace">The position of its ages. Tables side by side each have their own.</param>
/// <param name="Place">The column's position.</param>
/// <param name="Heading">Its own heading.</param>
/// <param name="Above">The heading above that.</param>
/// <param name="Sex">The sex that it is labelled with, if any.</param>
internal sealed partial record AgeColumn(
    DataTable Table,
    int AgePlace,
    int Place,
    ColumnLabel Heading,
    ColumnLabel Above,
    Sex? Sex
)
{
    private const string UsualRegion = "Australia";

    /// <summary>The place that a Bureau of Statistics title names.</summary>
    public string? Region =>
        AbsTitle().Match(MortalitySheets.Title(Table)) is { Success: true } match ? match.Groups[1].Value : null;

    public ColumnLabel[] Labels => [Heading, Above];

    public int? Year => Heading.Year ?? Above.Year;

    /// <summary>What its headings say that the figures are per.</summary>
    public int? Per => Heading.Per ?? Above.Per;

    /// <summary>The column, for messages.</summary>
    public string Name =>
        $"{Above.Text} {Heading.Text}".Trim() is { Length: > 0 } name ? name : Invariant($"column {Place + 1}");

    /// <summary>
    /// The columns of one sheet that suit the choice. Among several regions, the default is Australia.
    /// </summary>
    public static AgeColumn[] Choose(AgeColumn[] candidates, TableChoice choice)
    {
        var sheets = candidates.GroupBy(column => column.Table.Sheet).ToArray();
        choice.Offer(sheets.Select(sheet => sheet.First().Region ?? sheet.Key.Name));
        var named = choice.Named(sheets, (sheet, label) => sheet.First().IsFor(label));
        var usual = Array.FindAll(sheets, sheet => sheet.First().IsFor(UsualRegion) && !sheet.Key.IsHidden);
        var inRegion = named ?? (usual.Length > 0 ? usual : sheets);

        // A hidden sheet decides nothing while another is in sight.
        AgeColumn[] all = [.. inRegion.SelectMany(sheet => sheet)];
        var inSight = Array.FindAll(all, column => !column.Table.Sheet.IsHidden);
        var ofSex = choice.OfSex(inSight.Length > 0 ? inSight : all, column => column.Sex);
        var onSheet = ofSex[0].Table.Sheet.Name is null
            ? ofSex
            : choice.Among(ofSex, "sheet", column => column.Table.Sheet.Name!);
        var taken = onSheet[0].Table.Sheet;
        if (named is null)
        {
            var hidden = all.Where(column => column.Table.Sheet.IsHidden && column.Sex == onSheet[0].Sex);
            SheetChoice.First([taken, .. hidden.Select(column => column.Table.Sheet).Except([taken])], sheet => sheet);
        }

        return onSheet;
    }

    /// <summary>The one column that is left, or that the user names by its year or heading.</summary>
    public static AgeColumn Only(AgeColumn[] columns, TableChoice choice)
    {
        var haveYears = columns.All(column => column.Year is not null);
        var left =
            columns.Length == 1 && !haveYears ? columns
            : haveYears ? choice.Among(columns, "year", column => Invariant($"{column.Year}"))
            : choice.Among(columns, "heading", column => column.Name);
        return left is [var only]
            ? only
            : throw left[0].Table.Header.Error($"{left.Length} columns are headed {left[0].Name}. Keep only one.");
    }

    /// <summary>Whether a heading is exactly one of these names, joined by '|', but for case and punctuation.</summary>
    public bool IsNamed(string names) =>
        Labels.Select(label => CellText.Key(label.Text)).Intersect(ColumnName.Keys(names)).Any();

    /// <summary>A figure as a decimal. A % sign in the cell outranks any other unit.</summary>
    public double Fraction(DataRow row, int? per) =>
        per is { } divisor && !row.Text(Place).Contains('%') ? row.Number(Place) / divisor : row.Fraction(Place);

    /// <summary>
    /// The unit in the headings or else, if the figures are too large to be decimals, in the title. A title's "per
    /// cent" may be about something else, such as a rate of interest.
    /// </summary>
    public int? UnitOf(IEnumerable<DataRow> rows, double greatestDecimal)
    {
        var areDecimals = rows.All(row => Math.Abs(row.Fraction(Place)) <= greatestDecimal);
        return Per ?? (areDecimals ? null : StatedUnit.PerIn(Interest().Replace(MortalitySheets.Title(Table), "")));
    }

    [GeneratedRegex(@"sex by (.{1,60}?)\s*[—–,-]\s*[0-9]{4}")]
    private static partial Regex AbsTitle();

    [GeneratedRegex(@"[0-9] ?(?:%|per ?cent)")]
    private static partial Regex Interest();

    private bool IsFor(string label) => CellText.Same(Region, label) || CellText.Same(Table.Sheet.Name, label);
}

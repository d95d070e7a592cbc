using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// Reads life tables: the Australian Government Actuary's, the Bureau of Statistics', the Human Mortality Database's, the
/// Society of Actuaries' XTbML, and any table with an Age column and a qx or lx column.
/// </summary>
public static class LifeTables
{
    /// <summary>Reads one life table. Of a select table, it gives the ultimate rates.</summary>
    /// <param name="path">The file.</param>
    /// <param name="sex">Needed if the file holds more than one.</param>
    /// <param name="year">Needed if the file has a Year column with more than one.</param>
    /// <param name="region">A state, territory or sheet. Among the Bureau's tables, the default is Australia.</param>
    public static LifeTable Read(string path, Sex? sex = null, int? year = null, string? region = null)
    {
        var file = InputFile.Open(path);
        if (Xtbml.Open(file) is { } xml)
        {
            Guard.Require(year is null && region is null, $"{file.Name} holds one table, so a year or region has no effect. Leave them out.");
            return xml.For(sex).Ultimate();
        }

        var columns = AgeColumn.In(file);
        AgeColumn[] Where(Func<AgeColumn, bool> condition) => [.. columns.Where(condition)];
        var probabilities = Where(column => column.IsNamed($"{GridQuantity.Probabilities.Columns}|Male qx|Female qx|qx male|qx female")) is [_, ..] named ? named
            : Where(IsUnheadedProbability) is [_, ..] unheaded ? unheaded
            : Where(column => column.IsNamed("Male|Males|Female|Females|Total|Persons") && !column.IsNamed("lx") && column.Table.Rows[0].TryNumber(column.Place) is <= 1 and not 0);
        var candidates = probabilities.Length > 0 ? probabilities : Where(column => column.Headings.Any(heading => heading is "lx" or "l" or "LX") || column.IsNamed("Survivors"));
        Guard.Require(candidates.Length > 0, $"{file.Name} has no column of death probabilities or survivors. Name one qx or lx.");
        var chosen = AgeColumn.Choose(file, candidates, sex, region);
        var (population, declared) = GridQuantity.Declared(MortalitySheets.Title(chosen.Table));
        Guard.Require(declared is null, $"{file.Name} says that it holds {declared?.Name}, not a life table. Read it with {(declared == GridQuantity.Rates ? "MortalityTables.ReadRates" : "MortalitySurfaces.Read")}.");

        var (firstAge, values) = MortalitySheets.ByAge(RowsIn(chosen.Table, sex, year), row => row.Fraction(chosen.Place));
        string?[] labels = [population ?? Path.GetFileNameWithoutExtension(file.Name), chosen.Region == chosen.Table.Sheet.Name ? null : chosen.Region, (chosen.Sex ?? sex)?.Word(), year?.ToString(CultureInfo.InvariantCulture)];
        var name = string.Join(", ", labels.OfType<string>());
        return (probabilities.Length > 0 ? LifeTable.FromDeathProbabilities(name, firstAge, values) : LifeTable.FromSurvivors(name, firstAge, values))
            .WithWarnings(DataSource.SyntheticWarnings([chosen.Table.Source]));
    }

    /// <summary>Reads an XTbML select and ultimate table, for lives who were selected at one age.</summary>
    public static LifeTable ReadSelect(string path, int selectionAge) => InputFile.Open(path) is var file && Xtbml.Open(file) is { } xml
        ? xml.Select(selectionAge)
        : throw Guard.Error($"{file.Name} is not an XTbML file. Use LifeTables.Read for other tables.");

    private static IEnumerable<DataRow> RowsIn(DataTable table, Sex? sex, int? year)
    {
        var rows = MortalitySheets.RowsOf(table, sex);
        if (!table.Has("Year"))
        {
            return year is null ? rows : throw Guard.Error($"{table.Sheet.Place} has no Year column, so a year has no effect. Leave it out.");
        }

        var years = rows.ToLookup(row => row.Year("Year"));
        return (year ?? (years.Count == 1 ? years.First().Key : null)) is { } chosen && years.Contains(chosen)
            ? years[chosen]
            : throw Guard.Error($"{table.Sheet.Place} has a table for each year from {years.Min(group => group.Key)} to {years.Max(group => group.Key)}. Choose one of those years.");
    }

    // The Government Actuary's earlier workbooks have pictures for headings. Their columns run l, d, p, q, and q is known by its sums.
    private static bool IsUnheadedProbability(AgeColumn column) => column.Place >= 4 && column.Headings[0].Length == 0 && column.Table.Rows.Take(10).All(row =>
        (row.TryNumber(column.Place - 3), row.TryNumber(column.Place - 2), row.TryNumber(column.Place - 1), row.TryNumber(column.Place)) is ({ } alive, { } dying, { } p, { } q)
        && Math.Abs(p + q - 1) < 1e-5 && Math.Abs((alive * q) - dying) <= 1);
}

using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// Reads life tables: the Australian Government Actuary's, the Bureau of Statistics', the Human Mortality Database's,
/// the Society of Actuaries' XTbML, and any table with an Age column and a qx or lx column.
/// </summary>
public static class LifeTables
{
    // How a column of q without a heading is recognised: by this many rows, to the rounding of a printed table.
    private const int RowsTested = 10;
    private const double ProbabilityRounding = 1e-5;
    private const double DeathsRounding = 1;

    /// <summary>Reads one life table. Of a select table, it gives the ultimate rates.</summary>
    /// <param name="path">The file.</param>
    /// <param name="sex">Needed if the file holds more than one.</param>
    /// <param name="year">Needed if the file has a Year column with more than one.</param>
    /// <param name="region">A state, territory or sheet. Among the Bureau's tables, the default is Australia.</param>
    /// <exception cref="InputException">
    /// The choices do not pick out exactly one table, its ages are not single years, or a figure is impossible.
    /// </exception>
    public static LifeTable Read(string path, Sex? sex = null, int? year = null, string? region = null)
    {
        var file = InputFile.Open(Guard.NotNull(path));
        if (Xtbml.Open(file) is { } xml)
        {
            Guard.Require(
                year is null && region is null,
                $"{file.Name} holds one table, so a year or region has no effect. Leave them out."
            );
            return xml.For(sex).Ultimate();
        }

        var columns = AgeColumn.In(file);
        var probabilities = ProbabilityColumns(columns);
        var hasProbabilities = probabilities.Length > 0;
        var candidates = hasProbabilities ? probabilities : Array.FindAll(columns, IsSurvivors);
        Guard.Require(
            candidates.Length > 0,
            $"{file.Name} has no column of death probabilities or survivors. Name one qx or lx."
        );

        var column = AgeColumn.Choose(file, candidates, sex, region);
        var title = HmdTitle.Of(column.Table);
        if (title?.Quantity is { } quantity)
        {
            var reader = quantity == GridQuantity.Rates ? "MortalityTables.ReadRates" : "MortalitySurfaces.Read";
            throw Guard.Error(
                $"{file.Name} says that it holds {quantity.Name}, not a life table. Read it with {reader}."
            );
        }

        var (ages, values) = MortalitySheets.ByAge(RowsIn(column.Table, sex, year), row => row.Fraction(column.Place));
        var name = Name(title?.Population ?? Path.GetFileNameWithoutExtension(file.Name), column, sex, year);
        var table = hasProbabilities
            ? LifeTable.FromDeathProbabilities(name, ages.First, values)
            : LifeTable.FromSurvivors(name, ages.First, values);
        return table.WithSources(column.Table.Source);
    }

    /// <summary>Reads an XTbML select and ultimate table, for lives who were selected at one age.</summary>
    /// <exception cref="InputException">The file is not XTbML, or has no select rates for that age.</exception>
    public static LifeTable ReadSelect(string path, int selectionAge)
    {
        var file = InputFile.Open(Guard.NotNull(path));
        var xml = Xtbml.Open(file)
            ?? throw Guard.Error($"{file.Name} is not an XTbML file. Use LifeTables.Read for other tables.");
        return xml.Select(selectionAge);
    }

    private static string Name(string population, AgeColumn column, Sex? sex, int? year)
    {
        var regionInTitle = column.Region == column.Table.Sheet.Name ? null : column.Region;
        var knownSex = column.Sex ?? sex;
        var yearText = year?.ToString(CultureInfo.InvariantCulture);
        return MortalitySheets.Name(population, regionInTitle, knownSex?.Word(), yearText);
    }

    private static IEnumerable<DataRow> RowsIn(DataTable table, Sex? sex, int? year)
    {
        var rows = MortalitySheets.RowsOf(table, sex);
        if (!table.Has("Year"))
        {
            Guard.Require(
                year is null,
                $"{table.Sheet.Place} has no Year column, so a year has no effect. Leave it out."
            );
            return rows;
        }

        var byYear = rows.ToLookup(row => row.Year("Year"));
        var years = byYear.Select(group => group.Key);
        return MortalitySheets.Chosen(byYear, year)
            ?? throw Guard.Error(
                $"{table.Sheet.Place} has a table for each year from {years.Min()} to {years.Max()}. "
                    + $"Choose one of those years."
            );
    }

    // The columns found by the surest sign that finds any.
    private static AgeColumn[] ProbabilityColumns(AgeColumn[] columns)
    {
        Predicate<AgeColumn>[] signs = [IsNamedProbability, IsUnheadedProbability, IsProbabilityHeadedBySex];
        return signs.Select(sign => Array.FindAll(columns, sign)).FirstOrDefault(found => found.Length > 0, []);
    }

    private static bool IsNamedProbability(AgeColumn column) =>
        column.IsNamed($"{GridQuantity.Probabilities.Columns}|Male qx|Female qx|qx male|qx female");

    // The Government Actuary's earlier workbooks have pictures for headings. Their columns run l, d, p, q, and q is
    // known by its sums.
    private static bool IsUnheadedProbability(AgeColumn column)
    {
        var survivorsPlace = column.Place - 3;
        return survivorsPlace > 0 && column.Headings[0].Length == 0 && column.Table.Rows.Take(RowsTested).All(AddsUp);

        bool AddsUp(DataRow row) =>
            row.TryNumber(survivorsPlace) is { } alive
            && row.TryNumber(survivorsPlace + 1) is { } dying
            && row.TryNumber(survivorsPlace + 2) is { } p
            && row.TryNumber(column.Place) is { } q
            && Math.Abs(p + q - 1) < ProbabilityRounding
            && Math.Abs((alive * q) - dying) <= DeathsRounding;
    }

    private static bool IsProbabilityHeadedBySex(AgeColumn column) =>
        column.IsNamed("Male|Males|Female|Females|Total|Persons")
        && !column.IsNamed("lx")
        && column.Table.Rows[0].TryNumber(column.Place) is <= 1 and not 0;

    // Case matters here, because Lx is the years lived.
    private static bool IsSurvivors(AgeColumn column) =>
        column.Headings.Any(heading => heading is "lx" or "l" or "LX") || column.IsNamed("Survivors");
}

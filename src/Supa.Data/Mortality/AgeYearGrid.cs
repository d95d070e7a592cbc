using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// One file's figures for one sex, by single age and year. It may be long, with a row for each age and year, or wide, with
/// years or ages across the top. NaN marks a missing cell.
/// </summary>
internal sealed record AgeYearGrid(string? Population, Ages Ages, Years Years, DataSource Source, Dictionary<(int Age, int Year), double> Cells)
{
    public double Total => Cells.Values.Where(double.IsFinite).Sum();

    public static AgeYearGrid Read(InputFile file, GridQuantity quantity, Sex? sex)
    {
        var sheets = MortalitySheets.Read(file);
        DataTable[] Tables(params string[] columns) => [.. sheets.Select(sheet => sheet.FindTable(columns)).OfType<DataTable>()];
        var tables = Tables("Year", "Age") is [_, ..] tall ? tall : [.. Tables("Age").Concat(Tables("Year")).Where(table => Across(table).Any())];
        Guard.Require(tables.Length > 0, $"{file.Name} has no table of {quantity.Name}. Give it the columns Year, Age and {quantity.Columns.Split('|')[0]}, or an Age column with years across the top.");
        var table = tables.FirstOrDefault(table => sex is not null && MortalitySheets.SexIn(table.Sheet.Name ?? "") == sex, tables[0]);
        var title = MortalitySheets.Title(table);
        var (population, declared) = GridQuantity.Declared(title);
        Guard.Require(declared is null || declared == quantity, $"{file.Name} says that it holds {declared?.Name}, where {quantity.Name} are needed. Give one file of each; they may be swapped.");

        var column = table.Has("Year") && table.Has("Age") ? ValueColumn(table, quantity, sex) : (int?)null;
        if (!table.Has("Sex|Gender") && (column is null || MortalitySheets.SexIn(table.Header.Text(column.Value)) is null)
            && (MortalitySheets.SexIn(table.Sheet.Name ?? "") ?? MortalitySheets.SexIn(title)) is { } only && only != (sex ?? only))
        {
            throw Guard.Error($"{table.Sheet.Place} is labelled {only.Word()}, not {sex!.Value.Word()}. Choose that sex, or another file.");
        }

        var cells = new Dictionary<(int Age, int Year), double>();
        var across = column is null ? Across(table).ToArray() : [];
        foreach (var row in MortalitySheets.RowsOf(table, sex))
        {
            void Add(int age, int year, int place)
            {
                var value = CellText.IsMissing(row[place]) ? double.NaN : row.Fraction(place);
                if (value < 0 || !cells.TryAdd((age, year), value))
                {
                    throw row.Error($"age {age} in {year} {(value < 0 ? "is negative. Use 0 or more." : "appears twice. Keep one row for it.")}");
                }
            }

            if (column is { } single)
            {
                Add(row.Age("Age"), row.Year("Year"), single);
            }

            foreach (var (place, label) in across)
            {
                Add(table.Has("Age") ? row.Age("Age") : label, table.Has("Age") ? label : row.Year("Year"), place);
            }
        }

        int[] ages = [.. cells.Keys.Select(cell => cell.Age).Distinct().Order()];
        foreach (var (younger, older) in ages.Zip(ages.Skip(1)).Where(pair => pair.Second > pair.First + 1))
        {
            throw Guard.Error($"{file.Name} goes from age {younger} to age {older}. Give every single year of age: five-year age groups cannot be used.");
        }

        return new(population, Ages.From(ages[0], ages[^1]), Years.From(cells.Keys.Min(cell => cell.Year), cells.Keys.Max(cell => cell.Year)), table.Source, cells);
    }

    public double At(int age, int year) => Cells.GetValueOrDefault((age, year), double.NaN);

    public string Name(Sex? sex) => (Population ?? Path.GetFileNameWithoutExtension(Source.File)) + (sex is { } known ? $", {known.Word()}" : "");

    /// <summary>Refuses a grid that leaves a cell out altogether, which is more often a cut-off file than a choice.</summary>
    public AgeYearGrid Complete()
    {
        var absent = Years.SelectMany(year => Ages.Select(age => (Age: age, Year: year))).FirstOrDefault(cell => !Cells.ContainsKey(cell));
        Guard.Require(absent == default, $"{Source.File} has no row for age {absent.Age} in {absent.Year}. Give every single age in every year, with '.' for a missing figure.");
        return this;
    }

    private static int ValueColumn(DataTable table, GridQuantity quantity, Sex? sex)
    {
        var bySex = table.Header.Texts.Index().Where(heading => MortalitySheets.SexIn(heading.Item) is { } named && named == (sex ?? named)).ToArray();
        var labelled = bySex.Where(heading => quantity.Columns.Split('|').Any(name => name.Length > 1 && CellText.Key(heading.Item).Contains(CellText.Key(name), StringComparison.Ordinal))).ToArray();
        return table.Find(quantity.Columns) ?? (labelled is [var best] ? best.Index : bySex is [var one] ? one.Index : table.Find("Value"))
            ?? throw (bySex.Length > 1 && sex is null
                ? table.Header.Error($"there is a column for each sex. Choose one.")
                : table.Header.Error($"there is no one column named {(sex is null ? "" : $"{sex} or ")}{quantity.Columns.Split('|')[0]}. Add it."));
    }

    // The years or ages that head a wide table's columns. R writes a heading such as 1990 as X1990.
    private static IEnumerable<(int Place, int Label)> Across(DataTable table)
    {
        var found = false;
        foreach (var (place, heading) in table.Header.Texts.Index().Where(heading => heading.Item.Any(char.IsAsciiDigit)))
        {
            var label = table.Has("Age") ? CellText.Year(heading.TrimStart('X'))
                : int.TryParse(heading.TrimStart('X').TrimEnd('+'), NumberStyles.None, CultureInfo.InvariantCulture, out var age) && age <= Ages.Limit ? age : null;
            if (label is { } known)
            {
                found = true;
                yield return (place, known);
            }
            else if (found)
            {
                throw table.Header.Error($"'{heading}' is not a single {(table.Has("Age") ? "year" : "year of age")}. Groups cannot be used.");
            }
        }
    }
}

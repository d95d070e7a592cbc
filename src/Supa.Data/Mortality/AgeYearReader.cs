using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// Reads figures by single age and year. A table may be long, with a row for each age and year, or wide, with years or
/// ages across the top.
/// </summary>
internal sealed class AgeYearReader
{
    private readonly DataTable table;
    private readonly GridQuantity quantity;
    private readonly Sex? sex;
    private readonly Dictionary<(int Age, int Year), double> cells = [];

    private AgeYearReader(DataTable table, GridQuantity quantity, Sex? sex)
    {
        this.table = table;
        this.quantity = quantity;
        this.sex = sex;
    }

    public static AgeYearGrid Read(InputFile file, GridQuantity quantity, Sex? sex)
    {
        var table = FindTable(file, quantity, sex);
        var title = HmdTitle.Of(table);
        Guard.Require(
            title?.Quantity is null || title.Quantity == quantity,
            $"{file.Name} says that it holds {title?.Quantity?.Name}, where {quantity.Name} are needed. "
                + $"Give one file of each; they may be swapped."
        );

        var cells = new AgeYearReader(table, quantity, sex).ReadCells();
        var ages = SingleAges(file, cells.Keys.Select(cell => cell.Age));
        var years = Years.From(cells.Keys.Min(cell => cell.Year), cells.Keys.Max(cell => cell.Year));
        return new(title?.Population, ages, years, table.Source, cells);
    }

    // Long tables come before wide ones, and a sheet that is named for the sex before the first.
    private static DataTable FindTable(InputFile file, GridQuantity quantity, Sex? sex)
    {
        var sheets = MortalitySheets.Read(file);
        DataTable[] With(params string[] columns) =>
            [.. sheets.Select(sheet => sheet.FindTable(columns)).OfType<DataTable>()];

        var tables = With("Year", "Age");
        if (tables.Length == 0)
        {
            tables = [.. With("Age").Concat(With("Year")).Where(table => WideColumns(table).Any())];
        }

        Guard.Require(
            tables.Length > 0,
            $"{file.Name} has no table of {quantity.Name}. Give it the columns Year, Age and {quantity.Headings[0]}, "
                + $"or an Age column with years across the top."
        );
        bool IsNamedForSex(DataTable table) => sex is not null && MortalitySheets.SexIn(table.Sheet.Name) == sex;
        return tables.FirstOrDefault(IsNamedForSex, tables[0]);
    }

    private static Ages SingleAges(InputFile file, IEnumerable<int> found)
    {
        int[] ages = [.. found.Distinct().Order()];
        foreach (var (younger, older) in ages.Zip(ages.Skip(1)))
        {
            Guard.Require(
                older == younger + 1,
                $"{file.Name} goes from age {younger} to age {older}. "
                    + $"Give every single year of age: five-year age groups cannot be used."
            );
        }

        return Ages.From(ages[0], ages[^1]);
    }

    // The columns of a wide table that are headed by a year or an age.
    private static IEnumerable<WideColumn> WideColumns(DataTable table)
    {
        var hasYearsAcross = table.Has("Age");
        var hasBegun = false;
        var numbered = table.Header.Texts.Index().Where(heading => heading.Item.Any(char.IsAsciiDigit));
        foreach (var (place, heading) in numbered)
        {
            // R writes a heading such as 1990 as X1990.
            var text = heading.TrimStart('X');
            var label = hasYearsAcross ? CellText.Year(text) : Age(text);
            if (label is { } yearOrAge)
            {
                hasBegun = true;
                yield return new(place, yearOrAge);
            }
            else if (hasBegun)
            {
                var wanted = hasYearsAcross ? "year" : "year of age";
                throw table.Header.Error($"'{heading}' is not a single {wanted}. Groups cannot be used.");
            }
        }
    }

    private static int? Age(string heading)
    {
        var isWhole = int.TryParse(heading.TrimEnd('+'), NumberStyles.None, CultureInfo.InvariantCulture, out var age);
        return isWhole && age <= Ages.Limit ? age : null;
    }

    private Dictionary<(int Age, int Year), double> ReadCells()
    {
        if (table.Has("Year") && table.Has("Age"))
        {
            ReadLong();
        }
        else
        {
            ReadWide();
        }

        return cells;
    }

    private void ReadLong()
    {
        var place = ValueColumn();
        var isHeadedBySex = MortalitySheets.SexIn(table.Header.Text(place)) is not null;
        if (!isHeadedBySex)
        {
            RefuseTableOfOtherSex();
        }

        foreach (var row in MortalitySheets.RowsOf(table, sex))
        {
            Add(row, place, row.Age("Age"), row.Year("Year"));
        }
    }

    private void ReadWide()
    {
        RefuseTableOfOtherSex();
        var hasYearsAcross = table.Has("Age");
        var columns = WideColumns(table).ToArray();
        foreach (var row in MortalitySheets.RowsOf(table, sex))
        {
            foreach (var (place, label) in columns)
            {
                var age = hasYearsAcross ? row.Age("Age") : label;
                var year = hasYearsAcross ? label : row.Year("Year");
                Add(row, place, age, year);
            }
        }
    }

    private void Add(DataRow row, int place, int age, int year)
    {
        var value = CellText.IsMissing(row[place]) ? double.NaN : row.Fraction(place);
        if (value < 0)
        {
            throw row.Error($"age {age} in {year} is negative. Use 0 or more.");
        }

        if (!cells.TryAdd((age, year), value))
        {
            throw row.Error($"age {age} in {year} appears twice. Keep one row for it.");
        }
    }

    // A column that gives each row's sex outranks the sheet's name and title.
    private void RefuseTableOfOtherSex()
    {
        if (!table.Has(MortalitySheets.SexColumn) && sex is { } wanted && MortalitySheets.SexOf(table) is { } labelled)
        {
            Guard.Require(
                labelled == wanted,
                $"{table.Sheet.Place} is labelled {labelled.Word()}, not {wanted.Word()}. "
                    + $"Choose that sex, or another file."
            );
        }
    }

    // The column named for the quantity; else for the sex and the quantity; else for the sex; else "Value".
    private int ValueColumn()
    {
        int[] ofSex = [.. Enumerable.Range(0, table.Header.Width).Where(IsHeadedByWantedSex)];
        var ofSexAndQuantity = Array.FindAll(ofSex, place => quantity.IsMentionedIn(table.Header.Text(place)));
        var found = table.Find(quantity.Columns) ?? Only(ofSexAndQuantity) ?? Only(ofSex) ?? table.Find("Value");
        if (found is { } column)
        {
            return column;
        }

        if (ofSex.Length > 1 && sex is null)
        {
            throw table.Header.Error($"there is a column for each sex. Choose one.");
        }

        var names = sex is null ? quantity.Headings[0] : $"{sex} or {quantity.Headings[0]}";
        throw table.Header.Error($"there is no one column named {names}. Add it.");

        static int? Only(int[] places) => places is [var only] ? only : null;
    }

    private bool IsHeadedByWantedSex(int place) =>
        MortalitySheets.SexIn(table.Header.Text(place)) is { } named && (sex is null || named == sex);

    private readonly record struct WideColumn(int Place, int YearOrAge);
}

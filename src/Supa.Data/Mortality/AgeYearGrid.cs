using Supa.Mortality;

namespace Supa.Data;

/// <summary>One file's figures for one sex, by single age and year. NaN marks a missing cell.</summary>
internal sealed record AgeYearGrid(string Population, Ages Ages, Years Years, DataSource Source, Dictionary<(int Age, int Year), double> Cells)
{
    public double Total => Cells.Values.Where(double.IsFinite).Sum();

    public static AgeYearGrid Read(InputFile file, Sex sex)
    {
        var column = sex.ToString();
        var table = TabularFile.ReadTable(file, "Year", "Age", column);
        var cells = new Dictionary<(int Age, int Year), double>();
        foreach (var row in table.Rows)
        {
            var (age, year, value) = (row.Age("Age"), row.Year("Year"), row.OptionalNumber(column) ?? double.NaN);
            if (value < 0 || !cells.TryAdd((age, year), value))
            {
                throw row.Error($"age {age} in {year} {(value < 0 ? "is negative. Use 0 or more." : "appears twice. Keep one row for it.")}");
            }
        }

        var ages = Ages.From(cells.Keys.Min(cell => cell.Age), cells.Keys.Max(cell => cell.Age));
        var years = Years.From(cells.Keys.Min(cell => cell.Year), cells.Keys.Max(cell => cell.Year));
        var absent = years.SelectMany(year => ages.Select(age => (Age: age, Year: year))).FirstOrDefault(cell => !cells.ContainsKey(cell));
        Guard.Require(absent == default, $"{file.Name} has no row for age {absent.Age} in {absent.Year}. Give every single age in every year, with '.' for a missing figure.");
        var title = table.Header.Index > 0 ? string.Join(' ', table.Sheet[0].Texts).Split(',')[0].Trim('#', ' ') : "";
        return new(title is "" ? Path.GetFileNameWithoutExtension(file.Name) : title, ages, years, table.Source, cells);
    }

    public double At(int age, int year) => Cells[(age, year)];
}

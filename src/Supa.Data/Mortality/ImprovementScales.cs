using Supa.Mortality;

namespace Supa.Data;

/// <summary>Reads mortality improvement scales.</summary>
public static class ImprovementScales
{
    /// <summary>
    /// Reads an XTbML projection scale, or a table with the columns Age and Improvement, whose falls are positive
    /// decimals or have % signs.
    /// </summary>
    /// <exception cref="InputException">
    /// The file has no one such scale for the sex, its ages are not single years, or a fall is not from −0.5 to 0.5.
    /// </exception>
    public static ImprovementScale Read(string path, Sex? sex = null)
    {
        var file = InputFile.Open(Guard.NotNull(path));
        if (Xtbml.Open(file) is { } xml)
        {
            return xml.For(sex).Scale();
        }

        const string remedy = "For the Government Actuary's factors, use ReadGovernmentActuary.";
        var column = FindColumn(file, "Improvement", sex, remedy);
        return ScaleFrom(column, sex, label: null, fall: row => row.Fraction(column.Place));
    }

    /// <summary>
    /// Reads the Australian Government Actuary's factors, which are percentage changes, so that a fall is negative.
    /// </summary>
    /// <param name="path">The workbook.</param>
    /// <param name="sex">Male or female.</param>
    /// <param name="pastYears">The span of history behind the factors: 25 or 125 in the 2020-22 tables.</param>
    /// <exception cref="InputException">The file has no factors for that sex and span.</exception>
    public static ImprovementScale ReadGovernmentActuary(string path, Sex sex, int pastYears = 25)
    {
        var file = InputFile.Open(Guard.NotNull(path));
        var headings = Invariant($"{pastYears} year|{pastYears} years");
        var column = FindColumn(file, headings, sex, "Choose a span of years that it has.");
        return ScaleFrom(column, sex, Invariant($"{pastYears}-year factors"), fall: row =>
            -row.Number(column.Place) / 100
        );
    }

    private static AgeColumn FindColumn(InputFile file, string headings, Sex? sex, string remedy)
    {
        var candidates = Array.FindAll(AgeColumn.In(file), column => column.IsNamed(headings));
        Guard.Require(candidates.Length > 0, $"{file.Name} has no column named '{headings.Split('|')[0]}'. {remedy}");
        return AgeColumn.Choose(file, candidates, sex);
    }

    private static ImprovementScale ScaleFrom(AgeColumn column, Sex? sex, string? label, Func<DataRow, double> fall)
    {
        var source = column.Table.Source;
        var (ages, falls) = MortalitySheets.ByAge(MortalitySheets.RowsOf(column.Table, sex), fall);
        var fileName = Path.GetFileNameWithoutExtension(source.File);
        var name = MortalitySheets.Name(fileName, (column.Sex ?? sex)?.Word(), label);
        return ImprovementScale.FromSource(name, ages, age => falls[age - ages.First], source);
    }
}

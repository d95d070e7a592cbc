using Supa.Mortality;

namespace Supa.Data;

/// <summary>Reads mortality improvement scales.</summary>
public static class ImprovementScales
{
    /// <summary>Reads an XTbML projection scale, or a table with the columns Age and Improvement, whose falls are positive decimals or have % signs.</summary>
    public static ImprovementScale Read(string path, Sex? sex = null)
    {
        var file = InputFile.Open(path);
        return Xtbml.Open(file) is { } xml
            ? xml.For(sex).Scale()
            : FromColumn(file, "Improvement", "", sex, (row, place) => row.Fraction(place), "For the Government Actuary's factors, use ReadGovernmentActuary.");
    }

    /// <summary>Reads the Australian Government Actuary's factors, which are percentage changes, so that a fall is negative.</summary>
    /// <param name="path">The workbook.</param>
    /// <param name="sex">Male or female.</param>
    /// <param name="pastYears">The span of history behind the factors: 25 or 125 in the 2020-22 tables.</param>
    public static ImprovementScale ReadGovernmentActuary(string path, Sex sex, int pastYears = 25) => FromColumn(
        InputFile.Open(path), Invariant($"{pastYears} year|{pastYears} years"), Invariant($", {pastYears}-year factors"), sex, (row, place) => -row.Number(place) / 100, "Choose a span of years that it has.");

    private static ImprovementScale FromColumn(InputFile file, string heading, string suffix, Sex? sex, Func<DataRow, int, double> fall, string remedy)
    {
        AgeColumn[] candidates = [.. AgeColumn.In(file).Where(column => column.IsNamed(heading))];
        Guard.Require(candidates.Length > 0, $"{file.Name} has no column named '{heading.Split('|')[0]}'. {remedy}");
        var chosen = AgeColumn.Choose(file, candidates, sex);
        var (first, rates) = MortalitySheets.ByAge(MortalitySheets.RowsOf(chosen.Table, sex), row => fall(row, chosen.Place));
        var name = Path.GetFileNameWithoutExtension(file.Name) + ((chosen.Sex ?? sex) is { } known ? $", {known.Word()}" : "") + suffix;
        return ImprovementScale.ByAge(name, Ages.From(first, first + rates.Length - 1), age => rates[age - first], DataSource.SyntheticWarnings([chosen.Table.Source]));
    }
}

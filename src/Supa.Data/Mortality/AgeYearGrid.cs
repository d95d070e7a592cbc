using Supa.Mortality;

namespace Supa.Data;

/// <summary>One file's figures for one sex, by single age and year. NaN marks a missing cell.</summary>
internal sealed record AgeYearGrid(
    string? Population,
    Ages Ages,
    Years Years,
    DataSource Source,
    Dictionary<(int Age, int Year), double> Cells
)
{
    public double Total => Cells.Values.Where(double.IsFinite).Sum();

    public double At(int age, int year) => Cells.GetValueOrDefault((age, year), double.NaN);

    public string Name(Sex? sex) =>
        MortalitySheets.Name(Population ?? Path.GetFileNameWithoutExtension(Source.File), sex?.Word());

    /// <summary>
    /// Refuses a grid that leaves a cell out altogether, which is more often a cut-off file than a choice.
    /// </summary>
    public AgeYearGrid Complete()
    {
        foreach (var year in Years)
        {
            foreach (var age in Ages)
            {
                Guard.Require(
                    Cells.ContainsKey((age, year)),
                    $"{Source.File} has no row for age {age} in {year}. "
                        + $"Give every single age in every year, with '.' for a missing figure."
                );
            }
        }

        return this;
    }
}
